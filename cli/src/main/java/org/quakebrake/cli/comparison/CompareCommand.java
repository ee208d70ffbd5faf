package org.quakebrake.cli.comparison;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.comparison.ComparedEarthquake;
import org.quakebrake.analysis.comparison.SettingsTrial;
import org.quakebrake.analysis.comparison.TrialEarthquake;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.analysis.scenario.ScenarioRecords;
import org.quakebrake.analysis.simulation.EarthquakeRecords;
import org.quakebrake.cli.analysis.SimulationInput;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.settings.SettingRules;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Runs the same earthquakes with two sets of settings, and prints the difference. */
@Command(
    name = "compare",
    description = {
      "Prints what other settings would have done: stops gained and lost, seconds of warning and minutes stopped.",
      "--set and --settings give the other settings. Records, telegrams and scenarios need no server; --home takes a running server's stored alerts."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake compare records/ --timetable gtfs.zip --set segment.limit_gal=80",
      "  quakebrake compare --home /var/lib/quakebrake --set stop.probability=0.5"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final Set<String> SERVER_ONLY = Set.of("--last", "--alert");
  private static final Set<String> EITHER =
      Set.of("--home", "--set", "--settings", "--base", "--base-settings", "--json");

  @Spec private CommandSpec spec;
  @Mixin private SimulationInput input;

  @Option(
      names = "--base",
      paramLabel = "KEY=VALUE",
      description =
          "Changes a setting on the side to compare with: the defaults or, with --home, the server's own. The other side starts from it. May be repeated.")
  private Map<String, String> baseOverrides = new LinkedHashMap<>();

  @Option(
      names = "--base-settings",
      paramLabel = "FILE",
      description = "A settings file for the side to compare with.")
  private @Nullable Path baseFile;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Compares on this server's stored alerts, with its own railway.")
  private @Nullable Path home;

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "With --home: how many of the newest alerts to take (default: 100).")
  private @Nullable Integer last;

  @Option(names = "--alert", paramLabel = "ID", description = "With --home: only this alert.")
  private @Nullable String alert;

  @Option(
      names = "--json",
      description = "Prints one object for each stop, one for each earthquake, and the total.")
  private boolean json;

  @Override
  public Integer call() {
    refuseMixedOptions();
    Map<String, String> baseValues = SettingsOptions.values(baseFile, "--base", baseOverrides);
    if (home != null) {
      print(onServer(home, baseValues));
      return 0;
    }
    Settings base = Settings.defaults().with("--base", baseValues);
    Settings other = input.options().over(base);
    SettingRules.check("--base", base, baseValues.keySet());
    SettingRules.check("--set", other, input.options().values().keySet());
    SettingsTrial.requireComparable(base, other);
    SimulationInput.Read read = input.read(base);
    print(
        new TrialReport(
            SettingsTrial.differences(base, other), read.zone().getId(), onFiles(read, other), 0));
    return read.exitStatus();
  }

  private static List<ComparedEarthquake> onFiles(SimulationInput.Read read, Settings other) {
    List<EarthquakeRecords> earthquakes =
        read.carryOn()
            ? List.of(new EarthquakeRecords(read.frames(), read.warnings()))
            : EarthquakeRecords.apart(read.frames(), read.warnings());
    SettingsTrial trial = new SettingsTrial(read.railway(), other, () -> {});
    ScenarioRecords scenario = read.scenario();
    if (scenario != null) {
      return trial
          .run(
              new TrialEarthquake(
                  station -> scenario.frames(station).toList(),
                  List.of(),
                  List.of(),
                  Duration.ZERO))
          .stream()
          .toList();
    }
    AtomicInteger done = new AtomicInteger();
    try (Progress progress = new Progress("Comparing")) {
      return earthquakes.parallelStream()
          .flatMap(
              records -> {
                Optional<ComparedEarthquake> compared = trial.run(TrialEarthquake.of(records));
                progress.show((double) done.incrementAndGet() / earthquakes.size());
                return compared.stream();
              })
          .toList();
    }
  }

  private TrialReport onServer(Path directory, Map<String, String> baseValues) {
    Map<String, Object> request = new LinkedHashMap<>();
    request.put("base", baseValues);
    request.put("settings", input.options().values());
    request.put("last", last);
    request.put("alert", alert);
    JsonNode answer =
        new ApiClient(Connection.read(directory)).post("/api/v1/comparisons", request);
    return Json.MAPPER.convertValue(answer, TrialReport.class);
  }

  private void refuseMixedOptions() {
    ParseResult given = spec.commandLine().getParseResult();
    if (home != null && given.hasMatchedPositional(0)) {
      throw new ParameterException(spec.commandLine(), "Give records or --home, not both");
    }
    for (OptionSpec option : given.matchedOptions()) {
      String name = option.longestName();
      if (!EITHER.contains(name) && SERVER_ONLY.contains(name) == (home == null)) {
        throw new ParameterException(
            spec.commandLine(),
            home == null
                ? name + " needs --home"
                : name + " does not go with --home, which takes the server's railway and alerts");
      }
    }
  }

  private void print(TrialReport report) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      TrialLines.of(report).forEach(line -> out.println(Json.write(line)));
    } else {
      new TrialText(report, home != null, out).print();
    }
  }
}
