package org.quakebrake.core.input;

import java.text.Normalizer;

/** Tidies text that someone else wrote, for a name or a message. */
public final class Text {
  private static final int QUOTED_CHARACTERS = 40;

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

  /** The text with spaces for its line breaks and other control characters. */
  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
