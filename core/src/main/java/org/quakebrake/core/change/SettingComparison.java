package org.quakebrake.core.change;

import java.util.Map;
import java.util.Set;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.Coefficients;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;

/**
 * Tells which changed settings weaken protection. One that is in none of these lists, such as a
 * coefficient, may do so either way.
 */
record SettingComparison(Settings before, Settings after, ChangeEffects effects) {
  static final Set<String> SAFER_WHEN_LOWER =
      Set.of(
          "segment.limit_gal",
          "release.settle_share",
          "release.rest_gal",
          "release.silence_s",
          "release.valid_s",
          "protection.reach_km",
          "stop.regrowth",
          "stop.unprotected_s",
          "stop.probability",
          "release.probability",
          "stop.assumed_intensity",
          "inspection.spot_check_kine",
          "inspection.full_line_kine",
          "orders.resend_s",
          "orders.overdue_s",
          "timetable.updates_stale_s",
          "timetable.updates_poll_s",
          "stream.silent_s",
          "trigger.ratio",
          "trigger.low_ratio",
          "trigger.coda_ratio",
          "trigger.arm_s",
          "damage.least_magnitude",
          "damage.doubt");

  static final Set<String> SAFER_WHEN_HIGHER =
      Set.of(
          "release.distance_ratio",
          "release.history_radius_km",
          "release.history_coverage",
          "release.no_trains_min",
          "release.inspection_lead_min",
          "release.wait_s",
          "release.unseen_source_km",
          "release.settle_s",
          "stop.assumed_radius_km",
          "stop.distant_s",
          "timetable.late_margin_min",
          "timetable.ending_days",
          "damage.slope",
          "damage.intercept",
          "damage.most_km",
          "damage.widening",
          "shaking.carry_km");

  /** They decide nothing, or only through the guards, which are compared themselves. */
  static final Set<String> HARMLESS =
      Set.of(
          "segment.wayside_km",
          "segment.cut_km",
          "segment.cut_lines_with_ids",
          "timetable.route_types",
          "timetable.warning_days",
          "timetable.updates_header",
          "cap.sender",
          "train.braking_km_h_s",
          "crew.muster_min",
          "crew.road_km_h",
          "crew.walk_km_h",
          "crew.spot_check_km_h",
          "crew.slow_run_km_h",
          "crew.task_min",
          "onsite.needless_pct",
          "server.warm_up_rounds",
          "storage.noise_waveform_days",
          "stream.waveform_before_s",
          "stream.waveform_after_s",
          "stream.waveform_longest_s");

  static final Map<String, Object> SAFEST =
      Map.of(
          ControlSettings.POLICY.key(),
          ControlSettings.Policy.GUARDED,
          ControlSettings.HISTORY_AREA.key(),
          ControlSettings.HistoryArea.BOTH,
          ControlSettings.SECOND_PERSON.key(),
          true,
          RailwaySettings.UPDATES_URL.key(),
          "");

  void compare() {
    for (Setting<?> setting : SettingsCatalogue.all()) {
      if (!before.get(setting).equals(after.get(setting)) && !HARMLESS.contains(setting.key())) {
        compare(setting);
      }
    }
  }

  private void compare(Setting<?> setting) {
    String key = setting.key();
    Object is = after.get(setting);
    if (SAFER_WHEN_LOWER.contains(key) || SAFER_WHEN_HIGHER.contains(key)) {
      boolean rises = size(after, setting) > size(before, setting);
      if (rises == SAFER_WHEN_LOWER.contains(key)) {
        effects.weakens(Phrase.of("change.settingWeaker"), describe(setting));
      }
    } else if (key.equals(RailwaySettings.POSITIONS_URL.key())) {
      // Positions only add trains, so it is losing them that weakens.
      if (!before.get(RailwaySettings.POSITIONS_URL).isEmpty()) {
        effects.weakens(Phrase.of("change.settingWeaker"), describe(setting));
      }
    } else if (key.equals(ControlSettings.SYSTEMS.key())) {
      if (!ControlSettings.systems(after).containsAll(ControlSettings.systems(before))) {
        effects.weakens(Phrase.of("change.settingWeaker"), describe(setting));
      }
    } else if (!SAFEST.containsKey(key)) {
      effects.weakens(Phrase.of("change.settingUnknown"), describe(setting));
    } else if (!is.equals(SAFEST.get(key))) {
      effects.weakens(Phrase.of("change.settingWeaker"), describe(setting));
    }
  }

  /** A wait of 0 for an unprotected segment means that it is never stopped. */
  private static double size(Settings settings, Setting<?> setting) {
    double value = ((Number) settings.get(setting)).doubleValue();
    return value == 0 && setting.key().equals("stop.unprotected_s")
        ? Double.POSITIVE_INFINITY
        : value;
  }

  /** An address may hold a key, and coefficients are long. */
  private String describe(Setting<?> setting) {
    return setting.type() == String.class || setting.type() == Coefficients.class
        ? setting.key()
        : setting.key() + " " + before.text(setting) + " → " + after.text(setting);
  }
}
