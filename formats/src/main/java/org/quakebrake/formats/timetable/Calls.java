package org.quakebrake.formats.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.timetable.Course;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timing;

/** One trip's rows of stop_times.txt, gathered and then turned into a timing. */
final class Calls {
  static final int BLANK = -1;
  private static final int DAY_S = 86_400;

  /** One row. A time that it leaves out is {@link #BLANK}. */
  record Call(int sequence, Stop stop, int arrivalS, int departureS, int line) {}

  private final String file;
  private final String trip;
  private final List<Call> calls = new ArrayList<>();

  /** Puts the rows in order, and makes one call of those at two platforms of a station. */
  Calls(String file, String trip, List<Call> rows) {
    this.file = file;
    this.trip = trip;
    for (Call row : rows.stream().sorted(Comparator.comparingInt(Call::sequence)).toList()) {
      Call before = calls.isEmpty() ? null : calls.get(calls.size() - 1);
      if (before == null || !before.stop().equals(row.stop())) {
        if (before != null && before.sequence() == row.sequence()) {
          throw problem(row, Phrase.of("gtfs.sequenceTwice", row.sequence()));
        }
        calls.add(row);
      } else {
        calls.set(
            calls.size() - 1,
            new Call(
                before.sequence(),
                row.stop(),
                before.arrivalS() == BLANK ? row.arrivalS() : before.arrivalS(),
                row.departureS() == BLANK ? before.departureS() : row.departureS(),
                row.line()));
      }
    }
  }

  List<Stop> stops() {
    return calls.stream().map(Call::stop).toList();
  }

  int[] sequences() {
    return calls.stream().mapToInt(Call::sequence).toArray();
  }

  /** Blank times are filled in by distance. */
  Timing timing(Course course) {
    int[] arrivalS = new int[calls.size()];
    int[] departureS = new int[calls.size()];
    int timed = 0;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (call.arrivalS() == BLANK) {
        if (i == 0 || i == calls.size() - 1) {
          throw problem(
              call, i == 0 ? Phrase.of("gtfs.noFirstTime") : Phrase.of("gtfs.noLastTime"));
        }
        continue;
      }
      arrivalS[i] = notBefore(departureS[timed], call.arrivalS(), call);
      departureS[i] = notBefore(arrivalS[i], call.departureS(), call);
      double spanKm = course.callKm(i) - course.callKm(timed);
      for (int blank = timed + 1; blank < i; blank++) {
        double share = spanKm == 0 ? 0 : (course.callKm(blank) - course.callKm(timed)) / spanKm;
        arrivalS[blank] =
            departureS[timed] + (int) Math.round(share * (arrivalS[i] - departureS[timed]));
        departureS[blank] = arrivalS[blank];
      }
      timed = i;
    }
    return new Timing(course, arrivalS, departureS);
  }

  /** Some feeds, and all spreadsheets, write 00:10 where the time after 23:50 should be 24:10. */
  private int notBefore(int earlierS, int timeS, Call call) {
    if (timeS >= earlierS) {
      return timeS;
    }
    if (earlierS - timeS > DAY_S / 2 && timeS + DAY_S >= earlierS) {
      return timeS + DAY_S;
    }
    throw problem(call, Phrase.of("gtfs.backInTime", Text.quote(call.stop().id())));
  }

  private BadInputException problem(Call call, Phrase cause) {
    return new BadInputException(
        Phrase.line(file, call.line()), Phrase.of("gtfs.trip", Text.quote(trip), cause));
  }
}
