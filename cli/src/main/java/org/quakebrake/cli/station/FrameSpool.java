package org.quakebrake.cli.station;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.stream.FrameJson;

/**
 * Frames on disk, one line of JSON each, in numbered files. A kill costs at most the line that was
 * being written. When it is full it drops old files, but for the first tenth, since an outage may
 * well have begun with an earthquake. One thread may use it.
 */
final class FrameSpool implements AutoCloseable {
  private static final int FILE_BYTES = 100_000;
  private static final int KEPT_PART = 10;
  private static final Pattern NAME = Pattern.compile("(\\d{12})\\.jsonl");

  /** One file's frames. */
  record Batch(long number, List<Frame> frames) {}

  private final Path folder;
  private final long mostBytes;
  private final NavigableMap<Long, Long> sizes = new TreeMap<>();
  private @Nullable FileChannel writing;
  private long newest;
  private long bytes;
  private boolean overflowed;

  FrameSpool(Path folder, long mostBytes) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.mostBytes = mostBytes;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches()) {
          long number = Long.parseLong(name.group(1));
          sizes.put(number, Files.size(file));
          bytes += Files.size(file);
          newest = Math.max(newest, number);
        }
      }
    }
  }

  long bytes() {
    return bytes;
  }

  /** Whether frames have been dropped since it was last empty. */
  boolean hasOverflowed() {
    return overflowed;
  }

  void add(Frame frame) throws IOException {
    ByteBuffer line = StandardCharsets.UTF_8.encode(FrameJson.write(frame) + "\n");
    if (writing == null || sizes.getOrDefault(newest, 0L) >= FILE_BYTES) {
      close();
      writing =
          FileChannel.open(path(++newest), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
    sizes.merge(newest, (long) line.remaining(), Long::sum);
    bytes += line.remaining();
    try {
      while (line.hasRemaining()) {
        writing.write(line);
      }
    } catch (IOException e) {
      // No line may follow a torn one.
      close();
      throw e;
    }
    while (bytes > mostBytes && sizes.size() > 1) {
      overflowed = true;
      remove(sizes.keySet().stream().skip(sizes.size() / KEPT_PART).findFirst().orElseThrow());
    }
  }

  /** Makes what was added outlast a power cut. */
  void force() throws IOException {
    if (writing != null) {
      writing.force(false);
    }
  }

  /** The oldest file's frames, without lines that are damaged. They stay until removed. */
  @Nullable Batch oldest() throws IOException {
    if (sizes.isEmpty()) {
      return null;
    }
    long number = sizes.firstKey();
    if (number == newest) {
      close();
    }
    byte[] content;
    try (InputStream in = Files.newInputStream(path(number))) {
      content = in.readNBytes(FILE_BYTES + Limits.FRAME_BYTES);
    } catch (FileSystemException gone) {
      content = new byte[0];
    }
    return new Batch(
        number,
        new String(content, StandardCharsets.UTF_8).lines().flatMap(FrameSpool::frame).toList());
  }

  void remove(long number) throws IOException {
    bytes -= Objects.requireNonNullElse(sizes.remove(number), 0L);
    overflowed &= !sizes.isEmpty();
    Files.deleteIfExists(path(number));
  }

  @Override
  public void close() throws IOException {
    try (FileChannel last = writing) {
      writing = null;
      if (last != null) {
        last.force(false);
      }
    }
  }

  private Path path(long number) {
    return folder.resolve(String.format(Locale.ROOT, "%012d.jsonl", number));
  }

  private static Stream<Frame> frame(String line) {
    try {
      return Stream.of(FrameJson.read(line.getBytes(StandardCharsets.UTF_8)));
    } catch (BadInputException damaged) {
      return Stream.empty();
    }
  }
}
