package org.quakebrake.formats.line;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;

/**
 * A GeoJSON feature that is a line. Text that it does not give is empty.
 *
 * @param place where it stands in its file, for messages
 * @param posts the kilometre posts at its first and last position, if it gives them
 */
record Feature(
    Phrase place, String id, Traits traits, List<Polyline> parts, Segment.@Nullable Posts posts) {
  /** What a feature hands on to each segment made of it. */
  record Traits(
      String name,
      String line,
      @Nullable Double limitGal,
      List<String> wayside,
      List<String> feedingSections) {
    Segment segment(String id, String segmentName, Polyline way) {
      return new Segment(
          id,
          segmentName,
          line.isEmpty() ? name : line,
          way.points(),
          limitGal,
          wayside,
          null,
          feedingSections);
    }
  }
}
