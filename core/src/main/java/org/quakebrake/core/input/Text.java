package org.quakebrake.core.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tidies text that someone else wrote, for a name or a message. */
public final class Text {
  private static final int QUOTED_CHARACTERS = 40;

  private static final Pattern UNSEARCHED = Pattern.compile("[\\u0300-\\u036F\\p{Z}\\s]+");

  /** A Japanese keyboard's hyphen key gives the long vowel mark. */
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−ー~]");

  private Text() {}

  /** A cell or name as its author saw it: composed accents, plain spaces and no padding. */
  public static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == 0) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ')
            .replace("\0", "")
            .strip();
      }
    }
    return text.strip();
  }

  /** Someone else's text, made short and harmless enough for a one-line message. */
  public static String quote(String text) {
    boolean cut = text.length() > QUOTED_CHARACTERS;
    return "'" + oneLine(cut ? text.substring(0, QUOTED_CHARACTERS) + "…" : text) + "'";
  }

  /** The text as a search compares it: with no width, case, accents or spaces, and one dash. */
  public static String folded(String text) {
    String bare =
        UNSEARCHED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return DASH.matcher(Normalizer.normalize(bare, Normalizer.Form.NFC))
        .replaceAll("-")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether any of the cells holds what was typed into a search box. */
  public static boolean found(String search, String... cells) {
    String wanted = folded(search);
    return Stream.of(cells).anyMatch(cell -> folded(cell).contains(wanted));
  }

  /** The text with spaces for its line breaks and other control characters. */
  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
