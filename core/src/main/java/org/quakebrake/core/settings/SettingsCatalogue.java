package org.quakebrake.core.settings;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The list of all settings, gathered from the constants of each subject's class. */
public final class SettingsCatalogue {
  private static final Map<String, Setting<?>> BY_KEY =
      gather(
          StreamSettings.class,
          DetectionSettings.class,
          NoiseSettings.class,
          EstimateSettings.class,
          NetworkSettings.class,
          ShakingSettings.class,
          ControlSettings.class,
          RailwaySettings.class,
          CrewSettings.class,
          ServerSettings.class,
          DirectorySettings.class,
          LauncherSettings.class);

  private SettingsCatalogue() {}

  /** Every setting, in the order of the keys. */
  public static List<Setting<?>> all() {
    return List.copyOf(BY_KEY.values());
  }

  public static Optional<Setting<?>> find(String key) {
    return Optional.ofNullable(BY_KEY.get(key));
  }

  private static Map<String, Setting<?>> gather(Class<?>... subjects) {
    Map<String, Setting<?>> settings = new TreeMap<>();
    for (Class<?> subject : subjects) {
      for (Field field : subject.getFields()) {
        if (constant(field) instanceof Setting<?> setting
            && settings.put(setting.key(), setting) != null) {
          throw new IllegalStateException("Two settings are named " + setting.key());
        }
      }
    }
    return settings;
  }

  private static Object constant(Field field) {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
