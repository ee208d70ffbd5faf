package org.quakebrake.analysis.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** A chart of points, lines and marks, drawn as SVG. Series differ in shape as well as colour. */
public final class Chart {
  private static final int LEFT = 58;
  private static final int RIGHT = 14;
  private static final int TOP = 16;
  private static final int BOTTOM = 40;
  private static final int STYLES = 4;
  private static final int PIXELS_PER_TICK = 28;

  private final String title;
  private final Axis x;
  private final Axis y;
  private final int width;
  private final int height;
  private final StringBuilder drawing = new StringBuilder();
  private final StringBuilder legend = new StringBuilder();
  private int series;

  /** A square chart. */
  public Chart(String title, Axis x, Axis y) {
    this(title, x, y, 340, 340);
  }

  /** A chart whose plotting area has the given size in pixels. */
  Chart(String title, Axis x, Axis y, int width, int height) {
    this.title = title;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** Adds a series of separate points. An empty name keeps it out of the legend. */
  public Chart points(String name, double[] xs, double[] ys) {
    int style = series++ % STYLES;
    for (int i = 0; i < xs.length; i++) {
      drawing.append(symbol(style, across(xs[i]), down(ys[i])));
    }
    return key(name, symbol(style, 13, 6));
  }

  /** Adds a series that is joined by a line. */
  public Chart line(String name, double[] xs, double[] ys) {
    return path(name, "line s" + series++ % STYLES, xs, ys);
  }

  /** Adds a thin grey line to compare with. */
  public Chart guide(String name, double[] xs, double[] ys) {
    return path(name, "guide", xs, ys);
  }

  /** Adds a labelled vertical line; {@code row} keeps neighbouring labels apart. */
  public Chart mark(String label, double at, int row) {
    drawing.append(
        svg(
            "<path class='mark' d='M%.1f %dv%d'/><text class='label' x='%.1f' y='%d'>%s</text>",
            across(at), TOP, height, across(at) + 3, TOP + 11 + 13 * row, Page.escape(label)));
    return this;
  }

  /** Adds evenly spaced samples, as the least and greatest in each column of pixels. */
  Chart trace(double[] samples, double rateHz) {
    int step = Math.max(1, (int) ((x.to() - x.from()) * rateHz / width));
    int end = (int) Math.min(samples.length, x.to() * rateHz + 1);
    StringBuilder corners = new StringBuilder();
    for (int from = (int) Math.max(0, Math.ceil(x.from() * rateHz)); from < end; from += step) {
      DoubleSummaryStatistics column =
          Arrays.stream(samples, from, Math.min(end, from + step))
              .filter(Double::isFinite)
              .summaryStatistics();
      if (column.getCount() > 0) {
        corners.append(
            svg(
                "%.1f,%.1f %1$.1f,%.1f ",
                across(from / rateHz), down(column.getMin()), down(column.getMax())));
      }
    }
    drawing.append("<polyline class='trace' points='").append(corners).append("'/>");
    return this;
  }

  String html() {
    StringBuilder frame = new StringBuilder();
    for (double tick : x.ticks(width / PIXELS_PER_TICK)) {
      frame.append(
          svg(
              "<path class='grid' d='M%.1f %dv%d'/><text x='%1$.1f' y='%d' text-anchor='middle'>%s</text>",
              across(tick), TOP, height, TOP + height + 15, Axis.text(tick)));
    }
    for (double tick : y.ticks(height / PIXELS_PER_TICK)) {
      frame.append(
          svg(
              "<path class='grid' d='M%d %.1fh%d'/><text x='%d' y='%.1f' text-anchor='end'>%s</text>",
              LEFT, down(tick), width, LEFT - 5, down(tick) + 4, Axis.text(tick)));
    }
    frame.append(
        svg(
            "<rect class='frame' x='%d' y='%d' width='%d' height='%d'/>",
            LEFT, TOP, width, height));
    frame.append(
        svg(
            "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
            LEFT + width / 2, TOP + height + 33, Page.escape(x.label())));
    frame.append(
        svg(
            "<text transform='translate(13 %d) rotate(-90)' text-anchor='middle'>%s</text>",
            TOP + height / 2, Page.escape(y.label())));
    return svg(
        "<figure><figcaption>%s</figcaption><svg role='img' aria-label='%1$s' width='%d' viewBox='0 0 %2$d %d'>%s%s</svg><div class='legend'>%s</div></figure>",
        Page.escape(title), LEFT + width + RIGHT, TOP + height + BOTTOM, frame, drawing, legend);
  }

  private Chart path(String name, String style, double[] xs, double[] ys) {
    drawing.append("<polyline class='").append(style).append("' points='");
    for (int i = 0; i < xs.length; i++) {
      drawing.append(svg("%.1f,%.1f ", across(xs[i]), down(ys[i])));
    }
    drawing.append("'/>");
    return key(name, svg("<path class='%s' d='M0 6h26'/>", style));
  }

  private Chart key(String name, String sample) {
    if (!name.isEmpty()) {
      legend.append(
          svg(
              "<span><svg width='26' height='12' aria-hidden='true'>%s</svg> %s</span>",
              sample, Page.escape(name)));
    }
    return this;
  }

  private static String symbol(int style, double across, double down) {
    return style % 2 == 0
        ? svg("<circle class='dot s%d' cx='%.1f' cy='%.1f' r='2.6'/>", style, across, down)
        : svg("<path class='dot s%d' d='M%.1f %.1fl3.4 6h-6.8z'/>", style, across, down - 3.6);
  }

  private double across(double value) {
    return LEFT + width * x.share(value);
  }

  private double down(double value) {
    return TOP + height * (1 - y.share(value));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String svg(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
