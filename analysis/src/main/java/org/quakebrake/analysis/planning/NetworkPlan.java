package org.quakebrake.analysis.planning;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Station;

/**
 * How well a network protects a railway, and what more stations would add. A figure is null where
 * no earthquake brings the limit.
 *
 * @param railway what was planned for
 * @param losses the stations whose loss costs most, worst first
 * @param sites best first; each gain counts the sites before it as built
 * @param basis how the rates came about
 * @param cautions why the figures may mislead
 */
public record NetworkPlan(
    RailwayConfiguration railway,
    List<RatedSource> scenarios,
    Whole now,
    List<SegmentWarning> segments,
    List<StationLoss> losses,
    List<SourceWarning> sources,
    List<ProposedSite> sites,
    @Nullable Whole withSites,
    List<Phrase> basis,
    List<Phrase> cautions) {
  /** A stop is in time when it comes this long before the limit is reached. */
  public static final double IN_TIME_S = 2;

  /**
   * The railway as a whole. Rates count earthquakes; the warnings are those of each segment that
   * reaches its limit.
   *
   * @param needlessPerYear earthquakes that stop a segment though none reaches its limit
   */
  public record Whole(
      double strongPerYear,
      double needlessPerYear,
      @Nullable Double inTimePct,
      @Nullable Double medianLeadS,
      @Nullable Double meanLeadS,
      WarningGrid grid) {}

  /**
   * One segment's figures.
   *
   * @param gapKm the farthest that any of it lies from a station; null with no stations
   * @param lowLeadS the warning that nine strong earthquakes in ten exceed
   * @param speedKmH that of the timetable's fast trains; null if none runs
   * @param speedLeftKmH theirs after braking for the median warning
   * @param keyStation the station whose loss costs this segment most
   * @param lossS the mean warning that is lost with it
   * @param covered whether the history covers the segment's surroundings
   */
  public record SegmentWarning(
      String segment,
      String name,
      @Nullable Double gapKm,
      double strongPerYear,
      double needlessPerYear,
      @Nullable Double inTimePct,
      @Nullable Double medianLeadS,
      @Nullable Double meanLeadS,
      @Nullable Double lowLeadS,
      @JsonProperty("speed_km_h") @Nullable Double speedKmH,
      @JsonProperty("speed_left_km_h") @Nullable Double speedLeftKmH,
      @Nullable String keyStation,
      @Nullable Double lossS,
      @Nullable Double inTimeWithoutPct,
      boolean covered) {}

  /**
   * What the loss of one station costs.
   *
   * @param lossS of the railway's mean warning
   * @param segment the name of the segment that loses most, which is {@code segmentLossS}
   */
  public record StationLoss(
      Station station,
      double lossS,
      double inTimeWithoutPct,
      String segment,
      double segmentLossS) {}

  /** A source, how often it brings a segment to its limit, and the mean warning when it does. */
  public record SourceWarning(RatedSource source, double strongPerYear, double meanLeadS) {}

  /**
   * A site for a station.
   *
   * @param name the candidate's, if it came from a list
   * @param gainS what it adds to the railway's mean warning
   * @param segment the id of the segment that gains most, which is {@code segmentGainS}
   */
  public record ProposedSite(
      double latitude,
      double longitude,
      Station.Role role,
      double gainS,
      @Nullable String name,
      String segment,
      double segmentGainS) {}

  /** Enough digits for a figure that is an estimate, however small it is. */
  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }
}
