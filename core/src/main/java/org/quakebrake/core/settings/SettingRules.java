package org.quakebrake.core.settings;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/**
 * What settings must be like together. Only the keys that change are held to it, so that values
 * which an earlier release stored neither stop the server nor block other changes.
 */
public final class SettingRules {
  /** Two settings, of which the first may not be above the second. */
  private record Bounds(Setting<Double> lower, Setting<Double> upper) {}

  private static final List<Bounds> BOUNDS =
      List.of(
          new Bounds(ControlSettings.SPOT_CHECK_KINE, ControlSettings.FULL_LINE_KINE),
          new Bounds(EstimateSettings.ENVELOPE_LOW_HZ, EstimateSettings.ENVELOPE_HIGH_HZ));

  private static final Pattern WEB_ADDRESS =
      Pattern.compile("(?i)https?://(?![/?#:])[^\\s\"<>{}|^`\\\\]+");

  private SettingRules() {}

  /** Refuses settings that cannot be; {@code source} names the changes in the error. */
  public static void check(String source, Settings settings, Set<String> changedKeys) {
    for (Bounds bounds : BOUNDS) {
      String lower = bounds.lower().key();
      String upper = bounds.upper().key();
      double low = settings.get(bounds.lower());
      double high = settings.get(bounds.upper());
      if (low > high && (changedKeys.contains(lower) || changedKeys.contains(upper))) {
        throw new BadInputException(source, Phrase.of("settings.above", lower, low, upper, high));
      }
    }
    String address = settings.get(RailwaySettings.UPDATES_URL);
    String key = RailwaySettings.UPDATES_URL.key();
    if (changedKeys.contains(key)
        && !address.isEmpty()
        && !WEB_ADDRESS.matcher(address).matches()) {
      throw new BadInputException(source, Phrase.of("settings.notAnAddress", key));
    }
  }
}
