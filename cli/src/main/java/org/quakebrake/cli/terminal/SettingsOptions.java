package org.quakebrake.cli.terminal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.settings.SettingsFile;
import picocli.CommandLine.Option;

/** The options that change settings, the same on every command. */
public final class SettingsOptions {
  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A settings file, such as 'calibrate' writes.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides one setting. May be repeated.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  public Settings settings() {
    return over(Settings.defaults());
  }

  /** The given settings, then the file's, then each {@code --set}. */
  public Settings over(Settings base) {
    return base.with("the settings", values());
  }

  /** The values that were given, checked, by key. */
  public Map<String, String> values() {
    return values(file, "--set", overrides);
  }

  /** A file's values, then those of an option. An error names the file or the option. */
  public static Map<String, String> values(
      @Nullable Path file, String option, Map<String, String> overrides) {
    Map<String, String> values = new LinkedHashMap<>();
    if (file != null) {
      String source = file.toString();
      values.putAll(SettingsFile.parse(source, Encodings.decode(source, Limits.read(file))));
      Settings.defaults().with(source, values);
    }
    Settings.defaults().with(option, overrides);
    values.putAll(overrides);
    return values;
  }
}
