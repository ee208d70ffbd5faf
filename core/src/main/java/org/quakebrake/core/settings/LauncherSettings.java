package org.quakebrake.core.settings;

import java.util.List;

/** What {@code serve} starts and connects to. These are read at the start only. */
public final class LauncherSettings {
  public static final Setting<String> LISTEN_ADDRESS =
      Setting.text(
          "listen.address",
          "127.0.0.1",
          "The address that the console and the broker listen on. Beyond loopback it needs tls.keystore.");

  public static final Setting<String> LISTEN_NAME =
      Setting.text(
          "listen.name",
          "",
          "The host name that clients use, as in the certificate. Blank means listen.address.");

  public static final Setting<String> TLS_KEYSTORE =
      Setting.text(
          "tls.keystore",
          "",
          "A PKCS #12 file with this host's key and certificate. It turns on TLS for HTTP and the broker.");

  public static final Setting<String> TLS_PASSWORD =
      Setting.text("tls.password", "", "The password of tls.keystore.");

  public static final Setting<String> TLS_TRUST =
      Setting.text(
          "tls.trust",
          "",
          "A PEM file of certificates to trust beside Java's own, such as an outside broker's.");

  public static final Setting<String> DATABASE_URL =
      Setting.text(
          "database.url",
          "",
          "A PostgreSQL database, as jdbc:postgresql://HOST:PORT/NAME. Blank means H2 in the home.");

  public static final Setting<String> DATABASE_USER =
      Setting.text("database.user", "", "The login at database.url.");

  public static final Setting<String> DATABASE_PASSWORD =
      Setting.text("database.password", "", "The password of database.user.");

  public static final Setting<String> BROKER_URL =
      Setting.text(
          "broker.url",
          "",
          "An outside Artemis, as tls://HOST:PORT, or tcp://HOST:PORT on loopback. Blank means the built-in broker.");

  public static final Setting<String> BROKER_USER =
      Setting.text("broker.user", "", "The application's login at broker.url.");

  public static final Setting<String> BROKER_PASSWORD =
      Setting.text("broker.password", "", "The password of broker.user.");

  public static final Setting<Double> NODE_TIMEOUT_S =
      Setting.number(
          "broker.node_timeout_s",
          3,
          1,
          600,
          "An outside broker drops a node that has been silent this long, and another takes over.");

  public static final Setting<String> NODE_NAME =
      Setting.text(
          "node.name",
          "",
          "This node's name in the console and the log; each node needs its own. Blank means HOST:PORT.");

  public static final Setting<String> JAVA_OPTIONS =
      Setting.text(
          "node.java_options",
          "-Xms1g -Xmx1g",
          "Options for Payara's JVM, with spaces between them.");

  public static final Setting<Integer> STALL_S =
      Setting.whole(
          "node.stall_s",
          30,
          0,
          3600,
          "A node that gets nothing done for this many seconds is killed and started again; 0 never does that.");

  private static final List<Setting<?>> ALL =
      List.of(
          LISTEN_ADDRESS,
          LISTEN_NAME,
          TLS_KEYSTORE,
          TLS_PASSWORD,
          TLS_TRUST,
          DATABASE_URL,
          DATABASE_USER,
          DATABASE_PASSWORD,
          BROKER_URL,
          BROKER_USER,
          BROKER_PASSWORD,
          NODE_TIMEOUT_S,
          NODE_NAME,
          JAVA_OPTIONS,
          STALL_S);

  private LauncherSettings() {}

  /** Whether the key is one of these. Some are secrets, so the console shows none. */
  public static boolean has(String key) {
    return DirectorySettings.has(key)
        || ALL.stream().anyMatch(setting -> setting.key().equals(key));
  }
}
