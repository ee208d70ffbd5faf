package org.quakebrake.core.verification;

import static org.quakebrake.core.verification.oracle.SafetyCheck.NEEDLESS_STOP_RELEASED;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.LongStream;
import org.quakebrake.core.verification.oracle.OracleVerdict;
import org.quakebrake.core.verification.oracle.SafetyCheck;
import org.quakebrake.core.verification.world.RandomStorylines;

/** Judges the histories of a range of seeds, and counts what was checked and what failed. */
final class HistoryBatch {
  private static final int CHUNK = 500;

  /** Where the rules cannot tell, a needless stop is rightly left to a dispatcher; but seldom. */
  private static final double MOST_NEEDLESS_KEPT = 0.05;

  private final long[] checks = new long[SafetyCheck.values().length];
  private final long[] histories = new long[SafetyCheck.values().length];
  private final Map<SafetyCheck, List<Long>> failures = new EnumMap<>(SafetyCheck.class);
  private final LongSummaryStatistics laterStops = new LongSummaryStatistics();
  private final LongSummaryStatistics soonerReleases = new LongSummaryStatistics();
  private long played;

  /** Takes {@code simulate [COUNT [FIRST_SEED]]} or {@code replay SEED...}. */
  public static void main(String[] arguments) {
    if (arguments[0].equals("replay")) {
      for (String seed : List.of(arguments).subList(1, arguments.length)) {
        System.out.println(HistoryNarrator.tell(RandomStorylines.of(Long.parseLong(seed))));
      }
      return;
    }
    long count = arguments.length > 1 ? Long.parseLong(arguments[1]) : 100_000;
    long first = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
    HistoryBatch batch = new HistoryBatch();
    for (long from = first; from < first + count; from += CHUNK) {
      LongStream.range(from, Math.min(from + CHUNK, first + count)).parallel().forEach(batch::play);
      System.err.println(batch.played + " histories; failed: " + batch.failures);
    }
    System.out.print(batch.table());
    System.exit(batch.failedSeeds().isEmpty() ? 0 : 1);
  }

  void play(long seed) {
    count(seed, HistoryRun.judge(RandomStorylines.of(seed)));
  }

  private synchronized void count(long seed, OracleVerdict verdict) {
    played++;
    verdict.laterStopsMs().forEach(laterStops::accept);
    verdict.soonerReleasesMs().forEach(soonerReleases::accept);
    for (SafetyCheck check : SafetyCheck.values()) {
      checks[check.ordinal()] += verdict.timesMade(check);
      histories[check.ordinal()] += Long.signum(verdict.timesMade(check));
    }
    verdict
        .breach()
        .ifPresent(
            breach -> failures.computeIfAbsent(breach.check(), any -> new ArrayList<>()).add(seed));
  }

  long historiesThatMade(SafetyCheck check) {
    return histories[check.ordinal()];
  }

  List<Long> failedSeeds() {
    double allowed = MOST_NEEDLESS_KEPT * historiesThatMade(NEEDLESS_STOP_RELEASED);
    return failures.entrySet().stream()
        .filter(each -> each.getKey() != NEEDLESS_STOP_RELEASED || each.getValue().size() > allowed)
        .flatMap(each -> each.getValue().stream())
        .sorted()
        .toList();
  }

  private String table() {
    String row = "%-28s %10s %10s %7s  %s%n";
    StringBuilder table = new StringBuilder();
    table.append(String.format(Locale.ROOT, row, "check", "histories", "times", "failed", "seeds"));
    for (SafetyCheck check : SafetyCheck.values()) {
      List<Long> seeds = failures.getOrDefault(check, List.of()).stream().sorted().toList();
      table.append(
          String.format(
              Locale.ROOT,
              row,
              check,
              histories[check.ordinal()],
              checks[check.ordinal()],
              seeds.size(),
              seeds.isEmpty() ? "" : seeds.subList(0, Math.min(8, seeds.size()))));
    }
    return table
        + within("Stops delayed", laterStops)
        + within("Releases brought forward", soonerReleases)
        + played
        + " histories, "
        + failedSeeds().size()
        + " failed\n";
  }

  private static String within(String what, LongSummaryStatistics ms) {
    return String.format(
        Locale.ROOT,
        "%s by a smaller earthquake, within what is allowed: %d, by at most %.2f s%n",
        what,
        ms.getCount(),
        Math.max(0, ms.getMax()) / 1e3);
  }
}
