package org.quakebrake.cli.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.calibration.Calibration;
import org.quakebrake.analysis.calibration.IntensityReadings;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.analysis.calibration.TrainingSet;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.settings.SettingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fits the coefficients and thresholds to labelled records, and writes them as a settings file. */
@Command(
    name = "calibrate",
    description = {
      "Fits the coefficients and thresholds to records of known earthquakes and to noise.",
      "Other commands, and the server, load the result with --settings."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake calibrate records --labels labels.csv --noise noise --out region.properties"
    })
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;
  @Mixin private LabelledRecords given;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--intensities",
      paramLabel = "FILE",
      description =
          "A CSV of reported JMA intensities that add to the ground-motion model's data, with the columns event, magnitude, depth_km, epicentral_km and intensity, and the station's latitude and longitude.")
  private @Nullable Path intensities;

  private int unlabelled;

  @Override
  public Integer call() {
    Settings settings = options.settings();
    if (out != null) {
      LabelledRecords.checkOut(out);
    }
    List<Label> labels =
        given.labelFiles().stream().flatMap(file -> Labels.read(file).stream()).toList();
    TrainingSet training = new TrainingSet(labels, settings);
    if (intensities != null) {
      training.addReadings(IntensityReadings.read(intensities));
    }
    RecordInput earthquakes = given.earthquakes();
    earthquakes.forEach("Measuring", recording -> unlabelled += training.add(recording) ? 0 : 1);
    RecordInput noise = given.noise();
    noise.forEach("Measuring", training::addNoise);
    given.warnOfLeftovers(unlabelled, training.unusedLabels());
    Map<String, String> fitted = training.fit();
    if (fitted.isEmpty()) {
      throw new BadInputException(
          given.firstPath().toString(),
          training.summary() + " are too few; at least 15 records of 5 earthquakes are needed");
    }
    // The fit holds for the settings under which the records were measured, so they go with it.
    Map<String, String> values = new TreeMap<>(settings.changes());
    values.keySet().removeIf(key -> !Calibration.dependsOn(key));
    values.putAll(fitted);
    write(
        SettingsFile.write(
            "Fitted by 'quakebrake calibrate' to\n" + training.summary() + ".", values));
    spec.commandLine()
        .getErr()
        .println("quakebrake: fitted " + fitted.size() + " settings to " + training.summary());
    return Math.max(earthquakes.exitStatus(), noise.exitStatus());
  }

  /** A file is replaced in one step, so that a server never reads half of it. */
  private void write(String text) {
    if (out == null) {
      spec.commandLine().getOut().print(text);
      return;
    }
    Path draft = out.resolveSibling(out.getFileName() + ".part");
    try {
      Files.writeString(draft, text);
      Files.move(draft, out, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CommandFailure(
          out + " cannot be written; check that it names a file in a folder that you may write to",
          e);
    }
  }
}
