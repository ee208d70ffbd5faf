package org.quakebrake.formats.imports;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quakebrake.core.input.Phrase;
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

  public static Phrase validity(Timetable timetable, Instant now, Settings settings) {
    Phrase dates =
        Phrase.of("timetable.dates", timetable.validity().first(), timetable.validity().last());
    return switch (timetable.standing(now, settings)) {
      case NOT_BEGUN -> Phrase.of("timetable.notBegun", dates);
      case ENDED -> Phrase.of("timetable.ended", dates);
      case ENDING -> Phrase.of("timetable.ending", dates);
      case VALID, MISSING -> dates;
    };
  }

  public static List<Phrase> uncovered(
      Timetable timetable, List<Segment> segments, Settings settings) {
    Schedule schedule = timetable.traffic(new Segments(segments), settings);
    return listed(
        Phrase.of("caution.uncovered"),
        segments.stream().map(Segment::id).filter(id -> !schedule.covers(id)).toList());
  }

  public static List<Phrase> unknownWayside(List<Segment> segments, List<Station> stations) {
    Set<String> known = stations.stream().map(Station::id).collect(Collectors.toSet());
    return listed(
        Phrase.of("caution.unknownWayside"),
        segments.stream()
            .flatMap(segment -> segment.wayside().stream())
            .filter(id -> !known.contains(id))
            .distinct()
            .toList());
  }

  private static List<Phrase> listed(Phrase what, List<String> ids) {
    String some =
        ids.stream()
            .limit(NAMED)
            .collect(Collectors.joining(", ", "", ids.size() > NAMED ? ", …" : ""));
    return ids.isEmpty() ? List.of() : List.of(Phrase.of("caution.listed", what, ids.size(), some));
  }
}
