package org.quakebrake.formats.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** Turns the bytes of a text file into text, in whichever usual encoding it was saved. */
public final class Encodings {
  private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
  private static final Charset LATIN = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 512;

  private Encodings() {}

  /** Reads UTF-8, UTF-16, Shift_JIS or Latin-1, without the byte-order mark. */
  public static String decode(String source, byte[] bytes) {
    Charset wide = utf16(bytes);
    String text = wide == null ? narrow(source, bytes) : new String(bytes, wide);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Whether the bytes are UTF-16, in which even digits are not plain ASCII. */
  public static boolean isUtf16(byte[] bytes) {
    return utf16(bytes) != null;
  }

  private static @Nullable Charset utf16(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int low = 0;
    int high = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      low += bytes[i] != 0 && bytes[i + 1] == 0 ? 1 : 0;
      high += bytes[i] == 0 && bytes[i + 1] != 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (high == 0 && 2 * low > pairs)) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xFEFF || (low == 0 && 2 * high > pairs) ? StandardCharsets.UTF_16BE : null;
  }

  private static String narrow(String source, byte[] bytes) {
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    long broken = utf8.indexOf('\uFFFD') < 0 ? 0 : utf8.chars().filter(c -> c == 0xFFFD).count();
    if (broken == 0) {
      return utf8;
    }
    String japanese = japanese(bytes);
    if (japanese != null) {
      return japanese;
    }
    if (utf8.chars().filter(c -> c > 0x7F).count() >= 2 * broken) {
      return utf8WithStrayLatin(bytes);
    }
    if (looksLatin(bytes)) {
      return new String(bytes, LATIN);
    }
    throw new BadInputException(
        Phrase.line(source, utf8.substring(0, utf8.indexOf('\uFFFD') + 1).lines().count()),
        Phrase.of("file.encoding"));
  }

  /**
   * Accented Latin letters are often valid Shift_JIS too, but fall among its rare kanji. Real
   * Japanese is mostly kana and common kanji, whose first bytes run from 0x81 to 0x98.
   */
  private static @Nullable String japanese(byte[] bytes) {
    int common = 0;
    int rare = 0;
    int halfWidth = 0;
    int at = 0;
    while (at < bytes.length) {
      int first = bytes[at++] & 0xFF;
      if (first >= 0xA1 && first <= 0xDF) {
        halfWidth++;
      } else if (first > 0x80) {
        boolean apostrophe = first == 0x92 && at >= 2 && isLetter(bytes, at - 2) && common == 0;
        if (first <= 0x98 && !(apostrophe && isLetter(bytes, at) && !isHigh(bytes, at + 1))) {
          common++;
        } else {
          rare++;
        }
        at++;
      }
    }
    if (common < rare) {
      return null;
    }
    try {
      String text = SHIFT_JIS.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return (common > 0 && halfWidth <= 8 * common) || HalfWidthKana.spellWords(text, SHIFT_JIS)
          ? text
          : null;
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Accented letters stand between plain ones; other scripts come in runs. */
  private static boolean looksLatin(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    for (int i = 0; i < bytes.length; i++) {
      high += isHigh(bytes, i) ? 1 : 0;
      inRuns += isHigh(bytes, i) && isHigh(bytes, i + 1) && isHigh(bytes, i + 2) ? 1 : 0;
    }
    return 10L * inRuns < high;
  }

  private static String utf8WithStrayLatin(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, LATIN));
    }
    return out.flip().toString();
  }

  private static boolean isHigh(byte[] bytes, int at) {
    return at < bytes.length && bytes[at] < 0;
  }

  private static boolean isLetter(byte[] bytes, int at) {
    return at < bytes.length && bytes[at] > 0 && Character.isLetter(bytes[at]);
  }
}
