package org.quakebrake.cli.bench;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One measurement.
 *
 * @param beside what it is to be compared with, in words
 * @param met missing where there is no target
 */
record BenchResult(
    String measure,
    double value,
    String unit,
    String beside,
    String target,
    @Nullable Boolean met) {

  static BenchResult of(String measure, double value, String unit) {
    return new BenchResult(measure, value, unit, "", "", null);
  }

  BenchResult beside(String baseline, double baselineValue) {
    return new BenchResult(
        measure, value, unit, baseline + ": " + spell(baselineValue), target, met);
  }

  BenchResult atMost(double bound) {
    return new BenchResult(measure, value, unit, beside, "<= " + spell(bound), value <= bound);
  }

  BenchResult atLeast(double bound) {
    return new BenchResult(measure, value, unit, beside, ">= " + spell(bound), value >= bound);
  }

  String line() {
    String verdict = met == null ? "" : (met ? "meets " : "MISSES ") + target;
    return String.format(
            Locale.ROOT, "%-52s %9s %-9s %-18s %s", measure, spell(value), unit, verdict, beside)
        .stripTrailing();
  }

  private static String spell(double number) {
    boolean whole = Math.abs(number) >= 100 || number == Math.rint(number);
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%.2f", number);
  }
}
