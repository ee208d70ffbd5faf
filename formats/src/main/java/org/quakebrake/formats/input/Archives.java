package org.quakebrake.formats.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/**
 * Opens gzip, tar and zip, also within each other, inside the {@link Limits}. They are known by
 * their content. Nothing is written to disk, so an entry's name is only ever a label.
 */
public final class Archives {
  private static final int TAR_BLOCK = 512;
  private static final int DEFLATE64 = 9;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String source;
  private final Consumer<Member> members;
  private final long allowedBytes;
  private long unpackedBytes;
  private int entries;

  /**
   * One plain file.
   *
   * @param path where it lies, such as {@code feed.zip!gtfs/stops.txt}
   */
  public record Member(String path, byte[] bytes) {
    /** The file's own name, without folders and without {@code .gz}. */
    public String name() {
      return path.replaceFirst("(?s).*[/\\\\!]", "").replaceFirst("(?i)\\.gz$", "");
    }
  }

  /** Carries the caller's own failure past the handling of the archive's. */
  private static final class CallerFailure extends RuntimeException {
    private final RuntimeException failure;

    CallerFailure(RuntimeException failure) {
      this.failure = failure;
    }
  }

  private Archives(String source, int packedBytes, Consumer<Member> members) {
    this.source = source;
    this.members = members;
    long byRatio =
        Math.max(Limits.UNPACKED_FREELY_BYTES, (long) Limits.UNPACKED_RATIO * packedBytes);
    this.allowedBytes = Math.min(Limits.UNPACKED_BYTES, byRatio);
  }

  /** Hands over each plain file in the bytes, in the archive's order; or the bytes, if plain. */
  public static void forEach(String source, byte[] bytes, Consumer<Member> members) {
    try {
      new Archives(source, bytes.length, members).open(source, bytes, 0);
    } catch (CallerFailure e) {
      throw e.failure;
    }
  }

  /** All the plain files at once, which together must stay within the limit for one file. */
  public static List<Member> unpack(String source, byte[] bytes) {
    List<Member> all = new ArrayList<>();
    long[] total = {0};
    forEach(
        source,
        bytes,
        member -> {
          total[0] += member.bytes().length;
          Limits.checkFile(Phrase.of("archive.unpacked", source), total[0]);
          all.add(member);
        });
    return all;
  }

  /** The content of one file that may be gzipped, or alone in an archive. */
  public static byte[] single(String source, byte[] bytes) {
    List<Member> all = unpack(source, bytes);
    if (all.size() != 1) {
      throw new BadInputException(source, Phrase.of("archive.notOneFile", all.size()));
    }
    return all.get(0).bytes();
  }

  private static boolean isZip(byte[] bytes) {
    return bytes.length > 3
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && (bytes[2] == 3 || bytes[2] == 5);
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
  }

  private static boolean isTar(byte[] bytes) {
    return TarArchiveInputStream.matches(bytes, bytes.length);
  }

  private void open(String path, byte[] bytes, int depth) {
    if (depth > Limits.ARCHIVE_NESTING) {
      throw new BadInputException(source, Phrase.of("archive.tooDeep", Limits.ARCHIVE_NESTING));
    }
    try {
      if (isGzip(bytes)) {
        openGzip(path, bytes, depth + 1);
      } else if (isZip(bytes)) {
        openZip(path, bytes, depth + 1);
      } else if (isTar(bytes)) {
        openTar(path, new ByteArrayInputStream(bytes), depth + 1);
      } else {
        deliver(new Member(path, bytes));
      }
    } catch (BadInputException | CallerFailure e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report some damaged headers with unchecked exceptions.
      Phrase cause =
          e instanceof EOFException ? Phrase.of("archive.cutOff") : Phrase.of("archive.damaged");
      throw new BadInputException(path, cause, e);
    }
  }

  private void deliver(Member member) {
    try {
      members.accept(member);
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  private void openGzip(String path, byte[] bytes, int depth) throws IOException {
    try (InputStream in =
        new BufferedInputStream(
            new Counted(new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER_BYTES)))) {
      in.mark(TAR_BLOCK);
      byte[] head = in.readNBytes(TAR_BLOCK);
      in.reset();
      if (isTar(head)) {
        openTar(path, in, depth + 1);
        // Only at its very end does gzip compare the checksum.
        in.transferTo(OutputStream.nullOutputStream());
      } else {
        open(path, Limits.read(Phrase.of("archive.unpacked", path), in, Limits.FILE_BYTES), depth);
      }
    }
  }

  private void openTar(String path, InputStream in, int depth) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, StandardCharsets.UTF_8.name());
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      boolean plain = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
      if (admits(entry.getName()) && plain && !entry.isSparse()) {
        String inner = path + "!" + Text.oneLine(entry.getName());
        Limits.checkFile(Phrase.verbatim(inner), entry.getSize());
        open(inner, exactly(tar, entry.getSize()), depth);
      }
    }
  }

  private void openZip(String path, byte[] bytes, int depth) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (admits(entry.getName()) && !entry.isDirectory() && !entry.isUnixSymlink()) {
          String inner = path + "!" + Text.oneLine(entry.getName());
          open(inner, content(inner, zip, entry), depth);
        }
      }
    }
  }

  private byte[] content(String path, ZipFile zip, ZipArchiveEntry entry) throws IOException {
    int method = entry.getMethod();
    if (entry.getGeneralPurposeBit().usesEncryption()
        || (method != ZipArchiveEntry.STORED
            && method != ZipArchiveEntry.DEFLATED
            && method != DEFLATE64)) {
      throw new BadInputException(path, Phrase.of("archive.encrypted"));
    }
    Limits.checkFile(Phrase.verbatim(path), entry.getSize());
    spend(entry.getSize());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] content = exactly(in, entry.getSize());
      CRC32 checksum = new CRC32();
      checksum.update(content);
      if (checksum.getValue() != entry.getCrc()) {
        throw new BadInputException(path, Phrase.of("archive.checksum"));
      }
      return content;
    }
  }

  private static byte[] exactly(InputStream in, long size) throws IOException {
    byte[] content = new byte[(int) size];
    if (in.readNBytes(content, 0, content.length) < size) {
      throw new EOFException();
    }
    return content;
  }

  /** Counts an entry, and tells whether it is more than a file manager's own notes. */
  private boolean admits(String name) {
    if (++entries > Limits.ARCHIVE_ENTRIES) {
      throw new BadInputException(
          source, Phrase.of("archive.tooManyFiles", Limits.ARCHIVE_ENTRIES));
    }
    String own = name.substring(name.lastIndexOf('/') + 1);
    return !name.startsWith("__MACOSX/") && !own.startsWith("._") && !own.equals(".DS_Store");
  }

  private void spend(long bytes) {
    unpackedBytes += bytes;
    if (unpackedBytes > allowedBytes) {
      throw new BadInputException(
          source, Phrase.of("archive.tooLarge", Limits.inWords(allowedBytes)));
    }
  }

  /** Charges what is read to the archive's allowance. */
  private final class Counted extends ProxyInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int bytes) {
      spend(Math.max(0, bytes));
    }

    @Override
    public long skip(long bytes) throws IOException {
      return Math.max(0, read(new byte[(int) Math.min(bytes, BUFFER_BYTES)]));
    }
  }
}
