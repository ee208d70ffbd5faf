package org.quakebrake.ejb.inspection;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** A picture that came with a report. Its type is taken from its content, never from its sender. */
public final class Photograph {
  public static final int MOST_MB = 4;
  public static final int MOST_BYTES = MOST_MB * 1024 * 1024;
  public static final int MOST_IN_A_REPORT = 5;
  public static final int MOST_IN_A_TASK = 50;

  private static final int SIGNATURE_BYTES = 16;

  private final String mediaType;
  private final byte[] bytes;

  Photograph(String mediaType, byte[] bytes) {
    this.mediaType = mediaType;
    this.bytes = bytes;
  }

  /**
   * Checks one report's pictures.
   *
   * @throws BadInputException if there are too many, or one is too large or no picture
   */
  public static List<Photograph> checked(List<byte[]> files) {
    if (files.size() > MOST_IN_A_REPORT) {
      throw new BadInputException(
          "photos", Phrase.of("photo.tooMany", files.size(), MOST_IN_A_REPORT));
    }
    List<Photograph> photographs = new ArrayList<>();
    for (byte[] file : files) {
      int number = photographs.size() + 1;
      if (file.length > MOST_BYTES) {
        throw new BadInputException("photos", Phrase.of("photo.tooLarge", number, MOST_MB));
      }
      photographs.add(
          new Photograph(
              typeOf(file)
                  .orElseThrow(
                      () -> new BadInputException("photos", Phrase.of("photo.type", number))),
              file));
    }
    return photographs;
  }

  public String mediaType() {
    return mediaType;
  }

  public byte[] bytes() {
    return bytes;
  }

  private static Optional<String> typeOf(byte[] file) {
    String start =
        file.length < SIGNATURE_BYTES ? "" : HexFormat.of().formatHex(file, 0, SIGNATURE_BYTES);
    if (start.startsWith("ffd8ff")) {
      return Optional.of("image/jpeg");
    }
    if (start.startsWith("89504e470d0a1a0a")) {
      return Optional.of("image/png");
    }
    // "RIFF", a length, and "WEBP".
    return start.matches("52494646.{8}57454250.*") ? Optional.of("image/webp") : Optional.empty();
  }
}
