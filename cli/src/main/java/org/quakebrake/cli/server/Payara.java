package org.quakebrake.cli.server;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.formats.account.PrivateFile;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.settings.SettingsFile;

/** One run of Payara, as a child process, with the resource adapter and the EAR deployed. */
final class Payara implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Payara.class.getName());
  private static final Duration START_LIMIT = Duration.ofMinutes(10);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(15);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final String HUGE_PAGES = "-XX:+UseTransparentHugePages";

  private final Plan plan;
  private final Installation installation;
  private final Connection connection;
  private final ApiClient admin;
  private final Path logs;
  private final ProgressWatch progress;
  private final Process process;

  /** Starts the process in a domain written afresh; {@link #deployAdapter} goes on from there. */
  Payara(Plan plan, Installation installation, Connection connection) throws IOException {
    String adminUrl = "http://" + Endpoints.LOOPBACK + ":" + plan.endpoints().adminPort();
    this.admin =
        new ApiClient(
            new Connection(adminUrl, connection.broker(), connection.accounts(), null),
            plan.secrets().payara());
    this.connection = connection;
    this.plan = plan;
    this.installation = installation;
    this.logs = plan.home().folder("logs");
    Path run = plan.home().emptyRunFolder();
    Map<String, String> forApplication = plan.settings().changes();
    forApplication.keySet().removeIf(LauncherSettings::has);
    Files.writeString(
        run.resolve(Home.SETTINGS), SettingsFile.write("Written by each start.", forApplication));
    Map<String, String> directory = plan.settings().changes();
    directory.keySet().removeIf(key -> !DirectorySettings.has(key));
    PrivateFile.write(run.resolve("directory.json"), Json.write(directory));
    this.progress = new ProgressWatch(run);
    Path domain = run.resolve("domain");
    Domain.write(domain, plan, installation);
    this.process =
        new ProcessBuilder(command(domain, Files.createDirectory(run.resolve("tmp"))))
            .directory(domain.resolve("config").toFile())
            .redirectErrorStream(true)
            .redirectOutput(logs.resolve("payara.out").toFile())
            .start();
  }

  void deployAdapter() throws InterruptedException {
    await("Payara did not start", () -> answers(admin, admin.request("/__asadmin/uptime")));
    deploy("artemis", installation.adapter());
  }

  /** Returns once the application would process a frame. */
  void deployApplication() throws InterruptedException {
    deploy("quakebrake", installation.ear());
    ApiClient application = new ApiClient(connection);
    URI ready = URI.create(connection.url() + "/health/ready");
    await(
        "the application did not become ready at " + connection.url(),
        () -> answers(application, HttpRequest.newBuilder(ready).timeout(START_LIMIT)));
  }

  /** Kills it if it has got nothing done for too long. To be called every second. */
  void endIfStalled() throws InterruptedException {
    int limitS = plan.settings().get(LauncherSettings.STALL_S);
    if (limitS > 0 && progress.look() >= limitS) {
      LOG.severe("Payara has made no progress for " + limitS + " s, and is being killed");
      process.destroyForcibly().waitFor();
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    // Process.destroy would close the pipe too, and Payara would halt before it had stopped.
    process.toHandle().destroy();
    try {
      if (!process.waitFor(STOP_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  private List<String> command(Path domain, Path temporary) throws IOException {
    Path config = domain.resolve("config");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Domain.resource("jvm.options")
        .lines()
        .filter(line -> line.startsWith("-"))
        .forEach(command::add);
    // bin/quakebrake gave this JVM the option only if the system supports it.
    if (ManagementFactory.getRuntimeMXBean().getInputArguments().contains(HUGE_PAGES)) {
      command.add(HUGE_PAGES);
    }
    command.addAll(Domain.frameOptions(plan));
    Pattern.compile("\\s+")
        .splitAsStream(plan.settings().get(LauncherSettings.JAVA_OPTIONS))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Xbootclasspath/a:" + installation.payara().resolve("lib/grizzly-npn-api.jar"),
            "-Dcom.sun.aas.installRoot=" + installation.payara(),
            "-Dcom.sun.aas.instanceRoot=" + domain,
            "-Djava.io.tmpdir=" + temporary,
            "-Djava.security.auth.login.config=" + config.resolve("login.conf"),
            "-Djava.security.policy=" + config.resolve("server.policy"),
            "-Djavax.net.ssl.keyStore=" + config.resolve("keystore.p12"),
            "-Djavax.net.ssl.trustStore=" + config.resolve("cacerts.jks"),
            "-Dhibernate.dialect=" + plan.database().dialect(),
            "-Dquakebrake.home=" + plan.home().directory(),
            "-Dquakebrake.status=" + plan.status().name().toLowerCase(Locale.ROOT),
            "-Dquakebrake.node=" + plan.nodeName(),
            "-cp",
            installation.payara().resolve("modules/glassfish.jar")
                + File.pathSeparator
                + Installation.launcherJar(),
            PayaraMain.class.getName(),
            "-domaindir",
            domain.toString(),
            "-domainname",
            "domain",
            "-instancename",
            "server",
            "-type",
            "DAS"));
    return command;
  }

  void deploy(String name, Path archive) {
    HttpResponse<String> answer =
        admin.send(
            admin
                .request(
                    "/__asadmin/deploy?name="
                        + name
                        + "&DEFAULT="
                        + ApiClient.encode(archive.toString()))
                .header("X-Requested-By", "quakebrake")
                .header("User-Agent", "hk2-agent"));
    // The answer is a manifest, whose long lines are folded.
    Map<String, String> report = new HashMap<>();
    answer
        .body()
        .replaceAll("\r?\n ", "")
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> report.putIfAbsent(pair[0], pair[1]));
    if (!Set.of("SUCCESS", "WARNING").contains(report.getOrDefault("exit-code", ""))) {
      String cause = report.getOrDefault("message", "HTTP status " + answer.statusCode());
      throw failure(archive.getFileName() + " did not deploy: " + cause.replace("%%%EOL%%%", " "));
    }
  }

  private void await(String problem, BooleanSupplier condition) throws InterruptedException {
    long began = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (process.waitFor(POLL.toMillis(), TimeUnit.MILLISECONDS)
          || System.nanoTime() - began > START_LIMIT.toNanos()) {
        throw failure(problem);
      }
    }
  }

  private static boolean answers(ApiClient api, HttpRequest.Builder request) {
    try {
      return api.send(request).statusCode() == 200;
    } catch (CommandFailure notListeningYet) {
      return false;
    }
  }

  private CommandFailure failure(String problem) {
    return new CommandFailure(problem + "; see server.log and payara.out in " + logs);
  }
}
