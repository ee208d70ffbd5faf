package org.quakebrake.web.admin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.StoredSetting;

/**
 * One setting as the settings page shows it.
 *
 * @param stored what an administrator chose, if anyone has
 * @param fixed whether the launcher's {@code --set} overrides what is stored
 * @param choices every value that it takes, where they can be listed
 */
public record SettingLine(
    String key,
    String description,
    String accepts,
    List<String> choices,
    String value,
    String fallback,
    @Nullable StoredSetting stored,
    boolean fixed) {

  static SettingLine of(Setting<?> setting, CurrentSettings current, Texts texts) {
    return new SettingLine(
        setting.key(),
        texts.textOr("about." + setting.key(), setting.description()),
        texts.phrase(setting.accepts()),
        choices(setting.type()),
        current.get().text(setting),
        Settings.defaults().text(setting),
        current.stored(setting.key()).orElse(null),
        current.isFixedByLauncher(setting.key()));
  }

  public boolean changed() {
    return stored != null || fixed;
  }

  private static List<String> choices(Class<?> type) {
    Stream<?> values =
        type == Boolean.class
            ? Stream.of(true, false)
            : Stream.ofNullable(type.getEnumConstants()).flatMap(Arrays::stream);
    return values.map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
  }
}
