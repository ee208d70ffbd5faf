package org.quakebrake.core.railway;

import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.RailwaySettings;

/** What every segment must be like, whether it comes from a file or from a form. */
public final class SegmentRules {
  private static final int ID_CHARACTERS = 200;

  private SegmentRules() {}

  /** Gives the segment back, or refuses it; {@code source} names it in the error. */
  public static Segment checked(Phrase source, Segment segment) {
    String id = segment.id();
    if (id.isBlank() || id.length() > ID_CHARACTERS || !id.equals(Text.oneLine(id).strip())) {
      throw new BadInputException(source, Phrase.of("segment.id", ID_CHARACTERS));
    }
    if (segment.path().isEmpty()
        || !segment.path().stream()
            .allMatch(
                point -> Math.abs(point.latitude()) <= 90 && Math.abs(point.longitude()) <= 180)) {
      throw new BadInputException(source, Phrase.of("segment.path"));
    }
    Double limit = segment.limitGal();
    if (limit != null
        && RailwaySettings.LIMIT_GAL.parser().apply(Decimals.plain(limit)).isEmpty()) {
      throw new BadInputException(
          source, Phrase.of("segment.limit", limit, RailwaySettings.LIMIT_GAL.accepts()));
    }
    return segment;
  }
}
