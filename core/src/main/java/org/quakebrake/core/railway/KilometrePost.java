package org.quakebrake.core.railway;

import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Decimals;

/** A surveyed place on a line, and the kilometre that the railway calls it. */
public record KilometrePost(String line, double km, Position position) {
  /** What tells it from every other post. */
  public String id() {
    return line + " " + Decimals.plain(km);
  }
}
