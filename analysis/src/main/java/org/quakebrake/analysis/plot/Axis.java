package org.quakebrake.analysis.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** One axis of a chart. Values beyond its ends are drawn at the ends. */
public record Axis(String label, double from, double to, boolean logarithmic) {
  private static final int MOST_TICKS = 8;

  public static Axis linear(String label, double from, double to) {
    return new Axis(label, from, to > from ? to : from + 1, false);
  }

  public static Axis log(String label, double from, double to) {
    return new Axis(label, from, to > from ? to : from * 10, true);
  }

  /** An axis that is centred on zero and holds all the values. */
  static Axis around(String label, double[]... values) {
    double most =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double reach = most > 0 ? 1.05 * most : 1;
    return linear(label, -reach, reach);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    double held = Math.max(from, Math.min(to, value));
    return logarithmic ? Math.log(held / from) / Math.log(to / from) : (held - from) / (to - from);
  }

  /** Round values to mark. */
  List<Double> ticks(int most) {
    List<Double> ticks = new ArrayList<>();
    if (logarithmic) {
      double[] steps = Math.log10(to / from) > 3 ? new double[] {1} : new double[] {1, 2, 5};
      for (int power = (int) Math.floor(Math.log10(from)); power <= Math.log10(to); power++) {
        for (double step : steps) {
          ticks.add(step * Math.pow(10, power));
        }
      }
    } else {
      double least = (to - from) / Math.min(most, MOST_TICKS);
      double decade = Math.pow(10, Math.floor(Math.log10(least)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(times -> times * decade)
              .filter(size -> size >= least)
              .findFirst()
              .orElse(least);
      for (long i = (long) Math.floor(from / step); i * step <= to; i++) {
        ticks.add(i * step);
      }
    }
    return ticks.stream().filter(tick -> tick >= from && tick <= to).toList();
  }

  static String text(double tick) {
    return BigDecimal.valueOf(tick).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
