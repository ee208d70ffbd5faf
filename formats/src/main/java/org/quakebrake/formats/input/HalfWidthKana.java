package org.quakebrake.formats.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells half-width katakana from other single bytes. In Shift_JIS they share their codes with
 * Latin-1's capitals and signs, and with the letters of other scripts.
 */
final class HalfWidthKana {
  private static final Pattern RUN = Pattern.compile("[｡-ﾟ]++");

  /** A voicing mark or a small kana where Japanese has none. */
  private static final Pattern MISSPELT =
      Pattern.compile("(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|^[ｧ-ｫ]");

  /** Cyrillic and Greek capitals have none of these codes, and a third of all kana do. */
  private static final Pattern FIRST_ROWS = Pattern.compile("[ｱ-ｿ]");

  private static final int ENOUGH_FOR_FIRST_ROWS = 20;

  private HalfWidthKana() {}

  /** Whether most of the kana in a text, which was decoded as {@code charset}, stand in words. */
  static boolean spellWords(String text, Charset charset) {
    int inWords = 0;
    int stray = 0;
    for (Matcher run = RUN.matcher(text); run.find(); ) {
      String kana = run.group();
      boolean amongLetters = isLatin(text, run.start() - 1) || isLatin(text, run.end());
      if (kana.length() < (amongLetters ? 3 : 2) || MISSPELT.matcher(kana).find()) {
        stray += kana.length();
      } else if (new String(kana.getBytes(charset), StandardCharsets.UTF_8).contains("\uFFFD")) {
        inWords += kana.length();
      }
    }
    return inWords > stray && (inWords < ENOUGH_FOR_FIRST_ROWS || FIRST_ROWS.matcher(text).find());
  }

  private static boolean isLatin(String text, int at) {
    return at >= 0
        && at < text.length()
        && text.charAt(at) <= 'z'
        && Character.isLetter(text.charAt(at));
  }
}
