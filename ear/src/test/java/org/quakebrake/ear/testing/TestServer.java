package org.quakebrake.ear.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.quakebrake.cli.Main;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Home;
import org.quakebrake.cli.server.Server;
import org.quakebrake.core.testing.SharedData;

/**
 * A real exercise server, started by {@code quakebrake serve} in a home whose path has a space.
 *
 * <p>Tests use the 400 ports from {@code -Dquakebrake.port}. With {@code -Dquakebrake.home=DIR} the
 * shared server is the one already running there.
 */
public final class TestServer implements AutoCloseable {
  private static final int PORTS_EACH = 10;
  private static int nextPort = Integer.getInteger("quakebrake.port", 18_000);
  private static TestServer shared;
  private static Throwable sharedFailure;

  private Path home;
  private final List<String> arguments;
  private Launched process;

  /** What a command printed, and its exit status. */
  public record Result(int status, String out, String err) {}

  private TestServer(Path home, List<String> arguments) {
    this.home = home;
    this.arguments = arguments;
  }

  /** The one server that all tests share. It stops with the tests' JVM. */
  public static synchronized TestServer shared() {
    if (sharedFailure != null) {
      throw new AssertionError("The shared server did not start", sharedFailure);
    }
    if (shared == null) {
      String running = System.getProperty("quakebrake.home");
      try {
        shared =
            running != null
                ? new TestServer(Path.of(running), List.of())
                : in(emptyHome("shared"), DirectoryAddresses.serveArguments()).start();
      } catch (RuntimeException | AssertionError e) {
        sharedFailure = e;
        throw e;
      }
    }
    return shared;
  }

  /** A server of a test's own, not yet started, with more arguments for {@code serve}. */
  public static TestServer in(Path home, String... more) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "serve",
                "--exercise",
                "--home",
                home.toString(),
                "--port",
                String.valueOf(freePort())));
    // Tests are short, and share the cores with their servers: tuning would only slow them.
    arguments.addAll(
        List.of(
            "--set",
            "node.java_options=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ThreadPriorityPolicy=0 -XX:-AlwaysPreTouch",
            "--set",
            "server.warm_up_rounds=1"));
    arguments.addAll(List.of(more));
    return new TestServer(home, arguments);
  }

  /** A path under {@code ear/target} where nothing is yet. It is kept afterwards, for its logs. */
  public static Path emptyHome(String name) {
    Path home = SharedData.projectRoot().resolve("ear/target/test homes").resolve(name);
    try {
      Home.deleteTree(home);
      Files.createDirectories(home.getParent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return home;
  }

  /** The first of some ports that no other test has been given. */
  public static synchronized int freePort() {
    int port = Server.freePort(nextPort);
    nextPort = port + PORTS_EACH;
    return port;
  }

  /** Starts the server, for the first time or again, and waits until it is ready. */
  public TestServer start() {
    return launch().awaitReady();
  }

  public TestServer launch() {
    process =
        new Launched(
            Launched.quakebrake(arguments), home.resolveSibling(home.getFileName() + ".out"));
    return this;
  }

  /** Starts the server with its home on a disk of that size, which only its own processes have. */
  public TestServer launchOnOwnDisk(int megabytes) throws IOException {
    Files.createDirectories(home);
    ProcessBuilder command = Launched.quakebrake(arguments);
    command.command().addAll(0, OwnDisk.prefix(home, megabytes));
    process = new Launched(command, home.resolveSibling(home.getFileName() + ".out"));
    home = Path.of("/proc/" + process.handle().pid() + "/root" + home);
    return this;
  }

  public TestServer awaitReady() {
    process.awaitLine("ready ");
    return this;
  }

  public Launched process() {
    return process;
  }

  public Path home() {
    return home;
  }

  public Connection connection() {
    return Connection.read(home);
  }

  public Connection.Accounts accounts() {
    return connection().accounts();
  }

  public String url(String path) {
    return connection().url() + path;
  }

  /** The API, as the first administrator. */
  public ApiClient api() {
    return new ApiClient(connection());
  }

  /** Up to a thousand items of one of the API's lists. */
  public List<JsonNode> list(String path) {
    JsonNode items = api().get(path + (path.contains("?") ? "&" : "?") + "limit=1000");
    return StreamSupport.stream(items.spliterator(), false).toList();
  }

  /** The kinds of the alarms that last. */
  public List<String> alarms() {
    return list("/api/v1/alarms").stream()
        .filter(alarm -> !alarm.hasNonNull("until"))
        .map(alarm -> alarm.path("kind").asText())
        .toList();
  }

  /** The sum of a Prometheus metric over its labels. */
  public double metric(String name) {
    return api()
        .getText("/api/v1/metrics")
        .lines()
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  /** Runs a command in this JVM, with this server's {@code --home}. */
  public Result run(String... command) {
    return quakebrake(
        Stream.concat(Stream.of(command), Stream.of("--home", home.toString()))
            .toArray(String[]::new));
  }

  /** Runs a command in this JVM. */
  public static Result quakebrake(String... command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), command);
    return new Result(status, out.toString(), err.toString());
  }

  /** The application's log so far. */
  public String log() {
    try {
      return new String(
          Files.readAllBytes(home.resolve("logs/server.log")), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }
}
