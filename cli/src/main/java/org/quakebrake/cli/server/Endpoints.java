package org.quakebrake.cli.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Connection.BrokerAddress;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/**
 * Where a server listens and which broker it uses. Nothing crosses a network without TLS.
 *
 * @param name the host name that clients use
 * @param httpPort the first of the server's ports
 */
record Endpoints(
    String address, String name, int httpPort, boolean tls, @Nullable BrokerAddress outsideBroker) {
  static final String LOOPBACK = "127.0.0.1";

  /** A server promises to use no port beyond its first plus this. */
  static final int PORT_SPAN = 20;

  private static final int LAST_PORT = 65_535;

  static Endpoints of(int port, Settings settings) {
    if (port < 1 || port > LAST_PORT - PORT_SPAN) {
      throw new BadInputException("--port", port + " is not from 1 to " + (LAST_PORT - PORT_SPAN));
    }
    String address = settings.get(LauncherSettings.LISTEN_ADDRESS);
    InetAddress resolved = resolve(LauncherSettings.LISTEN_ADDRESS, address);
    boolean tls = !settings.get(LauncherSettings.TLS_KEYSTORE).isEmpty();
    if (!tls && !resolved.isLoopbackAddress()) {
      throw new BadInputException(
          LauncherSettings.LISTEN_ADDRESS.key(),
          address + " is beyond loopback, which needs TLS; set tls.keystore and tls.password");
    }
    String name = settings.get(LauncherSettings.LISTEN_NAME);
    if (name.isEmpty() && resolved.isAnyLocalAddress()) {
      throw new BadInputException(
          LauncherSettings.LISTEN_NAME.key(),
          "set it to the host name in the certificate, as clients cannot connect to " + address);
    }
    return new Endpoints(
        resolved.getHostAddress(),
        name.isEmpty() ? address : name,
        port,
        tls,
        outsideBroker(settings.get(LauncherSettings.BROKER_URL)));
  }

  int brokerPort() {
    return httpPort + 1;
  }

  /** The built-in broker's port for the application, on loopback and without TLS. */
  int internalBrokerPort() {
    return httpPort + 2;
  }

  /** Payara's administration port, on loopback. */
  int adminPort() {
    return httpPort + 3;
  }

  /** Payara's IIOP port, on loopback. */
  int iiopPort() {
    return httpPort + 4;
  }

  /** The built-in broker's port from which the application takes frames, on loopback. */
  int framesPort() {
    return httpPort + 5;
  }

  String url() {
    return (tls ? "https://" : "http://")
        + (name.contains(":") ? "[" + name + "]" : name)
        + ":"
        + httpPort;
  }

  BrokerAddress brokerForClients() {
    return outsideBroker != null ? outsideBroker : new BrokerAddress(name, brokerPort(), tls);
  }

  BrokerAddress brokerForApplication() {
    return outsideBroker != null
        ? outsideBroker
        : new BrokerAddress(LOOPBACK, internalBrokerPort(), false);
  }

  BrokerAddress brokerForFrames() {
    return outsideBroker != null ? outsideBroker : new BrokerAddress(LOOPBACK, framesPort(), false);
  }

  /** Fails with the first port that something else is using. */
  void requireFree() {
    for (int port = httpPort; port <= framesPort(); port++) {
      String host = port <= brokerPort() ? address : LOOPBACK;
      try {
        bind(host, port);
      } catch (IOException e) {
        throw new CommandFailure(
            "cannot listen on port "
                + port
                + " of "
                + host
                + " ("
                + e.getMessage()
                + "); a server needs "
                + httpPort
                + " to "
                + framesPort()
                + ", so choose another --port",
            e);
      }
    }
  }

  static void bind(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    }
  }

  private static @Nullable BrokerAddress outsideBroker(String url) {
    if (url.isEmpty()) {
      return null;
    }
    String key = LauncherSettings.BROKER_URL.key();
    String expected = "expected tls://HOST:PORT or tcp://HOST:PORT";
    URI parts;
    try {
      parts = new URI(url);
    } catch (URISyntaxException e) {
      throw new BadInputException(key, expected, e);
    }
    boolean tls = "tls".equals(parts.getScheme());
    if (parts.getHost() == null
        || parts.getPort() < 0
        || !(tls || "tcp".equals(parts.getScheme()))) {
      throw new BadInputException(key, expected);
    }
    if (!tls && !resolve(LauncherSettings.BROKER_URL, parts.getHost()).isLoopbackAddress()) {
      throw new BadInputException(key, parts.getHost() + " is beyond loopback, which needs tls://");
    }
    return new BrokerAddress(parts.getHost(), parts.getPort(), tls);
  }

  private static InetAddress resolve(Setting<String> setting, String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException(setting.key(), "'" + host + "' is not a known host", e);
    }
  }
}
