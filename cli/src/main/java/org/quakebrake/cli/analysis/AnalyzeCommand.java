package org.quakebrake.cli.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Analysis;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what the engine makes of each record. */
@Command(
    name = "analyze",
    description = {
      "Shows what is detected, estimated and ordered for each record. Needs no server.",
      "Each record guards one imaginary segment, on which trains run."
    },
    footer = {"", "Example:", "  quakebrake analyze --together records/202102132308.tar.gz"})
public final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A record, a .tar.gz or .zip of records, or a folder.")
  private List<Path> paths;

  @Option(names = "--together", description = "Records that overlap in time form one network.")
  private boolean together;

  @Option(names = "--json", description = "Prints one JSON object a record.")
  private boolean json;

  @Option(
      names = "--plot",
      paramLabel = "FILE.html|DIR",
      description =
          "Draws the record with its picks, fitted envelope and particle motion; into a folder, every record.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException {
    Settings settings = options.settings();
    RecordInput input = new RecordInput(paths, spec.commandLine().getErr());
    PlotFiles plots = plot == null ? null : new PlotFiles(plot, spec.commandLine().getErr());
    BiConsumer<Recording, RecordAnalysis> show =
        (recording, analysis) -> {
          spec.commandLine()
              .getOut()
              .println(json ? Json.write(analysis) : AnalysisText.of(analysis));
          if (plots != null) {
            plots.write(recording, analysis, settings);
          }
        };
    if (together) {
      List<Recording> recordings = input.all();
      List<RecordAnalysis> analyses = Analysis.together(recordings, settings);
      for (int i = 0; i < recordings.size(); i++) {
        show.accept(recordings.get(i), analyses.get(i));
      }
    } else {
      input.forEach(
          "Analysing", recording -> show.accept(recording, Analysis.alone(recording, settings)));
    }
    return input.exitStatus();
  }
}
