package org.quakebrake.ejb.railway;

/** The CDI event that follows, on every node, a change to what {@link ReferenceData} gives. */
public record ReferenceChanged(Subject subject) {
  /** What changed. New segments bring new traffic with them. */
  public enum Subject {
    STATIONS,
    SEGMENTS,
    ASSETS,
    TRAFFIC,
    HISTORY,
    SITES
  }
}
