package org.quakebrake.formats.timetable;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.testing.Feed;

/** The day and the place in which the timetable tests play. */
final class Day {
  static final Position SOUTH = new Position(38, 140);

  private Day() {}

  /** Stations a, b, c and d, 20 km apart, and a stopping train from 06:00 to 06:34. */
  static Feed withAStoppingTrain() {
    return Feed.line(SOUTH, "a", "b", "c", "d")
        .trip("local", "a 06:00", "b 06:10-06:12", "c 06:22-06:24", "d 06:34");
  }

  /** A time on Tuesday 10 March 2026, in Japan. */
  static Instant at(String time) {
    return on("2026-03-10", time);
  }

  static Instant on(String date, String time) {
    return LocalDateTime.parse(date + "T" + time).toInstant(ZoneOffset.ofHours(9));
  }

  /** Each train under way, as "trip segment". */
  static List<String> trains(Traffic traffic, Instant time) {
    return traffic.trainsAt(time).stream()
        .map(train -> train.trip() + " " + train.segment())
        .toList();
  }

  static Outlook outlook(Traffic traffic, String segment, Instant time) {
    return traffic.outlook(segment, time, time, time);
  }

  static List<String> ids(Timetable timetable) {
    return timetable.segments().stream().map(Segment::id).toList();
  }
}
