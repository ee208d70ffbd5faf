package org.quakebrake.core.shaking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

/** Cuts segments into stretches at their lines' whole kilometres. */
public final class Stretches {
  /** Posts are surveyed along the rails, so a drawing may be a little longer than they say. */
  private static final double LONGEST_KM = 1.05;

  /** Where a line's count has got to. */
  private record Count(double km, Position place) {}

  private Stretches() {}

  /**
   * Segment by segment, each by rising posts. A segment without posts counts on from the one before
   * it on its line, and the line's first from 0.
   */
  public static List<Stretch> of(Segments segments) {
    Map<String, Count> counts = new HashMap<>();
    List<Stretch> stretches = new ArrayList<>();
    for (Segment segment : segments.all()) {
      Polyline way = segments.way(segment.id()).orElseThrow();
      Count before = segment.line().isEmpty() ? null : counts.get(segment.line());
      Segment.Posts posts = segment.posts();
      double kmFrom;
      double kmTo;
      boolean backwards;
      if (posts == null) {
        kmFrom = before == null ? 0 : before.km();
        kmTo = kmFrom + way.lengthKm();
        backwards =
            before != null
                && before.place().distanceKm(way.end()) < before.place().distanceKm(way.start());
      } else {
        kmFrom = Math.min(posts.kmFrom(), posts.kmTo());
        kmTo = Math.max(posts.kmFrom(), posts.kmTo());
        backwards = posts.kmTo() < posts.kmFrom();
      }
      Polyline rising = backwards ? way.reversed() : way;
      cut(segment, rising, metres(kmFrom), metres(kmTo), stretches);
      counts.put(segment.line(), new Count(kmTo, rising.end()));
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
