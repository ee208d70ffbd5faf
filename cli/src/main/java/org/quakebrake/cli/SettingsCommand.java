package org.quakebrake.cli;

import java.io.PrintWriter;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the settings. */
@Command(
    name = "settings",
    description = "Lists every setting with its value and what it does.",
    footer = {"", "Example:", "  quakebrake settings release"})
final class SettingsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Parameters(
      arity = "0..1",
      paramLabel = "PREFIX",
      description = "Lists only the keys that start so.")
  private String prefix = "";

  @Override
  public void run() {
    Settings settings = options.settings();
    PrintWriter out = spec.commandLine().getOut();
    for (Setting<?> setting : SettingsCatalogue.all()) {
      if (setting.key().startsWith(prefix)) {
        out.printf(
            "# %s Takes %s.%n%s=%s%n%n",
            setting.description(), setting.accepts(), setting.key(), settings.text(setting));
      }
    }
  }
}
