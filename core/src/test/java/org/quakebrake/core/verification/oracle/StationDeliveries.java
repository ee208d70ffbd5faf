package org.quakebrake.core.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.oracle.Happening.ReportIn;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.Unsound;

/** What the engine has been given of one station's levels. */
final class StationDeliveries {
  static final long NEVER = Long.MIN_VALUE / 2;

  /** Data older than this is late, and raises no early warning. */
  static final double LATE_S = 30;

  /** Data this near the server's clock is fresh by any reading. */
  private static final double PROMPT_S = 3;

  final Seismometer station;

  /** When anything that might count as a sign of life last came. */
  long heardMs = NEVER;

  /** When a sound and prompt level last came. */
  long promptMs = NEVER;

  long faultMs = NEVER;

  /** When it last told of a true P wave, to this engine or one that it took over from. */
  long triggeredMs = NEVER;

  @Nullable Level newest;
  private final List<Level> levels = new ArrayList<>();

  StationDeliveries(Seismometer station) {
    this.station = station;
  }

  static boolean isPrompt(ReportIn in) {
    return Math.abs(in.ageS()) <= PROMPT_S && in.ms() - in.report().ms() <= PROMPT_S * 1000;
  }

  /** Tells whether the report is a level that has not come before. */
  boolean take(ReportIn in) {
    if (in.report() instanceof Unsound) {
      faultMs = in.ms();
      return false;
    }
    if (in.ageS() <= LATE_S) {
      heardMs = in.ms();
    }
    if (!(in.report() instanceof Level level)) {
      return false;
    }
    if (newest == null || level.ms() > newest.ms()) {
      newest = level;
      promptMs = isPrompt(in) ? in.ms() : promptMs;
    } else if (levels.contains(level)) {
      return false;
    }
    levels.add(level);
    return true;
  }

  /** Whether the level is over {@code factor} times all of the ten seconds before its own. */
  boolean rises(Level level, double factor) {
    boolean compared = false;
    for (int i = levels.size() - 1; i >= Math.max(0, levels.size() - 80); i--) {
      long earlierMs = level.ms() - levels.get(i).ms();
      if (earlierMs >= 1000 && earlierMs <= 10_000) {
        compared = true;
        if (level.gal() < factor * levels.get(i).gal()) {
          return false;
        }
      }
    }
    return compared;
  }

  /** Whether a strong level cannot be a knock: it follows a P wave, or has lasted for seconds. */
  boolean showsAnEarthquake(Level level, double leastGal) {
    if (level.ms() - triggeredMs < 45_000) {
      return true;
    }
    List<Level> lately = levels.subList(Math.max(0, levels.size() - 20), levels.size());
    return lately.stream()
            .filter(
                one ->
                    one.ms() % 1000 == 0 && level.ms() - one.ms() < 4000 && one.gal() >= leastGal)
            .count()
        == 4;
  }

  boolean worksAt(long ms) {
    return ms - promptMs <= 1500 && ms - faultMs > 20_000;
  }
}
