package org.quakebrake.analysis.planning;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.timetable.Service;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;

/** How fast the timetable's trains run in each segment. */
final class LineSpeeds {
  private static final int STEP_S = 173;
  private static final int DAYS_SEARCHED = 370;

  /** The very fastest may owe their speed to times that are rounded to the minute. */
  private static final double FAST_SHARE = 0.9;

  private LineSpeeds() {}

  /** By segment, the speed that a tenth of the moving trains exceed on the busiest day. */
  static Map<String, Double> of(RailwayConfiguration railway) {
    Timetable timetable = railway.timetable();
    if (timetable == null) {
      return Map.of();
    }
    Traffic traffic = timetable.traffic(railway.segments(), railway.settings());
    Instant start = timetable.startOf(busiestDay(timetable));
    Map<String, List<Double>> seen = new HashMap<>();
    for (int seconds = 0; seconds < 86_400; seconds += STEP_S) {
      for (Train train : traffic.trainsAt(start.plusSeconds(seconds))) {
        if (train.segment() != null && train.speedKmH() > 0) {
          seen.computeIfAbsent(train.segment(), id -> new ArrayList<>()).add(train.speedKmH());
        }
      }
    }
    Map<String, Double> speeds = new HashMap<>();
    seen.forEach(
        (segment, all) -> {
          all.sort(Comparator.naturalOrder());
          speeds.put(segment, Math.rint(all.get((int) (FAST_SHARE * all.size()))));
        });
    return speeds;
  }

  private static LocalDate busiestDay(Timetable timetable) {
    IdentityHashMap<Service, Integer> trips = new IdentityHashMap<>();
    timetable.trips().forEach(trip -> trips.merge(trip.service(), 1, Integer::sum));
    LocalDate first = timetable.validity().first();
    return Stream.iterate(first, timetable.validity()::contains, day -> day.plusDays(1))
        .limit(DAYS_SEARCHED)
        .max(
            Comparator.comparingInt(
                day ->
                    trips.entrySet().stream()
                        .filter(each -> each.getKey().runsOn(day))
                        .mapToInt(Map.Entry::getValue)
                        .sum()))
        .orElse(first);
  }
}
