package org.quakebrake.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** The largest input that is accepted. Each limit lies well above real use. */
public final class Limits {
  private static final int MEGABYTE = 1 << 20;

  /** One message on the frames queue. Ten seconds at 500 Hz take 0.3 MB as JSON. */
  public static final int FRAME_BYTES = MEGABYTE;

  /** The broker sets this on the frames of a sender that it has had to hold back for a while. */
  public static final String HELD_BACK_PROPERTY = "quakebrake_held_back";

  /** One upload, as it is sent. */
  public static final int UPLOAD_BYTES = 128 * MEGABYTE;

  /** One file, on disk or unpacked from an archive. */
  static final int FILE_BYTES = 512 * MEGABYTE;

  /** All the files of one archive, unpacked. */
  static final long UNPACKED_BYTES = 4096L * MEGABYTE;

  /** How many times its own size an archive may unpack to. Records and timetables stay under 30. */
  static final int UNPACKED_RATIO = 200;

  /** What an archive may unpack to whatever its own size. */
  static final int UNPACKED_FREELY_BYTES = 8 * MEGABYTE;

  static final int ARCHIVE_ENTRIES = 100_000;

  /** Archives within archives; a {@code .tar.gz} in a zip is three deep. */
  static final int ARCHIVE_NESTING = 5;

  static final int XML_NESTING = 64;

  /** One line of a table. */
  static final int LINE_CHARACTERS = 100_000;

  /** One channel of a record: a day at 100 Hz fits. */
  public static final int RECORD_SAMPLES = 10_000_000;

  /** A file is held as bytes, as text and as values, so it may take only this part of the heap. */
  private static final int HEAP_PARTS = 8;

  /** What a hypocentre takes while an import holds the old history, the file's and the new. */
  private static final int HYPOCENTRE_BYTES = 850;

  private Limits() {}

  /** The most rows of one catalogue, and the most hypocentres that imports may add up to. */
  public static int hypocentres() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HYPOCENTRE_BYTES);
  }

  public static void checkHypocentres(String source, long count) {
    if (count > hypocentres()) {
      throw new BadInputException(source, Phrase.of("catalogue.tooMany", count, hypocentres()));
    }
  }

  /** The largest file that this process can take, which is less than the limit on a small heap. */
  public static int fileBytes() {
    return (int) Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
  }

  /** Refuses a file of this size if it is past the limit, or too large for this heap. */
  static void checkFile(Phrase source, long bytes) {
    if (bytes > FILE_BYTES) {
      throw tooLarge(source, FILE_BYTES);
    }
    if (bytes > fileBytes()) {
      throw new BadInputException(source, Phrase.of("file.tooLargeForHeap", inWords(fileBytes())));
    }
  }

  /** Reads a whole file, or says why it cannot be read. */
  public static byte[] read(Path file) {
    String source = file.toString();
    if (!Files.exists(file)) {
      throw new BadInputException(source, Phrase.of("file.missing"));
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(source, Phrase.of("file.isFolder"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      checkFile(Phrase.verbatim(source), Files.size(file));
      return read(source, in, fileBytes());
    } catch (AccessDeniedException e) {
      throw new BadInputException(source, Phrase.of("file.denied"), e);
    } catch (IOException e) {
      throw new BadInputException(
          source, Phrase.of("file.unreadableBecause", String.valueOf(e.getMessage())), e);
    }
  }

  /** Reads a stream to its end, and gives up as soon as it is past {@code limitBytes}. */
  public static byte[] read(String source, InputStream in, int limitBytes) throws IOException {
    return read(Phrase.verbatim(source), in, limitBytes);
  }

  static byte[] read(Phrase source, InputStream in, int limitBytes) throws IOException {
    int most = Math.min(limitBytes, fileBytes());
    byte[] bytes = in.readNBytes(most);
    if (in.read() >= 0) {
      if (most < limitBytes) {
        checkFile(source, most + 1L);
      }
      throw tooLarge(source, limitBytes);
    }
    return bytes;
  }

  public static BadInputException tooLarge(String source, long limitBytes) {
    return tooLarge(Phrase.verbatim(source), limitBytes);
  }

  private static BadInputException tooLarge(Phrase source, long limitBytes) {
    return new BadInputException(source, Phrase.of("file.tooLarge", inWords(limitBytes)));
  }

  static Phrase inWords(long bytes) {
    return bytes >= MEGABYTE
        ? Phrase.of("file.megabytes", bytes / MEGABYTE)
        : Phrase.of("file.bytes", bytes);
  }
}
