package org.quakebrake.web.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quakebrake.core.detection.OnsetTrace;

/**
 * A curve in a box of {@value #SIZE} by {@value #SIZE}, which the page stretches to fit.
 *
 * @param reference a second, dashed curve; may be empty
 * @param peak the largest value drawn
 * @param marks upright lines
 * @param ticks the labels of the axis below it
 */
public record Plot(
    String curve, String reference, double peak, List<Mark> marks, List<Mark> ticks) {
  public static final int SIZE = 1000;
  private static final double MIDDLE = SIZE / 2.0;
  private static final double FILL = 0.92;
  private static final int COLUMNS = 500;
  private static final int MOST_TICKS = 7;

  /** A label, and its place across the plot. */
  public record Mark(String label, double percent) {}

  /** Samples around their mean. Each column keeps its extremes, so that no peak is lost. */
  public static Plot trace(double[] samples, double fromS, double toS, Map<String, Double> marksS) {
    double mean = Arrays.stream(samples).filter(Double::isFinite).average().orElse(0);
    double[] motion =
        Arrays.stream(samples).map(gal -> Double.isFinite(gal) ? gal - mean : 0).toArray();
    double peak = peak(motion);
    int width = Math.max(1, motion.length / COLUMNS);
    StringBuilder path = new StringBuilder();
    for (int from = 0; from < motion.length; from += width) {
      DoubleSummaryStatistics column =
          Arrays.stream(motion, from, Math.min(motion.length, from + width)).summaryStatistics();
      double x = (double) SIZE * from / motion.length;
      point(path, x, MIDDLE - MIDDLE * share(column.getMax(), peak));
      if (width > 1) {
        point(path, x, MIDDLE - MIDDLE * share(column.getMin(), peak));
      }
    }
    List<Mark> marks =
        marksS.entrySet().stream()
            .map(mark -> new Mark(mark.getKey(), 100 * (mark.getValue() - fromS) / (toS - fromS)))
            .filter(mark -> mark.percent() >= 0 && mark.percent() <= 100)
            .toList();
    return new Plot(path.toString(), "", peak, marks, ticks(fromS, toS, "s"));
  }

  /** The envelope of the first seconds, with the fitted curve as the reference. */
  public static Plot envelope(OnsetTrace trace) {
    double[] timeS = trace.timeS();
    double endS = peak(timeS);
    double peak = Math.max(peak(trace.envelopeGal()), peak(trace.fittedGal()));
    Function<double[], String> curve =
        gal -> {
          StringBuilder path = new StringBuilder();
          for (int i = 0; i < gal.length; i++) {
            point(path, SIZE * timeS[i] / endS, SIZE - SIZE * share(gal[i], peak));
          }
          return path.toString();
        };
    return new Plot(
        curve.apply(trace.envelopeGal()),
        curve.apply(trace.fittedGal()),
        peak,
        List.of(),
        ticks(0, endS, "s"));
  }

  /** The ground's path seen from above, with the direction to the epicentre as the reference. */
  public static Plot particleMotion(OnsetTrace trace) {
    double peak = Math.max(peak(trace.north()), peak(trace.east()));
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < Math.min(trace.north().length, trace.east().length); i++) {
      point(
          path,
          MIDDLE + MIDDLE * share(trace.east()[i], peak),
          MIDDLE - MIDDLE * share(trace.north()[i], peak));
    }
    StringBuilder direction = new StringBuilder();
    Double azimuthDeg = trace.backAzimuthDeg();
    if (azimuthDeg != null) {
      double azimuth = Math.toRadians(azimuthDeg);
      point(direction, MIDDLE, MIDDLE);
      point(direction, MIDDLE + MIDDLE * Math.sin(azimuth), MIDDLE - MIDDLE * Math.cos(azimuth));
    }
    return new Plot(path.toString(), direction.toString(), peak, List.of(), List.of());
  }

  /** Round values: steps of 1, 2 or 5 times a power of ten. */
  public static List<Mark> ticks(double from, double to, String unit) {
    double span = to - from;
    if (span <= 0) {
      return List.of();
    }
    double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5)
                .filter(n -> span / (n * decade) <= MOST_TICKS)
                .findFirst()
                .orElse(10);
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
        .mapToObj(
            n ->
                new Mark(
                    String.format(Locale.ROOT, step < 1 ? "%.1f %s" : "%.0f %s", n * step, unit),
                    100 * (n * step - from) / span))
        .toList();
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private static double share(double value, double peak) {
    return peak == 0 ? 0 : FILL * value / peak;
  }

  public static void point(StringBuilder path, double x, double y) {
    path.append(path.isEmpty() ? 'M' : ' ').append(Math.round(x)).append(',').append(Math.round(y));
  }
}
