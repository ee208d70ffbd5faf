package org.quakebrake.core.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** A checked value for every setting. Immutable. */
public final class Settings {
  private static final Settings DEFAULTS = shipped();

  private final Map<String, String> texts;
  private final Map<String, Object> values;

  private Settings(Map<String, String> texts, Map<String, Object> values) {
    this.texts = texts;
    this.values = values;
  }

  /** The defaults, with the coefficients of the shipped calibration. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  public <T> T get(Setting<T> setting) {
    return setting.type().cast(Objects.requireNonNull(values.get(setting.key())));
  }

  /** The value as it is written in a settings file. */
  public String text(Setting<?> setting) {
    return Objects.requireNonNull(texts.get(setting.key()));
  }

  public Settings with(String key, String value) {
    return with("settings", Map.of(key, value));
  }

  /** These settings with some changed; {@code source} names the changes in an error. */
  public Settings with(String source, Map<String, String> changes) {
    Map<String, String> newTexts = new HashMap<>(texts);
    Map<String, Object> newValues = new HashMap<>(values);
    changes.forEach(
        (key, text) -> {
          Setting<?> setting =
              SettingsCatalogue.find(key)
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              source, Phrase.verbatim(key), Phrase.of("settings.unknown")));
          Object value =
              setting
                  .parser()
                  .apply(text.strip())
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              source,
                              Phrase.verbatim(key),
                              Phrase.of("settings.unfit", text, setting.accepts())));
          newTexts.put(key, text.strip());
          newValues.put(key, value);
        });
    return new Settings(newTexts, newValues);
  }

  /** The values that differ from the defaults, by key. */
  public Map<String, String> changes() {
    Map<String, String> changed = new TreeMap<>(texts);
    changed.keySet().removeIf(key -> Objects.equals(values.get(key), DEFAULTS.values.get(key)));
    return changed;
  }

  private static Settings shipped() {
    Map<String, String> fallbacks =
        SettingsCatalogue.all().stream().collect(Collectors.toMap(Setting::key, Setting::fallback));
    String name = "calibrated.properties";
    try (InputStream in = Objects.requireNonNull(Settings.class.getResourceAsStream(name))) {
      Properties file = new Properties();
      file.load(in);
      Map<String, String> calibrated = new TreeMap<>();
      file.stringPropertyNames().forEach(key -> calibrated.put(key, file.getProperty(key)));
      calibrated.remove("format");
      return new Settings(Map.of(), Map.of()).with("defaults", fallbacks).with(name, calibrated);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
