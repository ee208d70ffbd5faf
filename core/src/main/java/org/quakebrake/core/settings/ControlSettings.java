package org.quakebrake.core.settings;

import java.util.List;
import java.util.regex.Pattern;

/** When segments are stopped and released, and how orders reach train control. */
public final class ControlSettings {
  /** Whether the published cancellation rules run with their guards. */
  public enum Policy {
    GUARDED,
    PUBLISHED
  }

  /** The places that must have no past hypocentre for the history rule to cancel. */
  public enum HistoryArea {
    SEGMENT,
    EPICENTRE,
    BOTH
  }

  public static final Setting<Policy> POLICY =
      Setting.choice(
          "release.policy",
          Policy.GUARDED,
          "'published' drops the guards from the distance, history and timetable rules. It is for comparison only.");
  public static final Setting<Double> DISTANCE_RATIO =
      Setting.number(
          "release.distance_ratio",
          2,
          1.2,
          10,
          "The P-wave and S-P distances disagree when one is this many times the other. 2 and 3 are the published values.");
  public static final Setting<Double> HISTORY_RADIUS_KM =
      Setting.number(
          "release.history_radius_km",
          30,
          1,
          300,
          "The radius that is searched for past hypocentres.");
  public static final Setting<HistoryArea> HISTORY_AREA =
      Setting.choice(
          "release.history_area",
          HistoryArea.BOTH,
          "Where past hypocentres are searched for: around the segment, the estimated epicentre, or both.");
  public static final Setting<Integer> HISTORY_COVERAGE =
      Setting.whole(
          "release.history_coverage",
          100,
          100,
          100_000,
          "A place with fewer hypocentres than this within 300 km is outside the history's coverage.");
  public static final Setting<Double> NO_TRAINS_MIN =
      Setting.number(
          "release.no_trains_min",
          30,
          15,
          360,
          "A segment has no trains when none is due within this many minutes.");
  public static final Setting<Double> INSPECTION_LEAD_MIN =
      Setting.number(
          "release.inspection_lead_min",
          10,
          1,
          14,
          "A segment that owes an inspection is stopped this many minutes before its next train.");
  public static final Setting<Double> WAIT_S =
      Setting.number(
          "release.wait_s",
          10,
          5,
          120,
          "How many seconds to go on waiting once even a slow S wave would have crossed the segment.");
  public static final Setting<Double> UNSEEN_SOURCE_KM =
      Setting.number(
          "release.unseen_source_km",
          200,
          50,
          1000,
          "Where no S wave was seen, the wait allows for a source this far away.");
  public static final Setting<Double> SETTLE_S =
      Setting.number(
          "release.settle_s",
          5,
          2,
          60,
          "Shaking has passed when it has stayed well under its peak for this many seconds.");
  public static final Setting<Double> SETTLE_SHARE =
      Setting.number(
          "release.settle_share",
          0.6,
          0.1,
          1,
          "The share of its peak that shaking must stay under to have passed.");
  public static final Setting<Double> REST_GAL =
      Setting.number(
          "release.rest_gal",
          2,
          0.1,
          10,
          "Shaking under this counts as rest, whether or not it grows.");
  public static final Setting<Double> NEAR_LIMIT_SHARE =
      Setting.number(
          "release.near_limit_share",
          0.3,
          0.05,
          1,
          "Where this share of the limit is expected or measured, the timetable rule lets the wayside stations finish measuring.");
  public static final Setting<Double> SILENCE_S =
      Setting.number(
          "release.silence_s",
          15,
          2,
          60,
          "A station that has not reported for this long is silent. It must exceed the longest frame.");
  public static final Setting<Double> VALID_S =
      Setting.number(
          "release.valid_s",
          60,
          10,
          600,
          "A release that could not be stored and sent within this many seconds is void.");

  public static final Setting<Boolean> SECOND_PERSON =
      Setting.flag(
          "release.second_person",
          false,
          "After measured shaking at the limit, a second dispatcher must approve each release and each raised speed limit.");

  public static final Setting<Double> PROTECTION_REACH_KM =
      Setting.number(
          "protection.reach_km",
          30,
          1,
          200,
          "A segment with no wayside station is protected while a station this near to it works.");

  public static final Setting<Double> UNPROTECTED_S =
      Setting.number(
          "stop.unprotected_s",
          0,
          0,
          86_400,
          "A segment is stopped once it has been unprotected for this many seconds; 0 never stops it.");

  public static final Setting<Double> REGROWTH =
      Setting.number(
          "stop.regrowth",
          1.25,
          1,
          3,
          "An estimate or a JMA product stops a released segment again when its prediction grows by this factor.");
  public static final Setting<Double> ASSUMED_RADIUS_KM =
      Setting.number(
          "stop.assumed_radius_km",
          30,
          0,
          200,
          "A JMA forecast stops the segments within this distance of an assumed hypocentre, or of any where it names no area.");
  public static final Setting<Double> ASSUMED_INTENSITY =
      Setting.number(
          "stop.assumed_intensity",
          3.5,
          0,
          7,
          "The least forecast intensity at which a JMA warning stops trains, whatever its magnitude.");
  public static final Setting<Double> BRAKING_KM_H_S =
      Setting.number(
          "train.braking_km_h_s", 2.6, 0.5, 10, "The emergency braking rate, in km/h each second.");
  public static final Setting<Double> SPOT_CHECK_KINE =
      Setting.number(
          "inspection.spot_check_kine",
          12,
          1,
          200,
          "From this SI value, structures are inspected before a slow run.");
  public static final Setting<Double> FULL_LINE_KINE =
      Setting.number(
          "inspection.full_line_kine",
          18,
          1,
          200,
          "From this SI value, the whole segment is inspected.");
  public static final Setting<Integer> CONFIRMING_STATIONS =
      Setting.whole(
          "history.confirming_stations",
          3,
          2,
          100,
          "An earthquake joins the epicentre history when this many stations saw it.");
  public static final Setting<Double> RESEND_S =
      Setting.number(
          "orders.resend_s",
          1,
          0.2,
          60,
          "An unacknowledged order is sent again after this many seconds.");
  public static final Setting<Double> OVERDUE_S =
      Setting.number(
          "orders.overdue_s",
          2,
          0.5,
          60,
          "Dispatchers get an alarm when an order is unacknowledged for this many seconds.");

  public static final Setting<String> SYSTEMS =
      Setting.text(
          "orders.systems",
          "",
          "The broker logins of the train-control systems that must each acknowledge every order, with commas between them. With none, anyone's acknowledgement is enough.");

  private ControlSettings() {}

  public static List<String> systems(Settings settings) {
    return Pattern.compile("[,;、，]")
        .splitAsStream(settings.get(SYSTEMS))
        .map(String::strip)
        .filter(login -> !login.isEmpty())
        .distinct()
        .toList();
  }
}
