package org.quakebrake.analysis.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quakebrake.analysis.report.PdfCanvas.Box;
import org.quakebrake.analysis.report.PdfCanvas.Dot;
import org.quakebrake.analysis.report.PdfCanvas.Lettering;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.shaking.StretchShaking;

/** One line's shaking by kilometre, on a logarithmic scale, with its tasks beneath. */
final class ShakingFigure {
  static final double HEIGHT = 200;
  private static final Lettering LABEL = new Lettering(7, PdfCanvas.MUTED, false);
  private static final Lettering NAME = new Lettering(9, PdfCanvas.INK, true);
  private static final int BAND = 0xcfd9e4;
  private static final int MEDIAN = 0x1f3f66;
  private static final int LIMIT = 0xb3261e;
  private static final int MOST_TICKS = 14;
  private static final double TASK_ROW = 10;
  private static final List<Measured.Inspection> METHODS =
      List.of(
          Measured.Inspection.FULL_LINE,
          Measured.Inspection.SPOT_CHECK,
          Measured.Inspection.SLOW_RUN);

  private final PdfCanvas canvas;
  private final ReportWords words;
  private final List<StretchShaking> stretches;
  private final Box plot;
  private final double kmFrom;
  private final double kmTo;
  private final int decades;

  /** Takes at least one stretch, all of one line. */
  ShakingFigure(PdfCanvas canvas, Box box, ReportWords words, List<StretchShaking> stretches) {
    this.canvas = canvas;
    this.words = words;
    this.stretches = stretches;
    plot = new Box(box.x() + 66, box.y() + 50, box.width() - 74, box.height() - 68);
    kmFrom = stretches.stream().mapToDouble(StretchShaking::kmFrom).min().orElseThrow();
    kmTo =
        Math.max(
            kmFrom + 1, stretches.stream().mapToDouble(StretchShaking::kmTo).max().orElseThrow());
    double highest =
        stretches.stream().mapToDouble(StretchShaking::peakGalHigh).max().orElseThrow();
    decades = (int) Math.ceil(Math.log10(Math.max(100, highest)));
  }

  void draw(String name, ToDoubleFunction<String> limitGal, List<InspectionTask> tasks)
      throws IOException {
    canvas.text(plot.x(), plot.top() + 6, name, NAME);
    for (StretchShaking stretch : stretches) {
      double low = y(stretch.peakGalLow());
      canvas.fill(
          span(stretch.kmFrom(), stretch.kmTo(), low, y(stretch.peakGalHigh()) - low), BAND);
    }
    axes();
    steps(stretch -> limitGal.applyAsDouble(stretch.segment()), LIMIT, 0.7);
    steps(StretchShaking::peakGal, MEDIAN, 1.1);
    for (int row = 0; row < METHODS.size(); row++) {
      double y = plot.y() - 24 - row * TASK_ROW;
      canvas.textEndingAt(plot.x() - 4, y, words.name("method", METHODS.get(row)), LABEL);
      canvas.line(plot.x(), y + 2.5, plot.right(), y + 2.5, PdfCanvas.RULE, 0.3);
      for (InspectionTask task : tasks) {
        if (task.due().method() == METHODS.get(row)
            && task.site().kmTo() >= kmFrom
            && task.site().kmFrom() <= kmTo) {
          canvas.fill(span(task.site().kmFrom(), task.site().kmTo(), y, 5), PdfCanvas.MUTED);
        }
      }
    }
  }

  private void axes() throws IOException {
    for (int decade = 0; decade <= decades; decade++) {
      double gal = Math.pow(10, decade);
      canvas.line(plot.x(), y(gal), plot.right(), y(gal), PdfCanvas.RULE, 0.3);
      canvas.textEndingAt(plot.x() - 4, y(gal) - 2.5, ReportWords.number(gal, 0) + " gal", LABEL);
    }
    double step = roundStep((kmTo - kmFrom) / MOST_TICKS);
    for (long tick = (long) Math.ceil(kmFrom / step); tick * step <= kmTo; tick++) {
      double x = x(tick * step);
      canvas.line(x, plot.y(), x, plot.y() - 3, PdfCanvas.MUTED, 0.5);
      canvas.textAround(x, plot.y() - 11, ReportWords.number(tick * step, 0), LABEL);
    }
    canvas.textEndingAt(plot.x() - 12, plot.y() - 11, "km", LABEL);
    canvas.stroke(plot.outline(), PdfCanvas.MUTED, 0.5);
  }

  /** The least of 1, 2, 5, 10, 20 and so on that is at least {@code least}. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }

  /** A stepped line, broken wherever the line has no track. */
  private void steps(ToDoubleFunction<StretchShaking> gal, int colour, double width)
      throws IOException {
    List<Dot> run = new ArrayList<>();
    double reachedKm = kmFrom;
    for (StretchShaking stretch : stretches) {
      if (Math.abs(stretch.kmFrom() - reachedKm) > 0.01) {
        canvas.stroke(run, colour, width);
        run.clear();
      }
      double y = y(gal.applyAsDouble(stretch));
      run.add(new Dot(x(stretch.kmFrom()), y));
      run.add(new Dot(x(stretch.kmTo()), y));
      reachedKm = stretch.kmTo();
    }
    canvas.stroke(run, colour, width);
  }

  /** A little wider than it should be, so that a point shows and neighbours leave no seam. */
  private Box span(double from, double to, double y, double height) {
    return new Box(x(from) - 0.3, y, x(to) - x(from) + 0.6, height);
  }

  private double x(double km) {
    return plot.x() + plot.width() * Math.max(0, Math.min(1, (km - kmFrom) / (kmTo - kmFrom)));
  }

  private double y(double gal) {
    return plot.y() + plot.height() * Math.min(1, Math.log10(Math.max(1, gal)) / decades);
  }
}
