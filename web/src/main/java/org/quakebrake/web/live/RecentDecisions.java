package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.trigger.TriggerFilter;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.web.cancellation.LiftedHolds;

/**
 * The latest releases and ignored triggers. They are read from the database in the background, so
 * that the Live page shows the last that it knew instead of waiting.
 */
@Named
@ApplicationScoped
public class RecentDecisions {
  private static final int LIFTED_HOLDS = 30;
  private static final int IGNORED = 5;

  /** Lifted holds, or else a trigger that was judged to be noise. */
  public record Decision(Instant at, @Nullable LiftedHolds lifted, @Nullable Detection noise) {
    /** The tests that spoke against an earthquake. */
    public List<Detection.NoiseTest> failedTests() {
      return noise == null
          ? List.of()
          : noise.tests().stream().filter(test -> !test.passed()).toList();
    }
  }

  @Inject DatabaseHealth database;
  @Inject Holds holds;
  @Inject Orders orders;
  @Inject Triggers triggers;

  private volatile List<Decision> all = List.of();

  /** Newest first. */
  public List<Decision> getAll() {
    return all;
  }

  void reload() {
    if (database.up()) {
      Stream<Decision> releases =
          lastLifted().stream().map(lifted -> new Decision(lifted.at(), lifted, null));
      Stream<Decision> ignored =
          triggers
              .search(new TriggerFilter(null, Detection.Verdict.NOISE, false), 0, IGNORED)
              .stream()
              .map(trigger -> new Decision(trigger.detection().onset(), null, trigger.detection()));
      all =
          Stream.concat(releases, ignored)
              .sorted(Comparator.comparing(Decision::at).reversed())
              .toList();
    }
  }

  private List<LiftedHolds> lastLifted() {
    List<Hold> last = holds.lastLifted(LIFTED_HOLDS);
    if (last.isEmpty()) {
      return List.of();
    }
    Instant earliest = Objects.requireNonNull(last.get(last.size() - 1).lift()).at();
    return LiftedHolds.of(last, orders.releasesSince(earliest));
  }
}
