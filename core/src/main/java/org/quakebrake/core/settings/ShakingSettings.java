package org.quakebrake.core.settings;

/** The estimate of shaking along the track, and the chances at which it stops and releases. */
public final class ShakingSettings {
  /** How the stations' estimate of an earthquake picks the segments to stop. */
  public enum StopMethod {
    PROBABILITY,
    DAMAGE_AREA
  }

  public static final Setting<StopMethod> STOP_METHOD =
      Setting.choice(
          "stop.method",
          StopMethod.PROBABILITY,
          "'damage_area' stops by the published circle around the epicentre, in place of each stretch's chance of reaching its limit.");
  public static final Setting<Double> STOP_PROBABILITY =
      Setting.number(
          "stop.probability",
          0.3,
          0.01,
          0.99,
          "A segment is stopped when any of its stretches has this chance of reaching the limit. Lower misses fewer, and stops more needlessly.");
  public static final Setting<Double> RELEASE_PROBABILITY =
      Setting.number(
          "release.probability",
          0.1,
          0.001,
          0.99,
          "A segment is not released uninspected while any of its stretches has this chance of having reached the limit. Above stop.probability, that one counts.");
  public static final Setting<Double> DISTANT_S =
      Setting.number(
          "stop.distant_s",
          10,
          5,
          600,
          "Track that S will not reach for this long waits a second for a second station, and, outside the damage area, for more evidence while its chance is under 0.7.");

  public static final Setting<Double> NEAR_SPREADING =
      Setting.number(
          "shaking.near_spreading",
          0.5,
          0,
          2,
          "How much faster than one over the distance the predicted peak falls within 70 km, as a power.");
  public static final Setting<Double> EVENT_SCATTER =
      Setting.number(
          "shaking.event_scatter",
          0.21,
          0.05,
          1,
          "How much earthquakes of one magnitude differ: a standard deviation of log10 of the peak.");
  public static final Setting<Double> PATH_SCATTER =
      Setting.number(
          "shaking.path_scatter",
          0.2,
          0.05,
          1,
          "The part of the scatter within an earthquake that neighbouring places share.");
  public static final Setting<Double> CORRELATION_KM =
      Setting.number(
          "shaking.correlation_km",
          60,
          2,
          300,
          "The distance over which that shared part's correlation falls to 1/e.");
  public static final Setting<Double> SITE_SCATTER =
      Setting.number(
          "shaking.site_scatter",
          0.23,
          0.05,
          1,
          "The part of the scatter within an earthquake that is a place's own, where its amplification is not known.");
  public static final Setting<Double> SITE_MATCH_KM =
      Setting.number(
          "shaking.site_match_km",
          1,
          0.05,
          20,
          "A stretch or a station takes the amplification of the table's nearest place within this distance.");
  public static final Setting<Double> RUPTURE_MAGNITUDE =
      Setting.number(
          "shaking.rupture_magnitude",
          6.8,
          6,
          10,
          "From this magnitude the source is a growing fault, and the length of the shaking may raise the magnitude.");

  private ShakingSettings() {}

  public static boolean stopsByChance(Settings settings) {
    return settings.get(STOP_METHOD) == StopMethod.PROBABILITY;
  }
}
