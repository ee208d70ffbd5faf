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
    Settings settings = base;
    if (file != null) {
      String source = file.toString();
      settings =
          settings.with(
              source, SettingsFile.parse(source, Encodings.decode(source, Limits.read(file))));
    }
    return settings.with("--set", overrides);
  }
}
