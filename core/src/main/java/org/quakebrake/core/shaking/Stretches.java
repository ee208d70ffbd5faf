package org.quakebrake.core.shaking;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

/** Cuts segments into stretches at their lines' whole kilometres. */
public final class Stretches {
  /** Posts are surveyed along the rails, so a drawing may be a little longer than they say. */
  private static final double LONGEST_KM = 1.05;

  private Stretches() {}

  /** Segment by segment, each by rising posts. */
  public static List<Stretch> of(Segments segments) {
    List<Stretch> stretches = new ArrayList<>();
    for (Kilometrage.Covered part : new Kilometrage(segments).all()) {
      cut(part.segment(), part.rising(), metres(part.kmFrom()), metres(part.kmTo()), stretches);
    }
    return List.copyOf(stretches);
  }

  private static void cut(Segment segment, Polyline way, long from, long to, List<Stretch> into) {
    long start = from;
    do {
      long end = Math.min(to, (Math.floorDiv(start, 1000L) + 1) * 1000);
      double startShare = to == from ? 0 : (double) (start - from) / (double) (to - from);
      double share = to == from ? 1 : (double) (end - start) / (double) (to - from);
      int parts = Math.max(1, (int) Math.ceil(share * way.lengthKm() / LONGEST_KM));
      for (int part = 0; part < parts; part++) {
        long partFrom = start + (end - start) * part / parts;
        long partTo = start + (end - start) * (part + 1) / parts;
        into.add(
            new Stretch(
                segment,
                (double) partFrom / 1000,
                (double) partTo / 1000,
                way.at((startShare + share * (part + 0.5) / parts) * way.lengthKm())));
      }
      start = end;
    } while (start < to);
  }

  private static long metres(double km) {
    return Math.round(km * 1000);
  }
}
