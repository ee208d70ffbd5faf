package org.quakebrake.core.shaking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.StationEstimate;

/**
 * One earthquake's running estimate for every stretch. Reports only note what is new; {@link
 * #update} does the work. It runs on the data's own times, and is not thread-safe.
 */
public final class ShakingField {
  /** Shaking this long before the expected P wave may still be this earthquake's. */
  private static final double EARLY_S = 3;

  private static final double RUPTURE_PAUSE_S = 1;
  private static final double MAGNITUDE_STEP = 0.05;

  /** A rupture whose size has not risen for this long has ended. */
  private static final double GROWING_S = 15;

  /** The largest magnitude that one second of P can tell from a smaller one. */
  private static final double SHOWN_IN_A_SECOND = 6;

  private final Instant zero;
  private final Map<String, StationShaking> stations = new LinkedHashMap<>();
  private @Nullable TrackGrid grid;
  private @Nullable SourceEstimate given;
  private @Nullable TrackEstimate estimate;
  private Map<String, SegmentRisk> risks = Map.of();
  private FaultLine fault = FaultLine.POINT;
  private double longestWindowS;
  private double ruptureMagnitude;
  private double largestMagnitude;
  private double grewAtS = Double.NEGATIVE_INFINITY;
  private double fittedAtS = Double.NEGATIVE_INFINITY;
  private double newestS = Double.NEGATIVE_INFINITY;
  private boolean stale;
  private boolean lasting;

  /** Follows an earthquake whose first sign came at {@code zero}. */
  public ShakingField(Instant zero) {
    this.zero = zero;
  }

  /** Takes a trigger that belongs to this earthquake. */
  public void foretell(Detection detection) {
    StationEstimate own = detection.estimate();
    if (own != null && own.windowS() > longestWindowS) {
      longestWindowS = own.windowS();
      stale |= given != null && estimate != null && !sized(given).equals(estimate.trend().source());
    }
    Instant sPick = detection.sArrival();
    stale |=
        stations
            .computeIfAbsent(detection.station(), id -> new StationShaking())
            .foretell(
                detection,
                seconds(detection.onset()),
                seconds(detection.at()),
                sPick == null ? Double.NaN : seconds(sPick));
  }

  /** Takes a report of a station that this earthquake's waves have reached. */
  public void measure(Shaking shaking) {
    StationShaking seen = stations.computeIfAbsent(shaking.station(), id -> new StationShaking());
    double atS = seconds(shaking.at());
    newestS = Math.max(newestS, atS);
    stale |= seen.measure(shaking, atS);
    lasting |= seen.strongUntilS == atS && seen.peakGal >= RuptureFit.LEAST_TIMED_GAL;
  }

  /** Whether a station's shaking at that time can be this earthquake's. */
  public boolean hasReached(String station, Instant at) {
    if (stations.containsKey(station)) {
      return true;
    }
    TrackGrid.Seismometer seismometer = grid == null ? null : grid.seismometer(station);
    if (grid == null || seismometer == null || estimate == null) {
      return false;
    }
    SourceEstimate source = estimate.trend().source();
    double km = estimate.trend().epicentralKm(seismometer.ground());
    return Seconds.between(source.origin(), at) >= grid.times().p(km, source.depthKm()) - EARLY_S;
  }

  /** The peak that this earthquake is expected to bring to a station; 0 if that is not known. */
  public double expectedGal(String station) {
    TrackGrid.Seismometer seismometer = grid == null ? null : grid.seismometer(station);
    return seismometer == null || estimate == null
        ? 0
        : Math.pow(10, estimate.expected(seismometer.ground()));
  }

  /** Takes over what was seen of an earthquake that turned out to be this one. */
  public void absorb(ShakingField other) {
    other.stations.forEach(
        (station, seen) ->
            stations
                .computeIfAbsent(station, id -> new StationShaking())
                .absorb(seen, seconds(other.zero)));
    longestWindowS = Math.max(longestWindowS, other.longestWindowS);
    stale = true;
  }

  /**
   * Brings the estimate up to date, and tells whether anything was new. With no source there is no
   * estimate.
   */
  public boolean update(TrackGrid newGrid, @Nullable SourceEstimate source) {
    if (source == null) {
      boolean had = estimate != null;
      estimate = null;
      given = null;
      risks = Map.of();
      return had;
    }
    boolean changed = stale || !source.equals(given) || !newGrid.equals(grid);
    boolean fitDue = (changed || lasting) && newestS - fittedAtS >= RUPTURE_PAUSE_S;
    if (!changed && !fitDue) {
      return false;
    }
    grid = newGrid;
    given = source;
    stale = false;
    SourceTrend trend = new SourceTrend(newGrid, sized(source), fault);
    List<StationDeparture> departures = departures(newGrid, trend);
    if (fitDue && fitRupture(newGrid, source, departures)) {
      trend = new SourceTrend(newGrid, sized(source), fault);
      departures = departures(newGrid, trend);
    } else if (!changed) {
      return false;
    }
    estimate = new TrackEstimate(newGrid, trend, departures);
    risks = estimate.risks();
    return true;
  }

  /**
   * An estimate with the magnitude that is likeliest by now. A few instants of P cannot show a
   * great earthquake, and small ones are far more common; a long rupture shows more than P could.
   */
  public SourceEstimate sized(SourceEstimate source) {
    double early =
        grid == null
            ? source.magnitude()
            : likeliestMagnitude(source, longestWindowS, grid.settings());
    double magnitude = Math.max(early, ruptureMagnitude);
    return magnitude == source.magnitude() ? source : source.withMagnitude(magnitude);
  }

  /**
   * The magnitude of an estimate that rests on at most {@code windowS} of the P wave. The published
   * damage area takes it as it comes.
   */
  public static double likeliestMagnitude(
      SourceEstimate source, double windowS, Settings settings) {
    if (source.stations() == 0 || windowS <= 0 || !ShakingSettings.stopsByChance(settings)) {
      return source.magnitude();
    }
    double shown = SHOWN_IN_A_SECOND + 2 * Math.log10(windowS);
    // Each unit of magnitude is ten times as rare, which moves a normal error's mode by this.
    double rarity = Math.log(10) * Math.pow(source.magnitudeUncertainty(), 2);
    return Math.max(Math.min(source.magnitude(), shown), source.magnitude() - rarity);
  }

  /** Whether the fault may still be breaking. */
  public boolean isGrowing(Instant now) {
    return seconds(now) - grewAtS < GROWING_S;
  }

  /** The segments that have any chance worth naming of reaching their limits. */
  public Collection<SegmentRisk> risks() {
    return risks.values();
  }

  public Optional<SegmentRisk> riskTo(String segment) {
    return Optional.ofNullable(risks.get(segment));
  }

  /** The source of the last update, as sized. */
  public Optional<SourceEstimate> source() {
    return Optional.ofNullable(estimate).map(known -> known.trend().source());
  }

  /** The time of the newest report. */
  public Instant newest() {
    return Seconds.after(zero, Math.max(0, newestS));
  }

  /**
   * Every stretch as of the last update, with the stations' {@code departures} if they are known.
   */
  public Optional<ShakingMap> map(String alert, Instant now, Map<String, Double> departures) {
    return Optional.ofNullable(estimate).map(known -> known.map(alert, now, departures));
  }

  /** What the earthquake says of its stations' ground; nothing where there are too few. */
  public Map<String, Double> departures() {
    return estimate == null ? Map.of() : estimate.departures();
  }

  private boolean fitRupture(
      TrackGrid track, SourceEstimate source, List<StationDeparture> departures) {
    fittedAtS = newestS;
    lasting = false;
    RuptureFit fit = RuptureFit.of(track, source, departures);
    double magnitude = fit.magnitude();
    boolean resized = Math.abs(magnitude - ruptureMagnitude) >= MAGNITUDE_STEP;
    if (resized) {
      ruptureMagnitude = magnitude;
    }
    if (ruptureMagnitude > largestMagnitude) {
      largestMagnitude = ruptureMagnitude;
      grewAtS = newestS;
    }
    FaultLine before = fault;
    fault = fit.fault(sized(source).magnitude(), newestS - seconds(source.origin()));
    return resized || !fault.equals(before);
  }

  private List<StationDeparture> departures(TrackGrid track, SourceTrend trend) {
    List<StationDeparture> departures = new ArrayList<>();
    stations.forEach(
        (id, seen) -> {
          TrackGrid.Seismometer station = track.seismometer(id);
          StationDeparture departure =
              station == null ? null : StationDeparture.of(track, trend, zero, station, seen);
          if (departure != null) {
            departures.add(departure);
          }
        });
    return departures;
  }

  private double seconds(Instant time) {
    return Seconds.between(zero, time);
  }
}
