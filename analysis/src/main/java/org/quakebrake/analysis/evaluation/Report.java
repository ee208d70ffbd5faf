package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quakebrake.analysis.calibration.Grades;
import org.quakebrake.analysis.plot.Axis;
import org.quakebrake.analysis.plot.Chart;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.analysis.simulation.RecordAnalysis;

/** An evaluation as one HTML page. */
public final class Report {
  private static final List<Trial.Kind> COMPARED =
      List.of(Trial.Kind.ALONE, Trial.Kind.TOGETHER, Trial.Kind.PUBLISHED);
  private static final List<AccuracyMeasure> RELEASE_FIGURES =
      List.of(
          AccuracyMeasure.WRONG_RELEASES,
          AccuracyMeasure.NEEDLESS,
          AccuracyMeasure.NEEDLESS_CLEARED,
          AccuracyMeasure.IN_TIME);

  private final Evaluation evaluation;
  private final Page page = new Page("QuakeBrake accuracy");

  private Report(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  public static String html(Evaluation evaluation) {
    Report report = new Report(evaluation);
    report.figures();
    Trial alone = evaluation.trial(Trial.Kind.ALONE);
    if (!alone.outcomes(Truth::isStrong).isEmpty()) {
      report.warnings();
    }
    evaluation.track().ifPresent(track -> TrackReport.write(evaluation, track, report.page));
    report.releases();
    if (!alone.outcomes(Truth::isLocal).isEmpty()) {
      report.estimates();
    }
    if (!alone.outcomes(Truth::hasDirection).isEmpty()) {
      report.directions();
    }
    report.definitions();
    return report.page.html();
  }

  private void figures() {
    page.paragraph(evaluation.summary());
    Map<String, String> changes = evaluation.settings().changes();
    if (!changes.isEmpty()) {
      page.paragraph(
          "Settings that differ from the defaults: " + String.join(", ", changes.keySet()) + ".");
    }
    page.table(evaluation.table());
  }

  private void warnings() {
    page.heading("Warning time");
    Chart leads =
        new Chart(
            "Warning before 40 gal",
            Axis.linear("seconds of warning", 0, 20),
            Axis.linear("% of strong records with at least that", 0, 100));
    Chart byDistance =
        new Chart(
            "Warning by distance",
            Axis.log("distance, km", 1, 500),
            Axis.linear("seconds of warning", 0, 40));
    Chart trade =
        new Chart(
            "Missed against needless stops",
            Axis.linear("% of weak records stopped", 0, 20),
            Axis.linear("% of strong records without 2 s of warning", 0, 100));
    double[] seconds = IntStream.rangeClosed(1, 200).mapToDouble(step -> step / 10.0).toArray();
    for (Trial.Kind kind : COMPARED) {
      Trial trial = evaluation.trial(kind);
      leads.line(
          kind.title(),
          seconds,
          Arrays.stream(seconds)
              .map(least -> trial.percent(Truth::isStrong, outcome -> outcome.leadS() >= least))
              .toArray());
      List<Outcome> placed = trial.outcomes(truth -> truth.isStrong() && truth.distanceKm() >= 0);
      byDistance.points(
          kind.title(),
          values(placed, outcome -> outcome.truth().distanceKm()),
          values(placed, Outcome::leadS));
      trade.points(
          kind.title(),
          new double[] {AccuracyMeasure.NEEDLESS.of(trial)},
          new double[] {100 - AccuracyMeasure.IN_TIME.of(trial)});
    }
    leads.mark("in time", Outcome.LEAD_S, 24);
    if (evaluation.trial(Trial.Kind.ALONE).outcomes(Truth::isWeak).isEmpty()) {
      page.charts(leads, byDistance);
    } else {
      TradeOff curve = new TradeOff(evaluation.folds());
      page.charts(
          leads,
          byDistance,
          trade.guide(
              "On-site prediction alone, at 5 to 300 gal",
              curve.needlessPercent(),
              curve.missedPercent()));
    }
  }

  private void releases() {
    page.heading("Guarded and published release rules");
    page.paragraph("One station's stops, released with and without the guards.");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Figure", "guarded", "published"));
    for (AccuracyMeasure figure : RELEASE_FIGURES) {
      rows.add(
          List.of(
              figure.key(),
              figure.text(evaluation.trial(Trial.Kind.ALONE)),
              figure.text(evaluation.trial(Trial.Kind.UNGUARDED))));
    }
    page.table(rows);
    page.charts(
        releaseChart("guarded", Trial.Kind.ALONE), releaseChart("published", Trial.Kind.UNGUARDED));
  }

  private Chart releaseChart(String policy, Trial.Kind kind) {
    Chart chart =
        new Chart(
            "First releases, " + policy,
            Axis.log("the record's peak, gal", 1, 1000),
            Axis.linear("seconds from the stop to the release", 0, 80));
    for (boolean strong : new boolean[] {false, true}) {
      List<Outcome> released =
          evaluation.trial(kind).outcomes(truth -> truth.isStrong() == strong).stream()
              .filter(
                  outcome ->
                      outcome.analysis().orders().size() > 1
                          && (!strong || outcome.wasWronglyReleased()))
              .toList();
      chart.points(
          strong ? "wrong" : "right",
          values(released, outcome -> outcome.truth().peakGal()),
          values(
              released,
              outcome ->
                  outcome.analysis().orders().get(1).atS()
                      - outcome.analysis().orders().get(0).atS()));
    }
    return chart.mark("limit", Grades.STRONG_GAL, 0);
  }

  private void estimates() {
    page.heading("Distance, 2 s after the P wave");
    scatters(
        2,
        Axis.log("true, km", 1, 500),
        Axis.log("estimated, km", 1, 500),
        Truth::distanceKm,
        RecordAnalysis.Estimate::distanceKm);
    page.heading("Magnitude, 3 s after the P wave");
    scatters(
        3,
        Axis.linear("true", 3, 8),
        Axis.linear("estimated", 3, 8),
        Truth::magnitude,
        RecordAnalysis.Estimate::magnitude);
  }

  /** An estimate against its truth, in one chart for each of the compared trials. */
  private void scatters(
      double afterS,
      Axis x,
      Axis y,
      ToDoubleFunction<Truth> truth,
      ToDoubleFunction<RecordAnalysis.Estimate> estimate) {
    double[] ends = {x.from(), x.to()};
    List<Chart> charts = new ArrayList<>();
    for (Trial.Kind kind : COMPARED) {
      List<Outcome> estimated =
          evaluation.trial(kind).outcomes(Truth::isLocal).stream()
              .filter(outcome -> outcome.estimate(afterS).isPresent())
              .toList();
      double[] truths = values(estimated, outcome -> truth.applyAsDouble(outcome.truth()));
      double[] estimates =
          values(
              estimated, outcome -> estimate.applyAsDouble(outcome.estimate(afterS).orElseThrow()));
      charts.add(new Chart(kind.title(), x, y).guide("", ends, ends).points("", truths, estimates));
    }
    page.charts(charts.toArray(Chart[]::new));
  }

  private void directions() {
    page.heading("Direction");
    page.paragraph(
        "The percentage of records by one station's error, for each window. Every record weighs the same here, and one with no direction counts in the last band.");
    page.table(DirectionTable.of(evaluation.trial(Trial.Kind.ALONE), evaluation.settings()));
  }

  private void definitions() {
    page.heading("What the figures mean");
    page.paragraph(
        "Each record guards one imaginary segment, which neither a timetable nor a history releases. 'Network' joins the records that overlap in time. 'Unguarded' sets release.policy=published. 'Published methods' also uses the published formulas and damage area, and no on-site prediction.");
    page.paragraph(
        "Estimates are judged on records of 2 gal or more, from magnitude 3.5 and within 200 km. An earthquake weighs as the square root of its number of records. A missing estimate counts as an error of 0.5 in log distance, 1.5 in magnitude and 180° in direction. Points beyond a chart's edge are drawn on it.");
    evaluation.figures().forEach(figure -> page.paragraph(figure.key() + ": " + figure.meaning()));
  }

  private static double[] values(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).toArray();
  }
}
