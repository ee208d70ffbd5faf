package org.quakebrake.cli.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.settings.SettingsFile;

/** The directory in which a server keeps everything, locked for one process at a time. */
public final class Home implements AutoCloseable {
  public static final String DATABASE = "database";
  public static final String BROKER = "broker";
  public static final String SETTINGS = "settings.properties";
  private static final String LOCK = "lock";

  private final Path directory;
  private final FileChannel lock;

  private Home(Path directory, FileChannel lock) {
    this.directory = directory;
    this.lock = lock;
  }

  /** Creates the home if need be, and locks it. */
  public static Home lock(Path directory) throws IOException {
    return tryLock(directory)
        .orElseThrow(
            () ->
                new CommandFailure(
                    directory
                        + " is in use by another server; stop that one, or choose another --home"));
  }

  /** The locked home, or nothing where a server is running in it. */
  public static Optional<Home> tryLock(Path directory) throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInputException(directory.toString(), "is a file; a home must be a directory");
    }
    FileChannel channel;
    try {
      Files.createDirectories(directory);
      channel =
          FileChannel.open(
              directory.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (FileSystemException e) {
      throw new BadInputException(
          directory.toString(), "cannot be written, so it cannot be a home", e);
    }
    if (!locks(channel)) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(new Home(directory.toRealPath(), channel));
  }

  private static boolean locks(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** The defaults, with the changes in a home's settings file if it has one. */
  public static Settings settings(Path directory) throws IOException {
    Path file = directory.resolve(SETTINGS);
    if (!Files.isRegularFile(file)) {
      return Settings.defaults();
    }
    String source = file.toString();
    return Settings.defaults()
        .with(
            source, SettingsFile.parse(source, Encodings.decode(source, Files.readAllBytes(file))));
  }

  public boolean isEmpty() throws IOException {
    try (Stream<Path> contents = Files.list(directory)) {
      return contents.allMatch(path -> path.endsWith(LOCK));
    }
  }

  public Path directory() {
    return directory;
  }

  /** A folder of the home that only its owner may enter. */
  public Path folder(String name) throws IOException {
    Path folder = Files.createDirectories(directory.resolve(name));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    return folder;
  }

  /** The folder {@code run}, emptied. It holds only what each start makes anew. */
  Path emptyRunFolder() throws IOException {
    deleteTree(directory.resolve("run"));
    return folder("run");
  }

  /** Deletes a folder with all in it, if it exists. Links are not followed. */
  public static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
