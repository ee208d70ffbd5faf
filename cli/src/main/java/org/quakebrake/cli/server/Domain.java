package org.quakebrake.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.settings.LauncherSettings;

/** Writes a Payara domain, so that Payara never runs with its stock configuration. */
final class Domain {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z_]+)@");
  private static final List<String> STOCK_FILES =
      List.of("default-web.xml", "login.conf", "server.policy", "domain-passwords");

  /** The built-in broker lives and dies with its one node, so it has no reason to hurry. */
  private static final long BUILT_IN_TIMEOUT_MS = 60_000;

  /** If a node dies, another gets again the frames that it took in this last while. */
  private static final int ACKNOWLEDGEMENTS_GATHER_MS = 50;

  private static final int REALM_HASH_ROUNDS = 100;

  private Domain() {}

  static void write(Path directory, Plan plan, Installation installation) throws IOException {
    Path config = Files.createDirectories(directory.resolve("config"));
    Files.createDirectories(directory.resolve("docroot"));
    Path stock = installation.payara().resolve("domains/domain1/config");
    for (String name : STOCK_FILES) {
      Files.copy(stock.resolve(name), config.resolve(name));
    }
    Files.copy(
        installation.postgresqlDriver(),
        Files.createDirectories(directory.resolve("lib")).resolve("postgresql.jar"));
    plan.certificates().writeKeyStore(config.resolve("keystore.p12"));
    plan.certificates().writeTrustStore(config.resolve("cacerts.jks"));
    Files.writeString(config.resolve("keyfile"), "");
    Files.writeString(config.resolve("admin-keyfile"), adminKeyFile(plan.secrets().payara()));
    for (String name : List.of("logging.properties", "compiler.json")) {
      Files.writeString(config.resolve(name), resource(name));
    }
    Files.writeString(config.resolve("domain.xml"), domainXml(plan));
  }

  private static String domainXml(Plan plan) throws IOException {
    Endpoints endpoints = plan.endpoints();
    Account login = plan.applicationLogin();
    Map<String, String> values =
        Map.of(
            "DATA_SOURCE",
            plan.database().dataSourceClass(),
            "DATABASE_PROPERTIES",
            properties(plan.database().properties()),
            "BROKER_PROPERTIES",
            properties(adapterProperties(plan)),
            "BROKER_LOGIN",
            properties(Map.of("UserName", login.user(), "Password", login.password())),
            "ADDRESS",
            endpoints.address(),
            "TLS",
            String.valueOf(endpoints.tls()),
            "HTTP_PORT",
            String.valueOf(endpoints.httpPort()),
            "ADMIN_PORT",
            String.valueOf(endpoints.adminPort()),
            "IIOP_PORT",
            String.valueOf(endpoints.iiopPort()));
    return PLACEHOLDER
        .matcher(resource("domain.xml"))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(found.group(1)))));
  }

  private static Map<String, String> adapterProperties(Plan plan) {

    long timeoutMs =
        plan.endpoints().outsideBroker() == null
            ? BUILT_IN_TIMEOUT_MS
            : Math.round(plan.settings().get(LauncherSettings.NODE_TIMEOUT_S) * 1000);
    return Map.of(
        "ConnectionParameters", parameters(plan.endpoints().brokerForApplication()),
        "ConnectionTTL", String.valueOf(timeoutMs),
        "ClientFailureCheckPeriod", String.valueOf(timeoutMs / 3));
  }

  /** The system properties that set up the application's consumers of frames. */
  static List<String> frameOptions(Plan plan) {
    return List.of(
        "-Dquakebrake.frames.consumers="
            + Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
        "-Dquakebrake.frames.connection="
            + parameters(plan.endpoints().brokerForFrames())
            + ";batchDelay="
            + ACKNOWLEDGEMENTS_GATHER_MS);
  }

  private static String parameters(Connection.BrokerAddress broker) {
    return "host=" + broker.host() + ";port=" + broker.port() + ";sslEnabled=" + broker.tls();
  }

  private static String properties(Map<String, String> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .filter(entry -> !entry.getValue().isEmpty())
            .map(
                entry ->
                    "<property name=\""
                        + entry.getKey()
                        + "\" value=\""
                        + escaped(entry.getValue())
                        + "\"/>")
            .collect(Collectors.joining("\n      "));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** Payara's file realm stores a repeated SHA-256 of password and salt, followed by the salt. */
  private static String adminKeyFile(Account admin) {
    byte[] salt = new byte[8];
    new SecureRandom().nextBytes(salt);
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update(admin.password().getBytes(StandardCharsets.UTF_8));
      byte[] hash = sha.digest(salt);
      for (int round = 1; round < REALM_HASH_ROUNDS; round++) {
        hash = sha.digest(hash);
      }
      byte[] entry = Arrays.copyOf(hash, hash.length + salt.length);
      System.arraycopy(salt, 0, entry, hash.length, salt.length);
      return admin.user() + ";{SSHA256}" + Base64.getEncoder().encodeToString(entry) + ";asadmin\n";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Domain.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
