package org.quakebrake.core.verification.oracle;

import static org.quakebrake.core.verification.oracle.SafetyCheck.SMALLER_DELAYS_NO_STOP;
import static org.quakebrake.core.verification.oracle.SafetyCheck.SMALLER_HASTENS_NO_RELEASE;

import java.util.List;
import java.util.function.Supplier;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.Storyline;
import org.quakebrake.core.verification.world.TrueWave;

/**
 * Compares a segment's stops with and without a smaller earthquake. The P waves that it hides are
 * missing from both histories, so all that differs is the engine's doing.
 */
final class TwinComparison {
  /** One review of the engine, and one location. */
  private static final long PACE_MS = 750;

  /** Onsets that are not put down to one earthquake each need their own estimate, of 3 s. */
  private static final long LONE_ONSET_MS = 3000;

  private static final long WAIT_MS = 10_000;

  private TwinComparison() {}

  static void check(
      Storyline story,
      SegmentLedger with,
      SegmentLedger without,
      long endMs,
      OracleVerdict verdict) {
    TrueWave truth =
        story.all(Rupture.class).stream()
            .filter(quake -> !quake.name().equals(story.smaller()))
            .map(with::truth)
            .filter(wave -> wave.peakGal() >= with.limitGal())
            .findFirst()
            .orElse(null);
    List<Long> alone = without.changes;
    RailwayPlan railway = story.railway();
    if (truth == null || alone.isEmpty() || railway.publishedRules() || !railway.hasTrains(0, 0)) {
      return;
    }
    Supplier<String> both =
        () -> with.id() + " changes at " + with.changes + " ms, and alone at " + alone;
    long dueMs = alone.get(0) + LONE_ONSET_MS;
    int changes = (int) with.changes.stream().filter(ms -> ms <= dueMs).count();
    verdict.demand(SMALLER_DELAYS_NO_STOP, dueMs, changes % 2 == 1, both);
    if (changes % 2 == 0) {
      return;
    }
    long releaseMs = changes < with.changes.size() ? with.changes.get(changes) : endMs;
    long aloneMs = alone.size() > 1 ? Math.min(alone.get(1), endMs) : endMs;
    long safeMs =
        alone.size() > 1 && alone.get(1) < endMs ? truth.underMs(with.limitGal()) + WAIT_MS : endMs;
    verdict.demand(
        SMALLER_HASTENS_NO_RELEASE,
        releaseMs,
        releaseMs >= Math.min(aloneMs, safeMs) - PACE_MS,
        both);
    note(with.changes.get(changes - 1) - alone.get(0), verdict.laterStopsMs());
    note(aloneMs - releaseMs, verdict.soonerReleasesMs());
  }

  private static void note(long differenceMs, List<Long> differences) {
    if (differenceMs > PACE_MS) {
      differences.add(differenceMs);
    }
  }
}
