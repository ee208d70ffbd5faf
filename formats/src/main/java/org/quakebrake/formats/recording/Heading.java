package org.quakebrake.formats.recording;

/** The top of a file, by which its format is known. */
final class Heading {
  private static final int BYTES = 8192;

  private Heading() {}

  /** Its ASCII characters, whatever the encoding; the formats' keywords use no others. */
  static String of(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(bytes.length, BYTES); i++) {
      if (bytes[i] > 0) {
        text.append((char) bytes[i]);
      }
    }
    return text.toString();
  }
}
