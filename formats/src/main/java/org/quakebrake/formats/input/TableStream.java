package org.quakebrake.formats.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** A {@link Table} that has no end yet, such as a pipe. It holds only the rows that just came. */
public final class TableStream {
  /** With these many lines, a header has been passed or there is none. */
  private static final int MOST_HEAD_LINES = 100;

  /** Enough rows to show how numbers are written, and less than a second of any record. */
  private static final int HEAD_ROWS = 25;

  private static final int CHUNK = 65_536;
  private static final int SNIFFED_BYTES = 2;
  private static final int GZIP_FIRST = 0x1F;

  private final String source;
  private final Reader reader;
  private final boolean narrow;
  private final char[] buffer = new char[CHUNK];
  private final StringBuilder unfinished = new StringBuilder();
  private final Table head;
  private boolean afterReturn;
  private int lines;

  /** Waits for the header and the first rows. The bytes may be gzipped. */
  public TableStream(String source, InputStream bytes, Column... columns) throws IOException {
    this.source = source;
    InputStream in = new BufferedInputStream(bytes, CHUNK);
    byte[] first = peek(in);
    if (first.length == SNIFFED_BYTES && first[0] == GZIP_FIRST) {
      in = new BufferedInputStream(new GZIPInputStream(in));
      first = peek(in);
    }
    narrow = !Encodings.isUtf16(first);
    Charset wide =
        !narrow && (first[0] == 0 || first[0] == (byte) 0xFE)
            ? StandardCharsets.UTF_16BE
            : StandardCharsets.UTF_16LE;
    reader = new InputStreamReader(in, narrow ? StandardCharsets.ISO_8859_1 : wide);
    head = readHead(columns);
  }

  /** The header, with the rows that came with it. */
  public Table head() {
    return head;
  }

  /** Waits for at least one more line, and gives all that have come; null at the end. */
  public @Nullable Table next() throws IOException {
    int before = lines;
    String rows = wholeLines();
    return rows == null ? null : head.continuedBy(decoded(rows), before);
  }

  private Table readHead(Column... columns) throws IOException {
    StringBuilder text = new StringBuilder();
    int enough = MOST_HEAD_LINES;
    while (lines < enough) {
      String more = wholeLines();
      if (more == null) {
        break;
      }
      text.append(more);
      if (enough == MOST_HEAD_LINES) {
        Header header = Header.find(decoded(text.toString()), List.of(columns));
        enough = header.missing(List.of(columns)).isEmpty() ? header.line() + HEAD_ROWS : enough;
      }
    }
    return Table.of(source, decoded(text.toString()), columns);
  }

  private @Nullable String wholeLines() throws IOException {
    int end = 0;
    while (end == 0) {
      if (unfinished.length() > Limits.LINE_CHARACTERS) {
        throw new BadInputException(
            Phrase.line(source, lines + 1), Phrase.of("table.longLine", Limits.LINE_CHARACTERS));
      }
      int read = reader.read(buffer);
      if (read < 0) {
        return unfinished.isEmpty() ? null : take(unfinished.length());
      }
      int from = afterReturn && buffer[0] == '\n' ? 1 : 0;
      afterReturn = buffer[read - 1] == '\r';
      unfinished.append(buffer, from, read - from);
      end = 1 + Math.max(unfinished.lastIndexOf("\n"), unfinished.lastIndexOf("\r"));
    }
    return take(end);
  }

  private String take(int end) {
    String text = unfinished.substring(0, end);
    unfinished.delete(0, end);
    lines += (int) text.lines().count();
    return text;
  }

  /** Bytes that are no text stay as they are, to be refused in the cell that holds them. */
  private String decoded(String text) {
    if (!narrow) {
      return text.replace("\uFEFF", "");
    }
    try {
      return Encodings.decode(source, text.getBytes(StandardCharsets.ISO_8859_1));
    } catch (BadInputException e) {
      return text;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    byte[] first = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    return first;
  }
}
