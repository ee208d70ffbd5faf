package org.quakebrake.analysis.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.detection.OnsetTrace;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

/**
 * Draws one record with its picks and orders, and each trigger's envelope fit and particle motion.
 */
public final class RecordPlot {
  private static final int WIDE = 1140;
  private static final int TRACE_HEIGHT = 120;
  private static final int MOST_TRIGGERS = 8;
  private static final double BEFORE_ONSET_S = 1;
  private static final double AFTER_ONSET_S = 3;

  private final Frame samples;
  private final RecordAnalysis analysis;
  private final Settings settings;
  private final Page page;

  private RecordPlot(Frame samples, RecordAnalysis analysis, Settings settings) {
    this.samples = samples;
    this.analysis = analysis;
    this.settings = settings;
    page = new Page(analysis.station() + ", from " + analysis.start());
  }

  public static String html(Recording recording, RecordAnalysis analysis, Settings settings) {
    RecordPlot plot = new RecordPlot(recording.samples(), analysis, settings);
    plot.overview();
    plot.orders();
    // Earthquakes first, so that a noisy record's many triggers do not crowd them out.
    analysis.detections().stream()
        .sorted(Comparator.comparing(trigger -> trigger.verdict() != Detection.Verdict.EARTHQUAKE))
        .limit(MOST_TRIGGERS)
        .sorted(Comparator.comparingDouble(RecordAnalysis.Trigger::pS))
        .forEach(plot::trigger);
    if (analysis.detections().size() > MOST_TRIGGERS) {
      plot.page.paragraph(
          (analysis.detections().size() - MOST_TRIGGERS)
              + " more triggers are marked above and not drawn.");
    }
    return plot.page.html();
  }

  private void overview() {
    page.paragraph(
        analysis.file()
            + ": peak "
            + Page.number(analysis.peakGal(), 1)
            + " gal, JMA intensity "
            + Page.number(analysis.publishedIntensity(), 1)
            + ", SI "
            + Page.number(analysis.siKine(), 1)
            + " kine.");
    Chart up = channel("Up", samples.ud());
    Chart north = channel("North", samples.ns());
    Chart east = channel("East", samples.ew());
    for (RecordAnalysis.Trigger trigger : analysis.detections()) {
      up.mark(trigger.verdict() == Detection.Verdict.EARTHQUAKE ? "P" : "noise", trigger.pS(), 0);
      Double sS = trigger.sS();
      if (sS != null) {
        north.mark("S", sS, 0);
      }
    }
    analysis
        .orders()
        .forEach(
            order ->
                east.mark(
                    order.kind().wireName(), order.atS(), order.kind() == Order.Kind.STOP ? 0 : 1));
    page.charts(up, north, east);
  }

  private Chart channel(String name, double[] gal) {
    double[] centred = centred(gal, 0, gal.length);
    return new Chart(
            gal.length == 0 ? name + " (dead channel)" : name,
            Axis.linear("seconds", 0, samples.length() / samples.rateHz()),
            Axis.around("gal", centred),
            WIDE,
            TRACE_HEIGHT)
        .trace(centred, samples.rateHz());
  }

  private void orders() {
    page.heading("Orders");
    if (analysis.orders().isEmpty()) {
      page.paragraph("None.");
    }
    for (RecordAnalysis.Decision order : analysis.orders()) {
      page.paragraph(
          Page.number(order.atS(), 2)
              + " s, "
              + order.kind().wireName()
              + ", "
              + order.reason()
              + ". "
              + order.explanation());
    }
  }

  private void trigger(RecordAnalysis.Trigger trigger) {
    page.heading(
        (trigger.verdict() == Detection.Verdict.EARTHQUAKE ? "Earthquake" : "Noise")
            + " at "
            + Page.number(trigger.pS(), 2)
            + " s");
    OnsetTrace trace =
        OnsetTrace.of(samples, Seconds.after(samples.start(), trigger.pS()), settings);
    if (trace.timeS().length > 0) {
      page.charts(onset(trigger), envelope(trace), motion(trace));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Seconds after P", "Distance, km", "Magnitude", "Direction, °"));
    double nextS = 0;
    for (RecordAnalysis.Estimate estimate : trigger.estimates()) {
      double afterS = estimate.atS() - trigger.pS();
      if (afterS >= nextS) {
        rows.add(
            List.of(
                Page.number(afterS, 1),
                Page.number(estimate.distanceKm(), 0),
                Page.number(estimate.magnitude(), 1),
                Page.number(estimate.backAzimuthDeg(), 0)));
        nextS = Math.max(Math.floor(afterS + 0.05) + 0.95, 1.4 * afterS);
      }
    }
    if (rows.size() > 1) {
      page.table(rows);
    }
  }

  private Chart onset(RecordAnalysis.Trigger trigger) {
    double fromS = Math.max(0, trigger.pS() - BEFORE_ONSET_S);
    int from = (int) (fromS * samples.rateHz());
    int to = (int) Math.min(samples.ud().length, (trigger.pS() + AFTER_ONSET_S) * samples.rateHz());
    double[] centred = centred(samples.ud(), from, to);
    return new Chart(
            "The onset, upward",
            Axis.linear("seconds", fromS, trigger.pS() + AFTER_ONSET_S),
            Axis.around("gal", Arrays.copyOfRange(centred, from, to)))
        .trace(centred, samples.rateHz())
        .mark("P", trigger.pS(), 0);
  }

  private static Chart envelope(OnsetTrace trace) {
    double top =
        Math.max(
            Axis.around("", trace.envelopeGal()).to(), Axis.around("", trace.fittedGal()).to());
    return new Chart(
            "The envelope and its fit",
            Axis.linear("seconds after P", 0, trace.timeS()[trace.timeS().length - 1]),
            Axis.linear("gal", 0, top))
        .line("envelope", trace.timeS(), trace.envelopeGal())
        .line(
            "B·t·exp(−A·t), A = "
                + Page.number(trace.envelopeA(), 2)
                + " /s, B = "
                + Page.number(trace.envelopeB(), 2)
                + " gal/s",
            trace.timeS(),
            trace.fittedGal());
  }

  private static Chart motion(OnsetTrace trace) {
    double reach = Axis.around("", trace.east(), trace.north()).to();
    Chart chart =
        new Chart(
                "Particle motion in the direction window",
                Axis.linear("east, relative", -1, 1),
                Axis.linear("north, relative", -1, 1))
            .line(
                "ground",
                Arrays.stream(trace.east()).map(east -> east / reach).toArray(),
                Arrays.stream(trace.north()).map(north -> north / reach).toArray());
    Double azimuthDeg = trace.backAzimuthDeg();
    if (azimuthDeg != null) {
      double azimuth = Math.toRadians(azimuthDeg);
      chart.line(
          "towards the epicentre, " + Page.number(azimuthDeg, 0) + "°",
          new double[] {0, Math.sin(azimuth)},
          new double[] {0, Math.cos(azimuth)});
    }
    return chart;
  }

  /** The whole channel, less its mean between two samples. */
  private static double[] centred(double[] gal, int from, int to) {
    double offset = Arrays.stream(gal, from, to).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(gal).map(value -> value - offset).toArray();
  }
}
