package org.quakebrake.core.settings;

/** How fast crews work. These decide nothing: they give the estimate of when a segment reopens. */
public final class CrewSettings {
  public static final Setting<Double> MUSTER_MIN =
      Setting.number(
          "crew.muster_min",
          20,
          0,
          600,
          "A team leaves its depot this many minutes after it gets a task.");
  public static final Setting<Double> ROAD_KM_H =
      Setting.number(
          "crew.road_km_h",
          30,
          1,
          200,
          "A team's speed on its way to a task, in km/h of the straight line.");
  public static final Setting<Double> WALK_KM_H =
      Setting.number(
          "crew.walk_km_h", 3, 0.1, 100, "A team's speed on an inspection on foot, in km/h.");
  public static final Setting<Double> SPOT_CHECK_KM_H =
      Setting.number(
          "crew.spot_check_km_h",
          10,
          0.1,
          200,
          "A team's speed along a length of spot checks, in km/h.");
  public static final Setting<Double> SLOW_RUN_KM_H =
      Setting.number(
          "crew.slow_run_km_h", 30, 1, 400, "The speed of an inspection by a slow run, in km/h.");
  public static final Setting<Double> TASK_MIN =
      Setting.number(
          "crew.task_min",
          10,
          0,
          600,
          "Each task takes this many minutes beside its length, to reach the track and to report.");

  private CrewSettings() {}
}
