package org.quakebrake.ear.testing;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.cli.server.Home;
import org.quakebrake.formats.account.PasswordHash;

/** A PostgreSQL server of a test's own, from the installed package, on loopback. */
public final class Postgres implements AutoCloseable {
  private static final String USER = "quakebrake";

  private final String password = PasswordHash.generate();
  private final int port = TestServer.freePort();
  private final boolean root = new UnixSystem().getUid() == 0;
  private final Path programs = Programs.in(installations(), "initdb").getParent();
  private final Path folder = Files.createTempDirectory("quakebrake-postgres");
  private Launched server;

  public Postgres() throws IOException {
    Path passwordFile = Files.writeString(folder.resolve("password"), password);
    if (root) {
      var owner =
          FileSystems.getDefault()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName("postgres");
      Files.setOwner(folder, owner);
      Files.setOwner(passwordFile, owner);
    }
    try (Launched initdb =
        launch(
            "initdb",
            "--username=" + USER,
            "--pwfile=" + passwordFile,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--no-sync")) {
      initdb.awaitLine("Success");
    }
    start();
  }

  public void start() {
    server = launch("postgres", "-p", String.valueOf(port), "-h", "127.0.0.1", "-k", "");
    server.awaitLine("ready to accept connections");
  }

  public void kill() {
    server.kill();
  }

  /** Creates a database, and returns the arguments that point a command at it. */
  public List<String> create(String database) throws SQLException {
    try (var connection = connect("postgres");
        Statement statement = connection.createStatement()) {
      statement.execute("create database " + database);
    }
    return List.of(
        "--set",
        "database.url=" + url(database),
        "--set",
        "database.user=" + USER,
        "--set",
        "database.password=" + password);
  }

  public java.sql.Connection connect(String database) throws SQLException {
    return DriverManager.getConnection(url(database), USER, password);
  }

  @Override
  public void close() throws IOException {
    server.kill();
    Home.deleteTree(folder);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
  }

  private Launched launch(String program, String... arguments) {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(
            root
                ? List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
                : List.of());
    command.addAll(
        List.of(programs.resolve(program).toString(), "-D", folder.resolve("data").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    return new Launched(builder, folder.resolve(program + ".out"));
  }

  /** Debian keeps the server's programs off the PATH. */
  private static List<Path> installations() {
    return Stream.concat(
            IntStream.iterate(20, version -> version >= 13, version -> version - 1)
                .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin")),
            Stream.of(System.getenv("PATH").split(":")).map(Path::of))
        .toList();
  }
}
