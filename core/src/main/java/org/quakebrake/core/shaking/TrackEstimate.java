package org.quakebrake.core.shaking;

import static org.quakebrake.core.shaking.StretchShaking.rounded;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.SourceEstimate;

/** One earthquake's shaking everywhere, from its source and its stations at one moment. */
final class TrackEstimate {
  /** The standard deviations from a median to its 5% and 95% bounds. Real tails are long. */
  private static final double BOUND = 1.8;

  /** A block whose trend, with the stations' worst excess, is this far under its limit is safe. */
  private static final double OUT_OF_REACH = 1.5;

  /** No ground shakes this much less than its neighbours. */
  private static final double DEAF = 1;

  /** The scatter of log10 of the SI value, and of the intensity, about what a peak implies. */
  private static final double SI_SCATTER = 0.15;

  private static final double INTENSITY_SCATTER = 0.18;

  /** A station's ground is judged only from this many others, and from more than noise. */
  private static final int LEAST_STATIONS_TO_LEARN = 6;

  private static final double LEAST_GAL_TO_LEARN = 1;

  private final TrackGrid grid;
  private final SourceTrend trend;
  private final List<StationDeparture> used;
  private final @Nullable StationDeparture[] byStation;
  private final TrendCorrection correction;
  private final LocalKriging kriging;

  TrackEstimate(TrackGrid grid, SourceTrend trend, List<StationDeparture> departures) {
    this.grid = grid;
    this.trend = trend;
    TrendCorrection first =
        new TrendCorrection(
            grid,
            departures.stream()
                .filter(each -> !each.atLeast() && each.seen().hasTriggered())
                .toList());
    used =
        departures.stream()
            .filter(each -> counts(each, each.value() - first.at(each.terms())))
            .toList();
    correction = new TrendCorrection(grid, used);
    byStation = new StationDeparture[grid.seismometers().size()];
    used.forEach(each -> byStation[each.station().index()] = each);
    kriging = new LocalKriging(grid, trend, correction);
  }

  /**
   * A lower bound counts only where it is above what the others lead one to expect. A station that
   * hardly feels a confirmed earthquake is broken, and must not vouch for its neighbours.
   */
  private boolean counts(StationDeparture station, double excess) {
    return station.atLeast() ? excess > 0 : excess > -DEAF || trend.source().stations() < 2;
  }

  SourceTrend trend() {
    return trend;
  }

  /** The corrected trend at a place, without its neighbours' departures. */
  double expected(GroundPoint point) {
    double[] terms = new double[SourceTrend.TERMS];
    return trend.predict(point, terms) + correction.at(terms);
  }

  /** By segment. One that is left out has no chance worth naming. */
  Map<String, SegmentRisk> risks() {
    double excess = 0;
    for (StationDeparture each : used) {
      excess = Math.max(excess, each.value() - correction.at(each.terms()));
    }
    Map<String, Worst> bySegment = new LinkedHashMap<>();
    for (TrackGrid.Block block : grid.blocks()) {
      double limit = Math.log10(block.limitGal());
      double highest = Double.NEGATIVE_INFINITY;
      for (GroundPoint ground : block.grounds()) {
        highest = Math.max(highest, ground.gain());
      }
      GroundPoint middle = block.grounds().get(block.grounds().size() / 2);
      if (expected(middle) - middle.gain() + highest + excess + OUT_OF_REACH >= limit) {
        kriging.centreOn(block.near(), byStation);
        Worst worst = bySegment.computeIfAbsent(block.segment().id(), id -> new Worst(block));
        for (int i = 0; i < block.grounds().size(); i++) {
          worst.consider(block.stretches().get(i), block.grounds().get(i), limit);
        }
      }
    }
    Map<String, SegmentRisk> risks = new LinkedHashMap<>();
    bySegment.forEach((segment, worst) -> risks.put(segment, worst.risk()));
    return risks;
  }

  /** The worst stretch of one segment so far. */
  private final class Worst {
    private final double limitGal;
    private Stretch stretch;
    private double score = Double.NEGATIVE_INFINITY;
    private double mean;
    private double nearestKm = Double.POSITIVE_INFINITY;

    Worst(TrackGrid.Block first) {
      limitGal = first.limitGal();
      stretch = first.stretches().get(0);
    }

    void consider(Stretch other, GroundPoint ground, double limit) {
      LocalKriging.LogPeak peak = kriging.at(ground);
      nearestKm = Math.min(nearestKm, trend.epicentralKm(ground));
      double otherScore = (peak.mean() - limit) / peak.scatter();
      if (otherScore > score) {
        stretch = other;
        score = otherScore;
        mean = peak.mean();
      }
    }

    SegmentRisk risk() {
      SourceEstimate source = trend.source();
      return new SegmentRisk(
          stretch,
          Erf.erfc(-score / Math.sqrt(2)) / 2,
          Math.pow(10, mean),
          limitGal,
          Seconds.after(source.origin(), grid.times().s(nearestKm, source.depthKm())));
    }
  }

  ShakingMap map(String alert, Instant at, Map<String, Double> departures) {
    double magnitude = trend.source().magnitude();
    Ratio si = ratio(GroundMotion.logKinePerGal(magnitude), TrackEstimate::siOverPeak);
    Ratio intensity =
        ratio(GroundMotion.intensityAtOneGal(magnitude), TrackEstimate::intensityOverPeak);
    List<StretchShaking> stretches = new ArrayList<>();
    for (TrackGrid.Block block : grid.blocks()) {
      kriging.centreOn(block.near(), byStation);
      for (int i = 0; i < block.grounds().size(); i++) {
        LocalKriging.LogPeak peak = kriging.at(block.grounds().get(i));
        stretches.add(
            describe(
                block.stretches().get(i),
                peak,
                peak.mean() + si.usual() + kriging.weigh(si::departure),
                2 * peak.mean() + intensity.usual() + kriging.weigh(intensity::departure)));
      }
    }
    FaultLine fault = trend.fault();
    return new ShakingMap(
        alert, at, fault.lengthKm() > 0 ? fault : null, stretches, peaks(departures));
  }

  /** How a measure stands to the peak in this earthquake, and at each station that measured it. */
  private record Ratio(double usual, ToDoubleFunction<StationShaking> measured) {
    double departure(StationDeparture station) {
      double own = station.measured() ? measured.applyAsDouble(station.seen()) : Double.NaN;
      return Double.isFinite(own) ? own - usual : 0;
    }
  }

  /** The magnitude's ratio counts as one more station. */
  private Ratio ratio(double byMagnitude, ToDoubleFunction<StationShaking> measured) {
    double[] known =
        used.stream()
            .filter(StationDeparture::measured)
            .mapToDouble(each -> measured.applyAsDouble(each.seen()))
            .filter(Double::isFinite)
            .toArray();
    return new Ratio((byMagnitude + Arrays.stream(known).sum()) / (known.length + 1), measured);
  }

  private static double siOverPeak(StationShaking seen) {
    return Math.log10(seen.siKine / seen.peakGal);
  }

  private static double intensityOverPeak(StationShaking seen) {
    return seen.peakGal < LEAST_GAL_TO_LEARN
        ? Double.NaN
        : seen.intensity - 2 * Math.log10(seen.peakGal);
  }

  private StretchShaking describe(
      Stretch stretch, LocalKriging.LogPeak peak, double si, double intensity) {
    double apart = Math.sqrt(peak.unexplained());
    double highGal = Math.pow(10, peak.mean() + BOUND * peak.scatter());
    double highKine = Math.pow(10, si + BOUND * Math.hypot(peak.scatter(), apart * SI_SCATTER));
    double highIntensity =
        intensity + BOUND * Math.hypot(2 * peak.scatter(), apart * INTENSITY_SCATTER);
    StretchShaking place = StretchShaking.atRest(stretch);
    return new StretchShaking(
        place.segment(),
        place.line(),
        place.kmFrom(),
        place.kmTo(),
        place.latitude(),
        place.longitude(),
        rounded(Math.pow(10, peak.mean()), 1),
        rounded(Math.pow(10, peak.mean() - BOUND * peak.scatter()), 1),
        rounded(highGal, 1),
        rounded(Math.pow(10, si), 1),
        rounded(highKine, 1),
        rounded(Math.max(0, intensity), 1),
        rounded(Math.max(0, highIntensity), 1),
        null);
  }

  private List<ShakingMap.StationPeak> peaks(Map<String, Double> departures) {
    return used.stream()
        .map(
            each ->
                new ShakingMap.StationPeak(
                    each.station().id(),
                    rounded(each.seen().peakGal, 1),
                    each.seen().passed,
                    departures.get(each.station().id())))
        .toList();
  }

  /** How far each station's peak lay above what the others led one to expect on usual ground. */
  Map<String, Double> departures() {
    List<StationDeparture> telling = used.stream().filter(TrackEstimate::showsItsGround).toList();
    Map<String, Double> departures = new LinkedHashMap<>();
    if (telling.size() >= LEAST_STATIONS_TO_LEARN) {
      // Ground that seems ten times as soft or as hard is a faulty sensor, or another earthquake.
      telling.forEach(
          each ->
              departures.put(
                  each.station().id(),
                  rounded(Math.max(-1, Math.min(1, fromNeighbours(each))), 3)));
    }
    return departures;
  }

  private static boolean showsItsGround(StationDeparture station) {
    return station.seen().passed
        && !station.atLeast()
        && station.seen().peakGal >= LEAST_GAL_TO_LEARN;
  }

  private double fromNeighbours(StationDeparture station) {
    GroundPoint ground = station.station().ground();
    kriging.centreOn(
        grid.nearest(ground.place()).stream()
            .filter(other -> other.index() != station.station().index())
            .toList(),
        byStation);
    return Math.log10(station.seen().peakGal) - kriging.at(ground).mean() + ground.gain();
  }
}
