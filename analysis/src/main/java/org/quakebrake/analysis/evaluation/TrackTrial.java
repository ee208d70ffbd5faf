package org.quakebrake.analysis.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.quakebrake.analysis.calibration.Grades;
import org.quakebrake.core.shaking.StretchShaking;

/** What became of the track at every hidden station. */
public final class TrackTrial {
  /** Estimates are judged from this shaking, and one of nothing counts as the least. */
  private static final double JUDGED_GAL = 5;

  private static final double LEAST_GAL = 0.1;

  /** The track at one hidden station. */
  record Site(Truth truth, boolean stopped, boolean released, double leadS, StretchShaking last) {}

  private final List<Site> sites;

  TrackTrial(List<Site> sites) {
    this.sites = sites;
  }

  /** By name. Those that the records cannot give are left out. */
  public Map<String, Double> figures() {
    Predicate<Truth> judged = truth -> truth.peakGal() >= JUDGED_GAL;
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("in_time_pct", 100 - latePercent());
    figures.put("median_lead_s", median(Truth::isStrong, Site::leadS));
    figures.put("missed_pct", percent(Truth::isStrong, site -> !site.stopped()));
    figures.put("released_shaken_pct", percent(Truth::isStrong, Site::released));
    figures.put(
        "moderate_stopped_pct",
        percent(truth -> !truth.isStrong() && !truth.isWeak(), Site::stopped));
    figures.put("weak_stopped_pct", percent(Truth::isWeak, Site::stopped));
    figures.put("log_rms", Math.sqrt(mean(judged, site -> Math.pow(logError(site), 2))));
    figures.put(
        "under_high_pct",
        percent(judged, site -> site.truth().peakGal() <= site.last().peakGalHigh()));
    figures.put(
        "median_high_ratio",
        median(judged, site -> site.last().peakGalHigh() / site.truth().peakGal()));
    figures.values().removeIf(value -> value.isNaN());
    return figures;
  }

  /** Of the track that reached the limit, the percentage that had no timely stop. */
  double latePercent() {
    return percent(Truth::isStrong, site -> site.leadS() < Outcome.LEAD_S);
  }

  /** Of the track that stayed below the limit, the percentage that was stopped. */
  double needlessPercent() {
    return percent(truth -> truth.peakGal() < Grades.STRONG_GAL, Site::stopped);
  }

  private static double logError(Site site) {
    return Math.log10(Math.max(LEAST_GAL, site.last().peakGal()) / site.truth().peakGal());
  }

  private double percent(Predicate<Truth> which, Predicate<Site> test) {
    return mean(which, site -> test.test(site) ? 100 : 0);
  }

  private double mean(Predicate<Truth> which, ToDoubleFunction<Site> value) {
    return Arrays.stream(values(which, value)).average().orElse(Double.NaN);
  }

  private double median(Predicate<Truth> which, ToDoubleFunction<Site> value) {
    return new Median().evaluate(values(which, value));
  }

  private double[] values(Predicate<Truth> which, ToDoubleFunction<Site> value) {
    return sites.stream().filter(site -> which.test(site.truth())).mapToDouble(value).toArray();
  }
}
