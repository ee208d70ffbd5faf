package org.quakebrake.cli.backup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.home.RestoreMark;

/** Runs PostgreSQL's own backup tools on the database that the settings name. */
record Postgresql(Settings settings) {
  static Optional<Postgresql> of(Settings settings) {
    return settings.get(LauncherSettings.DATABASE_URL).isEmpty()
        ? Optional.empty()
        : Optional.of(new Postgresql(settings));
  }

  void dump(Path file) throws IOException, InterruptedException {
    run("pg_dump", "--format=custom", "--file=" + file);
  }

  /** Fills an empty database, all or nothing, and marks it as restored. */
  void restore(Path file) throws IOException, InterruptedException {
    run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", file.toString());
    try (Connection connection =
            DriverManager.getConnection(
                settings.get(LauncherSettings.DATABASE_URL),
                settings.get(LauncherSettings.DATABASE_USER),
                settings.get(LauncherSettings.DATABASE_PASSWORD));
        Statement statement = connection.createStatement()) {
      statement.execute("create table if not exists " + RestoreMark.TABLE + " ()");
    } catch (SQLException e) {
      throw new CommandFailure(
          "the database could not be marked as restored, so do not serve it; empty it and restore again ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + ")",
          e);
    }
  }

  private void run(String tool, String... arguments) throws IOException, InterruptedException {
    // The driver's options mean nothing to these tools, which read PGSSLMODE and the like.
    String database =
        settings
            .get(LauncherSettings.DATABASE_URL)
            .replaceFirst("^jdbc:", "")
            .replaceFirst("\\?.*", "");
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(tool, "--no-password", "--dbname=" + database),
                        Stream.of(arguments))
                    .toList())
            .redirectErrorStream(true);
    command.environment().put("PGUSER", settings.get(LauncherSettings.DATABASE_USER));
    command.environment().put("PGPASSWORD", settings.get(LauncherSettings.DATABASE_PASSWORD));
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new CommandFailure(tool + " is not on the PATH; install PostgreSQL's client tools", e);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new CommandFailure(output.lines().findFirst().orElse(tool + " failed"));
    }
  }
}
