package org.quakebrake.core.change;

import java.time.Instant;
import java.util.List;
import org.quakebrake.core.input.Phrase;

/**
 * What a change does to limits, guards and trains, one sentence each.
 *
 * @param weakenings what may make a stop later or rarer, or a release sooner
 * @param others what else it does to them
 */
public record ProtectionChange(List<Phrase> weakenings, List<Phrase> others) {
  public static final ProtectionChange NONE = new ProtectionChange(List.of(), List.of());

  public static ProtectionChange between(
      RailwayConfiguration before, RailwayConfiguration after, Instant now) {
    ChangeEffects effects = new ChangeEffects();
    new SegmentComparison(before, after, effects).compare();
    new GuardComparison(before, after, now, effects).compare();
    new TrainComparison(before, after, now, effects).compare();
    new HistoryComparison(before, after, effects).compare();
    new AssetComparison(before, after, effects).compare();
    new SettingComparison(before.settings(), after.settings(), effects).compare();
    return effects.result();
  }

  /** Whether a setting may make any difference to a stop or a release. */
  public static boolean bearsOnSafety(String key) {
    return !SettingComparison.HARMLESS.contains(key) || key.equals("segment.wayside_km");
  }

  public boolean weakens() {
    return !weakenings.isEmpty();
  }
}
