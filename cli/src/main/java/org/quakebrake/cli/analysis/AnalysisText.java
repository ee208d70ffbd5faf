package org.quakebrake.cli.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.station.Detection;

/** One record's analysis, for people: its measures, then what happened in time order. */
final class AnalysisText {
  /** The estimate that is shown is the last within this time of the onset. */
  private static final double SHOWN_WINDOW_S = 3.1;

  private record Line(double atS, String text) {}

  private AnalysisText() {}

  static String of(RecordAnalysis analysis) {
    List<Line> lines = new ArrayList<>();
    for (RecordAnalysis.Trigger trigger : analysis.detections()) {
      boolean earthquake = trigger.verdict() == Detection.Verdict.EARTHQUAKE;
      lines.add(
          new Line(trigger.pS(), earthquake ? "P wave" + estimate(trigger) : "noise, ignored"));
      if (earthquake && trigger.sS() != null) {
        lines.add(new Line(trigger.sS(), "S wave"));
      }
    }
    analysis
        .orders()
        .forEach(
            order ->
                lines.add(
                    new Line(
                        order.atS(),
                        order.kind().wireName()
                            + " ("
                            + order.reason()
                            + "): "
                            + order.explanation())));
    String heading =
        String.format(
            Locale.ROOT,
            "%s  %s  %s%n  peak %.1f gal, intensity %.1f, SI %.1f kine%n",
            analysis.station(),
            analysis.start(),
            analysis.file(),
            analysis.peakGal(),
            analysis.publishedIntensity(),
            analysis.siKine());
    return heading
        + (lines.isEmpty()
            ? String.format("  no trigger%n")
            : lines.stream()
                .sorted(Comparator.comparingDouble(Line::atS))
                .map(line -> String.format(Locale.ROOT, "  %7.2f s  %s%n", line.atS(), line.text()))
                .collect(Collectors.joining()));
  }

  private static String estimate(RecordAnalysis.Trigger trigger) {
    return trigger.estimates().stream()
        .filter(estimate -> estimate.atS() - trigger.pS() <= SHOWN_WINDOW_S)
        .reduce((earlier, later) -> later)
        .map(
            estimate ->
                String.format(
                    Locale.ROOT,
                    ": M%.1f at %.0f km%s, after %.1f s",
                    estimate.magnitude(),
                    estimate.distanceKm(),
                    estimate.backAzimuthDeg() == null
                        ? ""
                        : String.format(Locale.ROOT, " towards %.0f°", estimate.backAzimuthDeg()),
                    estimate.atS() - trigger.pS()))
        .orElse("");
  }
}
