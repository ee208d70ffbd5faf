package org.quakebrake.ejb.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.SettingRules;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;

/** What an administrator may change, and what some values would change. */
@ApplicationScoped
public class SettingsPreview {
  @Inject private CurrentSettings current;

  /**
   * One value that would change.
   *
   * @param fixed whether the launcher's {@code --set} keeps the old value in force on this node
   */
  public record Change(String key, String before, String after, boolean fixed) {}

  /** Every setting but the launcher's own, which are read at the start only and may be secret. */
  public List<Setting<?>> editable() {
    return SettingsCatalogue.all().stream()
        .filter(setting -> !LauncherSettings.has(setting.key()))
        .toList();
  }

  /** Checks the values, and gives the settings that would be in force with them. */
  public Settings outcome(String source, Map<String, String> values) {
    for (String key : values.keySet()) {
      if (LauncherSettings.has(key)) {
        throw new BadInputException(source, Phrase.verbatim(key), Phrase.of("settings.atStart"));
      }
    }
    Settings after = current.get().with(source, values);
    SettingRules.check(source, after, values.keySet());
    return after;
  }

  /** Checks the values, and lists those that differ from the ones in force. */
  public List<Change> of(String source, Map<String, String> values) {
    Settings before = current.get();
    Settings after = outcome(source, values);
    return editable().stream()
        .filter(setting -> !after.get(setting).equals(before.get(setting)))
        .map(
            setting ->
                new Change(
                    setting.key(),
                    before.text(setting),
                    after.text(setting),
                    current.isFixedByLauncher(setting.key())))
        .toList();
  }
}
