package org.quakebrake.core.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the checks that were made of one history, and keeps the first that failed. */
public final class OracleVerdict {
  /** A demand that was not met. */
  public record Breach(SafetyCheck check, long ms, String what) {}

  private final long[] made = new long[SafetyCheck.values().length];
  private final List<Long> laterStopsMs = new ArrayList<>();
  private final List<Long> soonerReleasesMs = new ArrayList<>();
  private @Nullable Breach first;

  /** Call it only where the check's premise holds, so that the counts mean something. */
  void demand(SafetyCheck check, long ms, boolean met, Supplier<String> what) {
    made[check.ordinal()]++;
    if (!met && (first == null || ms < first.ms())) {
      first = new Breach(check, ms, what.get());
    }
  }

  /** By how much a smaller earthquake delayed each stop that it did, within what is allowed. */
  public List<Long> laterStopsMs() {
    return laterStopsMs;
  }

  /** The same for the releases that it brought forward. */
  public List<Long> soonerReleasesMs() {
    return soonerReleasesMs;
  }

  public long timesMade(SafetyCheck check) {
    return made[check.ordinal()];
  }

  public Optional<Breach> breach() {
    return Optional.ofNullable(first);
  }
}
