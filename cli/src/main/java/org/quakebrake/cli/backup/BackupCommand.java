package org.quakebrake.cli.backup;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Home;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Saves a home, whether or not its server is running. */
@Command(
    name = "backup",
    description = {
      "Saves a server's database, logins and settings to one file. The server may be running.",
      "The file holds passwords: keep it as safe as the home."
    },
    footer = {"", "Example:", "  quakebrake backup monday.zip --home ~/quakebrake"})
public final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settingsOptions;

  @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist yet.")
  private Path file;

  @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
  private Path home;

  private final Clock clock;

  public BackupCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Connection connection = Connection.read(home);
    Optional<Postgresql> postgresql = Postgresql.of(settingsOptions.over(Home.settings(home)));
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) || folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(
          file.toString(), Files.exists(file) ? "already exists" : "its folder does not exist");
    }
    Map<String, Path> files = new TreeMap<>();
    Backup.LOGINS_AND_SETTINGS.stream()
        .filter(name -> Files.exists(home.resolve(name)))
        .forEach(name -> files.put(name, home.resolve(name)));
    try (Home stopped = Home.tryLock(home).orElse(null)) {
      if (stopped != null) {
        files.putAll(brokerFiles());
      }
      if (postgresql.isPresent()) {
        writeWithDump(files, postgresql.get(), folder);
      } else if (stopped == null) {
        writeWithSnapshot(files, connection);
      } else {
        write(files, Backup.H2_FILE, h2File());
      }
    }
    spec.commandLine()
        .getOut()
        .println("Saved " + home + " to " + file + " (" + Files.size(file) / 1024 + " KB).");
    return 0;
  }

  /** A stopped broker may hold entries that have not reached the database. */
  private Map<String, Path> brokerFiles() throws IOException {
    if (!Files.isDirectory(home.resolve(Home.BROKER))) {
      return Map.of();
    }
    try (Stream<Path> paths = Files.walk(home.resolve(Home.BROKER))) {
      return paths
          .filter(Files::isRegularFile)
          .collect(Collectors.toMap(path -> home.relativize(path).toString(), path -> path));
    }
  }

  private Path h2File() {
    if (!Files.exists(home.resolve(Backup.H2_FILE))) {
      throw new BadInputException(
          home.toString(),
          "has no database; if it uses PostgreSQL, give the same settings as to 'serve'");
    }
    return home.resolve(Backup.H2_FILE);
  }

  private void writeWithDump(Map<String, Path> files, Postgresql postgresql, Path folder)
      throws IOException, InterruptedException {
    Path dump = Files.createTempFile(folder, ".dump", null);
    try {
      postgresql.dump(dump);
      write(files, Backup.POSTGRESQL_DUMP, dump);
    } finally {
      Files.deleteIfExists(dump);
    }
  }

  private void writeWithSnapshot(Map<String, Path> files, Connection connection)
      throws IOException {
    Path snapshot =
        home.resolve(
            new ApiClient(connection).post("/api/v1/snapshots", Map.of()).path("file").asText());
    try (FileSystem zip = FileSystems.newFileSystem(snapshot)) {
      write(files, Backup.H2_FILE, zip.getPath(Path.of(Backup.H2_FILE).getFileName().toString()));
    } finally {
      Files.deleteIfExists(snapshot);
    }
  }

  private void write(Map<String, Path> files, String name, Path database) throws IOException {
    files.put(name, database);
    try (Progress progress = new Progress("Saving")) {
      Backup.write(file, files, clock.instant(), progress);
    }
  }
}
