package org.quakebrake.web.live;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;
import org.quakebrake.web.page.Format;

/**
 * What a screen is told several times a second; {@code connection.js} reads it.
 *
 * @param at the server's clock, in milliseconds since 1970
 * @param monotonicMs for ages and intervals, as it never steps
 * @param revision changes with whatever the Live page's board shows
 * @param railwayRevision changes with the segments and the stations
 * @param alarm what awaits acknowledgement
 * @param scene only for a page with a live map
 */
public record ScreenUpdate(
    long at,
    long monotonicMs,
    Zone zone,
    int revision,
    int railwayRevision,
    @Nullable Banner alarm,
    List<Line> notices,
    @Nullable LiveMapState scene) {
  /** The railway's time zone as it is now. */
  public record Zone(String name, int offsetS) {
    static Zone of(ZonedDateTime now) {
      return new Zone(Format.ZONE.format(now), now.getOffset().getTotalSeconds());
    }
  }

  /** The alarm's banner; {@code raised} is the time of the newest thing that it tells of. */
  public record Banner(Instant raised, String headline, String detail) {}

  /** A standing warning. */
  public record Line(Level level, String text) {}

  /** How a warning is shown. */
  public enum Level implements WireName {
    EXERCISE,
    DRILL,
    TROUBLE,
    WARNING
  }
}
