package org.quakebrake.formats.recording;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;

/**
 * One station's three-component record.
 *
 * @param file where the vertical came from, such as {@code archive.tar.gz!IWT0032404020424.UD}
 * @param position the station's place, if the format gives one
 * @param dated whether the format gives a start time; if not, the samples start at the epoch
 */
public record Recording(String file, @Nullable Position position, boolean dated, Frame samples) {
  public String station() {
    return samples.station();
  }
}
