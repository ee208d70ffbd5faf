package org.quakebrake.cli.evaluation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.evaluation.AccuracyMeasure;
import org.quakebrake.analysis.evaluation.Evaluation;
import org.quakebrake.analysis.evaluation.Reference;
import org.quakebrake.analysis.evaluation.Report;
import org.quakebrake.analysis.evaluation.TrackTrial;
import org.quakebrake.analysis.evaluation.Trial;
import org.quakebrake.analysis.evaluation.Truth;
import org.quakebrake.cli.calibration.LabelledRecords;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Cross-validates the engine on labelled records, and writes a report. */
@Command(
    name = "evaluate",
    description = {
      "Measures detection, estimates, stops and releases on records of known earthquakes.",
      "Each earthquake is tried with coefficients fitted without it. Prints the figures, and writes an HTML report with plots."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake evaluate records --labels labels.csv --noise noise --out report.html"
    })
public final class EvaluateCommand implements Callable<Integer> {
  private static final int MOST_FOLDS = 1000;

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;
  @Mixin private LabelledRecords given;

  @Option(
      names = "--folds",
      paramLabel = "N",
      defaultValue = "5",
      description =
          "Into how many groups the earthquakes are split (default ${DEFAULT-VALUE}). With 1, nothing is refitted.")
  private int folds;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = "evaluation.html",
      description = "Where to write the report (default ${DEFAULT-VALUE}).")
  private Path out;

  @Option(names = "--json", description = "Prints one JSON object for each column of figures.")
  private boolean json;

  @Override
  public Integer call() {
    Settings settings = options.settings();
    if (folds < 1 || folds > MOST_FOLDS) {
      throw new BadInputException("--folds", "must be from 1 to " + MOST_FOLDS);
    }
    LabelledRecords.checkOut(out);
    Map<String, Reference> references = new LinkedHashMap<>();
    given.labelFiles().forEach(file -> references.putAll(Reference.read(file)));
    RecordInput input = given.earthquakes();
    List<Truth> records = pair(input.all(), references);
    RecordInput noise = given.noise();
    List<Recording> recordings = noise.all();

    Evaluation evaluation;
    try (Progress progress = new Progress("Evaluating")) {
      progress.show(0);
      evaluation = new Evaluation(records, recordings, settings, folds);
      List<Trial.Kind> kinds = evaluation.kinds();
      for (int i = 0; i < kinds.size(); i++) {
        progress.show((i + 1.0) / (kinds.size() + 2));
        evaluation.trial(kinds.get(i));
      }
      write(Report.html(evaluation));
    }
    print(evaluation);
    spec.commandLine().getErr().println("Wrote " + out);
    return Math.max(input.exitStatus(), noise.exitStatus());
  }

  private List<Truth> pair(List<Recording> recordings, Map<String, Reference> references) {
    List<Truth> records = Truth.of(recordings, references);
    if (records.isEmpty()) {
      throw new BadInputException(
          given.labelFiles().get(0).toString(),
          "its column 'file' names none of the records that were read");
    }
    Set<Label> used = records.stream().map(Truth::label).collect(Collectors.toSet());
    given.warnOfLeftovers(
        recordings.size() - records.size(),
        references.values().stream()
            .map(Reference::label)
            .filter(label -> !used.contains(label))
            .toList());
    return records;
  }

  private void write(String html) {
    try {
      Files.writeString(out, html);
    } catch (IOException e) {
      throw new CommandFailure(out + " cannot be written", e);
    }
  }

  private void print(Evaluation evaluation) {
    PrintWriter printer = spec.commandLine().getOut();
    if (json) {
      evaluation.kinds().forEach(kind -> printer.println(Json.write(figures(evaluation, kind))));
      evaluation.track().ifPresent(track -> printer.println(Json.write(figures(track))));
      return;
    }
    printer.println(evaluation.summary().replace(". ", "." + System.lineSeparator()));
    printer.println();
    List<List<String>> table = evaluation.table();
    for (List<String> row : table) {
      StringBuilder line = new StringBuilder(String.format("%-20s", row.get(0)));
      for (int column = 1; column < row.size(); column++) {
        line.append(
            String.format("  %" + table.get(0).get(column).length() + "s", row.get(column)));
      }
      printer.println(line);
    }
    evaluation
        .track()
        .ifPresent(
            track -> {
              printer.printf("%nOn track at hidden stations:%n");
              track
                  .figures()
                  .forEach(
                      (name, value) -> printer.printf(Locale.ROOT, "%-20s  %6.2f%n", name, value));
            });
  }

  private static Map<String, Object> figures(TrackTrial track) {
    Map<String, Object> figures = new LinkedHashMap<>(Map.of("trial", "track"));
    figures.putAll(track.figures());
    return figures;
  }

  private static Map<String, Object> figures(Evaluation evaluation, Trial.Kind kind) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("trial", kind);
    for (AccuracyMeasure figure : AccuracyMeasure.values()) {
      double value = figure.of(evaluation.trial(kind));
      if (!Double.isNaN(value)) {
        figures.put(figure.key(), value);
      }
    }
    return figures;
  }
}
