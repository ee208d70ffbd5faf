package org.quakebrake.core.settings;

/** The deployed application. */
public final class ServerSettings {
  public static final Setting<Double> URGENT_GAL =
      Setting.number(
          "server.urgent_gal",
          2,
          0,
          5,
          "A report of this much shaking goes to the deciding node at once; calmer ones travel in batches.");
  public static final Setting<Integer> NOISE_WAVEFORM_DAYS =
      Setting.whole(
          "storage.noise_waveform_days",
          30,
          0,
          36_500,
          "How long the waveform of a noise trigger is kept; 0 keeps it for good. Those of alerts and marked triggers always stay.");
  public static final Setting<Integer> DISK_RESERVE_MB =
      Setting.whole(
          "storage.disk_reserve_mb",
          100,
          1,
          Integer.MAX_VALUE,
          "With less free space under the home directory, the disk counts as full: an alarm is raised, and orders go out without being written to it.");
  public static final Setting<Integer> WARM_UP_ROUNDS =
      Setting.whole(
          "server.warm_up_rounds",
          10,
          0,
          100,
          "How many made-up earthquakes a node rehearses, out of sight, before it reports ready.");

  public static final Setting<String> CAP_SENDER =
      Setting.text(
          "cap.sender",
          "quakebrake",
          "The sender of CAP messages. CAP wants one that is unique in the world, such as a mail address of the railway.");

  private ServerSettings() {}
}
