package org.quakebrake.core.settings;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  /** What a setting's text must look like. */
  private record Form(Setting<String> setting, String pattern, Function<String, Phrase> refusal) {}

  private static final String WEB_ADDRESS = "(?i)|https?://(?![/?#:])[^\\s\"<>{}|^`\\\\]+";

  private static final List<Form> FORMS =
      List.of(
          new Form(
              RailwaySettings.UPDATES_URL,
              WEB_ADDRESS,
              key -> Phrase.of("settings.notAnAddress", key)),
          new Form(
              RailwaySettings.POSITIONS_URL,
              WEB_ADDRESS,
              key -> Phrase.of("settings.notAnAddress", key)),
          new Form(
              RailwaySettings.UPDATES_HEADER,
              "|[\\w-]{1,60}:[ -~]+",
              key -> Phrase.of("settings.notAHeader", key)),
          new Form(
              ServerSettings.CAP_SENDER,
              "[^\\s,<&]+",
              key -> Phrase.of("settings.notASender", key)));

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
    for (Form form : FORMS) {
      String key = form.setting().key();
      if (changedKeys.contains(key) && !settings.get(form.setting()).matches(form.pattern())) {
        throw new BadInputException(source, form.refusal().apply(key));
      }
    }
  }
}
