package org.quakebrake.cli.station;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.contact.ContactFault;
import org.quakebrake.formats.account.PrivateFile;

/**
 * The file that carries an earthquake stop through a restart. It has one size and is written in
 * place, so a full disk does not stop it. Its lock keeps a second program out of the folder.
 */
final class StopMemory implements AutoCloseable {
  private static final int BYTES = 64;
  private static final String CLEAR = "clear";
  private static final Pattern STOP = Pattern.compile("stop ([A-Z_]{1,40})");

  private final FileChannel file;
  private @Nullable String stored;

  private StopMemory(FileChannel file) throws IOException {
    this.file = file;
    ByteBuffer bytes = ByteBuffer.allocate(BYTES);
    file.read(bytes, 0);
    String text = StandardCharsets.US_ASCII.decode(bytes.flip()).toString().strip();
    Matcher stop = STOP.matcher(text);
    if (!text.equals(CLEAR)) {
      stored = stop.matches() ? stop.group(1) : ContactFault.STATE_UNREADABLE.name();
    }
  }

  /** The folder's memory, or null if a running program holds it. */
  static @Nullable StopMemory open(Path folder) {
    Path path = folder.resolve("contact");
    try {
      if (!Files.exists(path)) {
        Files.createDirectories(folder);
        PrivateFile.write(path, padded(CLEAR));
      }
      FileChannel file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (lock(file)) {
        return new StopMemory(file);
      }
      file.close();
      return null;
    } catch (IOException e) {
      throw new CommandFailure("cannot keep the contact's state in " + path + ": " + e, e);
    }
  }

  /** The reason of the stop that stands, if one does. */
  synchronized @Nullable String stop() {
    return stored;
  }

  synchronized void store(@Nullable String stop) throws IOException {
    if (!Objects.equals(stop, stored)) {
      file.write(
          StandardCharsets.US_ASCII.encode(padded(stop == null ? CLEAR : "stop " + stop)), 0);
      file.truncate(BYTES).force(true);
      stored = stop;
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static boolean lock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static String padded(String text) {
    return text + " ".repeat(BYTES - 1 - text.length()) + "\n";
  }
}
