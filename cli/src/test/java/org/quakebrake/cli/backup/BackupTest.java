package org.quakebrake.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.cli.Main;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.formats.home.RestoreMark;
import org.quakebrake.formats.input.Zip;

/** Backups of a stopped home, and the files that a restore must refuse. */
class BackupTest {
  private static final String CONNECTION =
      """
      {"url": "http://127.0.0.1:1", "broker": {"host": "127.0.0.1", "port": 2},
       "accounts": {"admin": {"user": "a", "password": "1"}, "station": {"user": "s", "password": "2"},
                    "train_control": {"user": "t", "password": "3"}}}
      """;
  private static final List<String> FILES =
      List.of("database/quakebrake.mv.db", "broker/journal/activemq-data-1.amq");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path home;
  private Path backup;
  private Path restored;

  @BeforeEach
  void aStoppedHome() throws IOException {
    home = Files.createDirectory(folder.resolve("old home"));
    backup = folder.resolve("backup.zip");
    restored = folder.resolve("new home");
    Files.writeString(home.resolve("connection.json"), CONNECTION);
    for (String name : FILES) {
      byte[] contents = new byte[20_000];
      new Random(name.hashCode()).nextBytes(contents);
      Files.createDirectories(home.resolve(name).getParent());
      Files.write(home.resolve(name), contents);
    }
    assertThat(run("backup", backup, home)).isZero();
  }

  @Test
  void aRestoredHomeHasTheDatabaseTheBrokersJournalAndTheLogins() {
    assertThat(run("restore", backup, restored)).isZero();

    FILES.forEach(
        name -> assertThat(restored.resolve(name)).hasSameBinaryContentAs(home.resolve(name)));
    assertThat(Connection.read(restored)).isEqualTo(Connection.read(home));
  }

  @Test
  void aRestoredHomeIsMarkedWhateverMadeTheBackupAndTheCommandSaysWhatFollows() throws IOException {
    writeBackup("{\"format\": 1, \"taken\": \"2026-03-10T02:00:00Z\"}", Backup.H2_FILE);

    assertThat(run("restore", backup, restored)).isZero();

    assertThat(RestoreMark.isIn(restored)).isTrue();
    assertThat(RestoreMark.isIn(home)).isFalse();
    assertThat(out.toString()).contains("stops every segment");
  }

  @Test
  void neitherCommandOverwrites() {
    assertThat(run("backup", backup, home)).isEqualTo(2);
    assertThat(run("restore", backup, home)).isEqualTo(2);

    assertThat(err.toString()).contains("already exists", "is not empty");
  }

  @Test
  void aDamagedBackupRestoresNothing() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    byte[] flipped = whole.clone();
    flipped[whole.length * 3 / 4] ^= 1;

    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
      Files.write(backup, damaged);
      assertThat(run("restore", backup, restored)).isEqualTo(2);
      assertThat(restored.toFile().list()).containsOnly("lock");
    }
    assertThat(err.toString().lines()).hasSize(3).allMatch(line -> line.contains("damaged"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../escaped", "broker/../../../escaped", "run/escaped"})
  void anEntryOutsideItsPlaceIsRefused(String name) throws IOException {
    writeBackup("{\"format\": 1, \"taken\": \"2026-03-10T02:00:00Z\"}", name);

    assertThat(run("restore", backup, restored)).isEqualTo(2);
    assertThat(err.toString()).contains(name + ": does not belong in a backup");
    assertThat(folder.resolve("escaped")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"format\": 1}", "{\"format\": 1, \"taken\": \"Monday\"}", "{}", "null", ""})
  void aBackupWithAnIncompleteManifestRestoresNothing(String manifest) throws IOException {
    writeBackup(manifest, Backup.H2_FILE);

    assertThat(run("restore", backup, restored)).isEqualTo(2);
    assertThat(restored.toFile().list()).containsOnly("lock");
  }

  private void writeBackup(String manifest, String entry) throws IOException {
    Zip zip = new Zip();
    zip.add("quakebrake-backup.json", manifest.getBytes(StandardCharsets.UTF_8));
    zip.add(entry, new byte[0]);
    Files.write(backup, zip.finish());
  }

  private int run(String command, Path file, Path directory) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        command,
        file.toString(),
        "--home",
        directory.toString());
  }
}
