package org.quakebrake.core.settings;

/** Segments, the timetable and the trains. */
public final class RailwaySettings {
  /** Which of a feed's routes are read. */
  public enum RouteTypes {
    RAIL,
    ALL
  }

  public static final Setting<Double> LIMIT_GAL =
      Setting.number(
          "segment.limit_gal",
          40,
          5,
          400,
          "The alarm acceleration that stops a segment which has no limit of its own.");
  public static final Setting<Double> WAYSIDE_KM =
      Setting.number(
          "segment.wayside_km",
          15,
          0,
          100,
          "A wayside station guards the segments within this distance.");
  public static final Setting<Double> LATE_MARGIN_MIN =
      Setting.number(
          "timetable.late_margin_min",
          30,
          0,
          360,
          "A train with no fresh trip update may run this many minutes late.");
  public static final Setting<Double> CUT_KM =
      Setting.number(
          "segment.cut_km",
          20,
          1,
          200,
          "Away from the timetable's stops, an imported line is cut into segments no longer than this.");
  public static final Setting<Boolean> CUT_LINES_WITH_IDS =
      Setting.flag(
          "segment.cut_lines_with_ids",
          false,
          "Cuts an imported line into segments even where it has an id of its own.");
  public static final Setting<RouteTypes> ROUTE_TYPES =
      Setting.choice(
          "timetable.route_types",
          RouteTypes.RAIL,
          "Which routes an import takes: those that run on rails, or buses and ferries too.");
  public static final Setting<Double> TRACK_TOLERANCE_KM =
      Setting.number(
          "timetable.track_tolerance_km",
          0.5,
          0.05,
          5,
          "A segment and the timetable's track are the same line where they lie within this distance.");
  public static final Setting<Integer> WARNING_DAYS =
      Setting.whole(
          "timetable.warning_days",
          14,
          0,
          365,
          "The console warns for this many days before the timetable ends.");
  public static final Setting<Integer> ENDING_DAYS =
      Setting.whole(
          "timetable.ending_days",
          1,
          0,
          365,
          "On this many of the timetable's last days, trains count as running.");
  public static final Setting<String> UPDATES_URL =
      Setting.text(
          "timetable.updates_url",
          "",
          "The http or https address of a GTFS-Realtime feed of trip updates. Empty for none.");
  public static final Setting<String> POSITIONS_URL =
      Setting.text(
          "timetable.positions_url",
          "",
          "The address of a GTFS-Realtime feed of vehicle positions, if they have their own. Empty for none.");
  public static final Setting<String> UPDATES_HEADER =
      Setting.text(
          "timetable.updates_header",
          "",
          "A request header that carries the feeds' key, as Name: value. Empty for none.");
  public static final Setting<Double> UPDATES_POLL_S =
      Setting.number(
          "timetable.updates_poll_s", 20, 1, 600, "The trip updates are fetched this often.");
  public static final Setting<Double> UPDATES_STALE_S =
      Setting.number(
          "timetable.updates_stale_s",
          120,
          1,
          3600,
          "A trip update older than this is stale, and the late margin applies again.");

  private RailwaySettings() {}
}
