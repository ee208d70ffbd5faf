package org.quakebrake.cli.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.quakebrake.cli.server.Home;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.home.RestoreMark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a new home from a backup. It never overwrites one. */
@Command(
    name = "restore",
    description = {
      "Makes a new home from a backup; 'serve' then starts it, with every segment stopped.",
      "A backup of PostgreSQL goes into the empty database that database.url names."
    },
    footer = {"", "Example:", "  quakebrake restore monday.zip --home ~/restored"})
public final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settingsOptions;

  @Parameters(paramLabel = "FILE", description = "A file that 'backup' wrote.")
  private Path file;

  @Option(
      names = "--home",
      required = true,
      paramLabel = "DIR",
      description = "An empty or new directory.")
  private Path home;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Home locked = Home.lock(home)) {
      if (!locked.isEmpty()) {
        throw new BadInputException(home.toString(), "is not empty; restore into a new directory");
      }
      Path unpacked = locked.folder("restoring");
      try (Progress progress = new Progress("Restoring")) {
        Backup.Manifest manifest = Backup.unpack(file, unpacked, progress);
        restoreDatabase(unpacked);
        try (Stream<Path> parts = Files.list(unpacked)) {
          for (Path part : parts.toList()) {
            Files.move(part, home.resolve(part.getFileName()));
          }
        }
        spec.commandLine()
            .getOut()
            .println(
                "Restored "
                    + home
                    + " as of "
                    + manifest.taken().truncatedTo(ChronoUnit.SECONDS)
                    + ". Stops ordered after that are not in it, so its first start stops every segment. A dispatcher must check and release each one.");
      } finally {
        Home.deleteTree(unpacked);
      }
    }
    return 0;
  }

  private void restoreDatabase(Path unpacked) throws IOException, InterruptedException {
    Optional<Postgresql> postgresql = Postgresql.of(settingsOptions.over(Home.settings(unpacked)));
    Path dump = unpacked.resolve(Backup.POSTGRESQL_DUMP);
    if (Files.exists(dump)) {
      postgresql
          .orElseThrow(
              () ->
                  new BadInputException(
                      file.toString(),
                      "holds a PostgreSQL database; set database.url to an empty one"))
          .restore(dump);
      Files.delete(dump);
    } else if (!Files.exists(unpacked.resolve(Backup.H2_FILE))) {
      throw new BadInputException(file.toString(), "holds no database");
    } else if (postgresql.isPresent()) {
      throw new BadInputException(
          file.toString(), "holds an H2 database, which cannot go into PostgreSQL");
    } else {
      RestoreMark.place(home);
    }
  }
}
