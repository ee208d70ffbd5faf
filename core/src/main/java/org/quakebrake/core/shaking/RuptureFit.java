package org.quakebrake.core.shaking;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.SourceEstimate;

/**
 * Sizes and lays a great earthquake's fault from the shaking that S has brought so far. The P wave
 * shows only a rupture's first seconds, and peaks saturate; how long they last does not.
 */
record RuptureFit(TrackGrid grid, SourceEstimate source, List<StationDeparture> shaken) {
  private static final int MOST_STATIONS = 60;
  private static final int TIMING_STATIONS = 12;
  static final double LEAST_TIMED_GAL = 10;

  /** Soft basins and doublets also shake for long, so the peaks must allow nearly as much. */
  private static final double BEYOND_PEAKS = 0.8;

  private static final double LARGEST_MAGNITUDE = 9.5;
  private static final double STEP = 0.05;
  private static final double RUPTURE_KM_S = 3;
  private static final int STRIKE_STEP_DEG = 15;
  private static final int LEAST_STATIONS_FOR_A_LINE = 4;

  /** This long after S, a station has seen what the fault has sent it so far. */
  private static final double PEAKED_S = 8;

  /** The fall in chi-squared that pays for a strike and for the epicentre's place along it. */
  private static final double WORTH_A_LINE = 4;

  /** From the stations that S has reached: the nearest, and an even spread of the rest. */
  static RuptureFit of(TrackGrid grid, SourceEstimate source, List<StationDeparture> all) {
    List<StationDeparture> reached =
        all.stream()
            .filter(each -> each.seen().heardS > each.seen().expectedS && each.seen().peakGal > 0)
            .sorted(Comparator.comparingDouble(each -> each.seen().expectedS))
            .toList();
    int step = 1 + 2 * reached.size() / MOST_STATIONS;
    return new RuptureFit(
        grid,
        source,
        IntStream.range(0, reached.size())
            .filter(i -> i < MOST_STATIONS / 2 || i % step == 0)
            .mapToObj(reached::get)
            .toList());
  }

  /** The magnitude that the length of the shaking shows, or 0 if that is no great earthquake's. */
  double magnitude() {
    double least = grid.settings().get(ShakingSettings.RUPTURE_MAGNITUDE);
    double magnitude = Math.min(LARGEST_MAGNITUDE, FaultLine.magnitudeLasting(lastedS()));
    while (magnitude >= least && meanExcess(magnitude - BEYOND_PEAKS) < 0) {
      magnitude -= STEP;
    }
    return magnitude >= least ? magnitude : 0;
  }

  /** The line that explains the pattern of peaks best, or a point where none clearly does. */
  FaultLine fault(double magnitude, double sinceOriginS) {
    FaultLine best = FaultLine.POINT;
    List<StationDeparture> peaked =
        shaken.stream().filter(each -> each.seen().passed || watchedS(each) >= PEAKED_S).toList();
    if (peaked.size() < LEAST_STATIONS_FOR_A_LINE
        || magnitude < grid.settings().get(ShakingSettings.RUPTURE_MAGNITUDE)) {
      return best;
    }
    double least = misfit(peaked, magnitude, best) - WORTH_A_LINE;
    double usualKm = FaultLine.usualKm(magnitude);
    double reachKm = RUPTURE_KM_S * Math.max(0, sinceOriginS);
    for (int strike = 0; strike < 360; strike += STRIKE_STEP_DEG) {
      for (double behind : new double[] {0, 0.25, 0.5}) {
        FaultLine line =
            new FaultLine(
                strike,
                Math.min(reachKm, (1 - behind) * usualKm),
                Math.min(reachKm, behind * usualKm));
        double misfit = misfit(peaked, magnitude, line);
        if (misfit < least) {
          least = misfit;
          best = line;
        }
      }
    }
    return best;
  }

  /** The median time above half the peak, at the first stations that S reached. */
  private double lastedS() {
    SourceTrend trend = trend(source.magnitude(), FaultLine.POINT);
    List<StationDeparture> strong =
        shaken.stream()
            .filter(each -> each.seen().peakGal >= LEAST_TIMED_GAL)
            .limit(TIMING_STATIONS)
            .toList();
    double longestWatchS = strong.stream().mapToDouble(RuptureFit::watchedS).max().orElse(0);
    double[] seconds =
        strong.stream()
            .filter(each -> watchedS(each) >= longestWatchS / 2)
            .mapToDouble(
                each ->
                    each.seen().strongUntilS
                        - Math.max(each.seen().expectedS, each.seen().spellFromS)
                        - StationDeparture.TRAILING_S_PER_KM
                            * trend.epicentralKm(each.station().ground()))
            .sorted()
            .toArray();
    int count = seconds.length;
    return count < 2 ? 0 : (seconds[(count - 1) / 2] + seconds[count / 2]) / 2;
  }

  private static double watchedS(StationDeparture station) {
    return station.seen().heardS - station.seen().expectedS;
  }

  private double meanExcess(double magnitude) {
    SourceTrend trend = trend(magnitude, FaultLine.POINT);
    return shaken.stream()
        .limit(TIMING_STATIONS)
        .mapToDouble(each -> excess(trend, each))
        .average()
        .orElse(0);
  }

  /** Chi-squared, whatever the earthquake's overall strength. */
  private double misfit(List<StationDeparture> peaked, double magnitude, FaultLine line) {
    SourceTrend trend = trend(magnitude, line);
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (StationDeparture each : peaked) {
      double weight = 1 / (each.ownVariance() + grid.pathVariance());
      double excess = excess(trend, each);
      weights += weight;
      sum += weight * excess;
      squares += weight * excess * excess;
    }
    return squares - sum * sum / weights;
  }

  private static double excess(SourceTrend trend, StationDeparture station) {
    return Math.log10(station.seen().peakGal) - trend.predict(station.station().ground());
  }

  private SourceTrend trend(double magnitude, FaultLine line) {
    return new SourceTrend(grid, source.withMagnitude(magnitude), line);
  }
}
