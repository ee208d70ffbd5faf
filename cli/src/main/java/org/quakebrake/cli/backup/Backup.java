package org.quakebrake.cli.backup;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Home;
import org.quakebrake.cli.server.Secrets;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.input.Json;

/** The backup file: a zip of a manifest and of files named by their place in the home. */
final class Backup {
  static final String H2_FILE = Home.DATABASE + "/quakebrake.mv.db";
  static final String POSTGRESQL_DUMP = "postgresql.dump";
  static final List<String> LOGINS_AND_SETTINGS =
      List.of(Connection.FILE_NAME, Secrets.FILE_NAME, BrokerLogins.FILE_NAME, Home.SETTINGS);

  private static final String MANIFEST = "quakebrake-backup.json";
  private static final int FORMAT = 1;
  private static final int MAX_MANIFEST_BYTES = 4096;

  /** Nothing but these is ever unpacked, so no entry can leave the home. */
  private static final Pattern BROKER_FILE =
      Pattern.compile(Home.BROKER + "(/[\\w-][\\w.-]*){1,3}");

  record Manifest(int format, Instant taken) {}

  private Backup() {}

  /**
   * Writes the files under their names. The backup appears whole or not at all, for its owner only.
   */
  static void write(Path backup, Map<String, Path> files, Instant now, Progress progress)
      throws IOException {
    Path draft = Files.createTempFile(backup.toAbsolutePath().getParent(), ".backup", null);
    try {
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
        zip.putNextEntry(new ZipEntry(MANIFEST));
        zip.write(Json.write(new Manifest(FORMAT, now)).getBytes(StandardCharsets.UTF_8));
        double done = 0;
        for (Map.Entry<String, Path> file : files.entrySet()) {
          progress.show(done++ / files.size());
          zip.putNextEntry(new ZipEntry(file.getKey()));
          Files.copy(file.getValue(), zip);
        }
      }
      Files.move(draft, backup, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Checks the backup while it unpacks it into a folder. */
  static Manifest unpack(Path backup, Path folder, Progress progress) throws IOException {
    String source = backup.toString();
    if (!Files.isRegularFile(backup)) {
      throw new BadInputException(source, "no such file");
    }
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      Manifest manifest = manifest(source, zip);
      double done = 0;
      for (ZipEntry entry :
          zip.stream().filter(each -> !each.getName().equals(MANIFEST)).toList()) {
        progress.show(done++ / zip.size());
        unpack(source, zip, entry, folder);
      }
      return manifest;
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          source, "is damaged, or is not a backup (" + e.getMessage() + ")", e);
    }
  }

  private static Manifest manifest(String source, ZipFile zip) throws IOException {
    ZipEntry entry = zip.getEntry(MANIFEST);
    if (entry == null) {
      throw new BadInputException(source, "is not a backup: it has no " + MANIFEST);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      Manifest manifest =
          Json.read(
              source,
              new String(in.readNBytes(MAX_MANIFEST_BYTES), StandardCharsets.UTF_8),
              Manifest.class);
      if (manifest.format() != FORMAT) {
        throw new BadInputException(
            source, "has format " + manifest.format() + "; this release reads format " + FORMAT);
      }
      if (manifest.taken() == null) {
        throw new BadInputException(source, MANIFEST, "is damaged: it gives no time");
      }
      return manifest;
    }
  }

  private static void unpack(String source, ZipFile zip, ZipEntry entry, Path folder)
      throws IOException {
    String name = entry.getName();
    if (!LOGINS_AND_SETTINGS.contains(name)
        && !List.of(H2_FILE, POSTGRESQL_DUMP).contains(name)
        && !BROKER_FILE.matcher(name).matches()) {
      throw new BadInputException(source, name, "does not belong in a backup");
    }
    if (entry.getSize() > Files.getFileStore(folder).getUsableSpace()) {
      throw new BadInputException(
          source, name, "is larger than the free space in " + folder.getParent());
    }
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (CheckedInputStream in =
        new CheckedInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get(),
            new CRC32())) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new BadInputException(source, name, "is damaged: its checksum is wrong");
      }
    }
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
  }
}
