package org.quakebrake.formats.imports;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Timetable;

/** Sentences about what in an import will keep the railway from being released, or guarded. */
public final class Cautions {
  private static final int NAMED = 5;

  private Cautions() {}

  public static String validity(Timetable timetable, Instant now, Settings settings) {
    String dates =
        "The timetable holds from "
            + timetable.validity().first()
            + " to "
            + timetable.validity().last();
    return switch (timetable.standing(now, settings)) {
      case NOT_BEGUN -> dates + ". Until it begins, trains count as running.";
      case ENDED -> dates + ". It has ended, so trains count as running.";
      case ENDING -> dates + ". It is about to end, and trains will then count as running.";
      case VALID, MISSING -> dates + ".";
    };
  }

  public static List<String> uncovered(
      Timetable timetable, List<Segment> segments, Settings settings) {
    Schedule schedule = timetable.traffic(new Segments(segments), settings);
    return listed(
        "Segments that the timetable does not cover, where trains always count as running",
        segments.stream().map(Segment::id).filter(id -> !schedule.covers(id)).toList());
  }

  public static List<String> unknownWayside(List<Segment> segments, List<Station> stations) {
    Set<String> known = stations.stream().map(Station::id).collect(Collectors.toSet());
    return listed(
        "Wayside stations that are not in the station list yet",
        segments.stream()
            .flatMap(segment -> segment.wayside().stream())
            .filter(id -> !known.contains(id))
            .distinct()
            .toList());
  }

  private static List<String> listed(String what, List<String> ids) {
    String some =
        ids.stream()
            .limit(NAMED)
            .collect(Collectors.joining(", ", " (", ids.size() > NAMED ? ", …)." : ")."));
    return ids.isEmpty() ? List.of() : List.of(what + ": " + ids.size() + some);
  }
}
