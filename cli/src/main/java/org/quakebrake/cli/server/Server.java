package org.quakebrake.cli.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.broker.Acceptor;
import org.quakebrake.cli.broker.EmbeddedBroker;
import org.quakebrake.cli.broker.OutsideBroker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.account.PrivateFile;

/**
 * A running server. It restarts Payara when that ends or stalls, and it stops with this JVM if it
 * has not been closed before.
 */
public final class Server implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Server.class.getName());
  private static final Duration SUPERVISION = Duration.ofSeconds(1);

  private final Plan plan;
  private final Connection connection;
  private final LauncherLog log;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private @Nullable EmbeddedBroker broker;
  private @Nullable Payara payara;
  private boolean closed;

  private Server(Plan plan) throws IOException {
    this.plan = plan;
    this.connection = writeConnection(plan);
    this.log = new LauncherLog(plan.home().folder("logs"));
  }

  /** Starts a server, and returns once it would process a frame. */
  public static Server start(Path home, int port, Status status, Settings settings, Clock clock)
      throws IOException, InterruptedException {
    return start(home, port, status, settings, clock, null);
  }

  static Server start(
      Path home, int port, Status status, Settings settings, Clock clock, @Nullable ServerPart only)
      throws IOException, InterruptedException {
    if (only == ServerPart.BROKER && !settings.get(LauncherSettings.BROKER_URL).isEmpty()) {
      throw new BadInputException(
          "--only broker", "starts the built-in broker, so broker.url must be blank");
    }
    Server server = prepare(home, port, status, settings, clock);
    try {
      server.startParts(only);
      return server;
    } catch (IOException | InterruptedException | RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** The first port at or after {@code from} where a server could start on loopback. */
  public static int freePort(int from) {
    for (int port = from; ; port += Endpoints.PORT_SPAN + 1) {
      try {
        Endpoints.of(port, Settings.defaults()).requireFree();
        return port;
      } catch (CommandFailure busy) {
        LOG.fine(busy::getMessage);
      }
    }
  }

  public Connection connection() {
    return connection;
  }

  /** Deploys a module beside the application, until Payara ends. */
  public synchronized void deploy(String name, Path module) {
    Objects.requireNonNull(payara).deploy(name, module);
  }

  /** How many messages the readers of one of the built-in broker's queues have finished with. */
  public synchronized long consumed(String queue) {
    return Objects.requireNonNull(broker).consumed(queue);
  }

  /** Waits until the server has stopped, and fails where it stopped because a part did. */
  public void awaitEnd() throws InterruptedException {
    try {
      ended.get();
    } catch (ExecutionException e) {
      throw new CommandFailure(
          "the server has stopped: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (payara != null) {
      payara.close();
    }
    if (broker != null) {
      broker.close();
    }
    log.close();
    try {
      plan.home().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      ended.complete(true);
    }
  }

  private static Server prepare(
      Path directory, int port, Status status, Settings settings, Clock clock) throws IOException {
    Endpoints endpoints = Endpoints.of(port, settings);
    Certificates certificates = new Certificates(settings, clock);
    DirectorySettings.check(settings);
    Home home = Home.lock(directory);
    try {
      endpoints.requireFree();
      Server server =
          new Server(
              new Plan(
                  home,
                  status,
                  settings,
                  endpoints,
                  certificates,
                  DatabaseSource.of(settings, home),
                  Secrets.of(home.directory())));
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "server-stop"));
      return server;
    } catch (IOException | RuntimeException e) {
      home.close();
      throw e;
    }
  }

  private static Connection writeConnection(Plan plan) throws IOException {
    Path home = plan.home().directory();
    String trustStore = null;
    if (plan.certificates().addsTrust()) {
      trustStore = home.resolve("trust.jks").toString();
      plan.certificates().writeTrustStore(Path.of(trustStore));
    }
    Connection connection =
        new Connection(
            plan.endpoints().url(),
            plan.endpoints().brokerForClients(),
            Secrets.accounts(home),
            trustStore);
    PrivateFile.write(home.resolve(Connection.FILE_NAME), Secrets.pretty(connection));
    return connection;
  }

  private void startParts(@Nullable ServerPart only) throws IOException, InterruptedException {
    if (only == ServerPart.BROKER) {
      startBroker();
      return;
    }
    Installation installation = Installation.find();
    // Payara takes far longer, so the broker starts while it loads.
    Payara starting = launchPayara(installation);
    startBroker();
    starting.deployAdapter();
    if (only == null) {
      starting.deployApplication();
      supervise("payara", () -> revivePayara(installation));
    }
  }

  private synchronized Payara launchPayara(Installation installation) throws IOException {
    requireOpen();
    payara = new Payara(plan, installation, connection);
    return payara;
  }

  private synchronized void startBroker() throws IOException {
    requireOpen();
    Endpoints endpoints = plan.endpoints();
    if (endpoints.outsideBroker() != null) {
      OutsideBroker.prepare(connection, plan.applicationLogin());
      return;
    }
    Acceptor forClients =
        new Acceptor(
            endpoints.address(),
            endpoints.brokerPort(),
            endpoints.tls()
                ? Path.of(plan.settings().get(LauncherSettings.TLS_KEYSTORE)).toAbsolutePath()
                : null,
            plan.settings().get(LauncherSettings.TLS_PASSWORD),
            0);
    broker =
        new EmbeddedBroker(
            plan.home().folder(Home.BROKER),
            List.of(
                forClients,
                Acceptor.plain(Endpoints.LOOPBACK, endpoints.internalBrokerPort()),
                Acceptor.forFrames(Endpoints.LOOPBACK, endpoints.framesPort())),
            plan.secrets().broker(),
            connection.accounts(),
            BrokerLogins.in(plan.home().directory()));
    supervise("broker", this::superviseBroker);
  }

  private synchronized void superviseBroker() {
    if (!closed && broker != null) {
      broker.supervise();
    }
  }

  private void revivePayara(Installation installation) throws IOException, InterruptedException {
    synchronized (this) {
      if (closed || payara == null) {
        return;
      }
      payara.endIfStalled();
      if (payara.isAlive()) {
        return;
      }
    }
    LOG.severe("Payara has ended by itself, and is being started again");
    Payara restarted = launchPayara(installation);
    restarted.deployAdapter();
    restarted.deployApplication();
    LOG.info("Payara is ready again");
  }

  private interface Check {
    void run() throws IOException, InterruptedException;
  }

  private void supervise(String part, Check check) {
    Thread thread =
        new Thread(
            () -> {
              try {
                while (!ended.isDone()) {
                  Thread.sleep(SUPERVISION.toMillis());
                  check.run();
                }
              } catch (IOException | InterruptedException | RuntimeException e) {
                fail(e);
              }
            },
            part + "-supervisor");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized void fail(Exception cause) {
    if (!closed) {
      LOG.severe(() -> "Giving up: " + cause.getMessage());
      ended.completeExceptionally(cause);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new CommandFailure("the server was stopped while it started");
    }
  }
}
