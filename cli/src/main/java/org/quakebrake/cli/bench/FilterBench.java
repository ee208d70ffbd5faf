package org.quakebrake.cli.bench;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.FourthOrder;
import org.quakebrake.core.signal.IntegerFilter;
import org.quakebrake.core.synthetic.Ground;

/** The integer-only filters beside the floating-point ones. */
final class FilterBench {
  private static final int SAMPLES = 1 << 22;

  private FilterBench() {}

  static void run(Consumer<BenchResult> figures) {
    double[] gal = new SplittableRandom(1).doubles(SAMPLES, -100, 100).toArray();
    int[] counts =
        Arrays.stream(gal)
            .mapToInt(sample -> (int) (sample * IntegerFilter.COUNTS_PER_GAL))
            .toArray();
    new TreeMap<>(
            Map.of(
                "alarm",
                FourthOrder.alarm(Ground.RATE_HZ),
                "intensity",
                FourthOrder.intensity(Ground.RATE_HZ)))
        .forEach(
            (name, design) ->
                figures.accept(
                    BenchResult.of(
                            "Integer " + name + " filter",
                            Cost.bestSeconds(() -> sum(design.integer(), counts)) * 1e9 / SAMPLES,
                            "ns/sample")
                        .beside(
                            "floating point",
                            Cost.bestSeconds(() -> sum(design.floating(), gal)) * 1e9 / SAMPLES)));
  }

  private static long sum(IntegerFilter filter, int[] counts) {
    long sum = 0;
    for (int count : counts) {
      sum += filter.nextCount(count);
    }
    return sum;
  }

  private static double sum(Filter filter, double[] gal) {
    double sum = 0;
    for (double sample : gal) {
      sum += filter.next(sample);
    }
    return sum;
  }
}
