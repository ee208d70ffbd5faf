package org.quakebrake.web.plot;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;

/** A station's three components on one time axis. */
public record Seismogram(List<Component> components) {
  /** One direction's trace. A dead channel has none. */
  public record Component(String name, Plot plot) {}

  /** A trigger's waveform, with its picks. Times count from its P onset. */
  public static Seismogram of(Frame frame, Detection detection) {
    Instant p = detection.onset();
    Instant s = detection.sArrival();
    return of(frame, p, s == null ? Map.of("P", p) : Map.of("P", p, "S", s));
  }

  /** Times count from {@code zero}. */
  public static Seismogram of(Frame frame, Instant zero, Map<String, Instant> marks) {
    double fromS = Seconds.between(zero, frame.start());
    double toS = Seconds.between(zero, frame.end());
    Map<String, Double> marksS = new TreeMap<>();
    marks.forEach((label, time) -> marksS.put(label, Seconds.between(zero, time)));
    return new Seismogram(
        List.of(
            new Component("UD", Plot.trace(frame.ud(), fromS, toS, marksS)),
            new Component("NS", Plot.trace(frame.ns(), fromS, toS, marksS)),
            new Component("EW", Plot.trace(frame.ew(), fromS, toS, marksS))));
  }

  public List<Plot.Mark> ticks() {
    return components.get(0).plot().ticks();
  }
}
