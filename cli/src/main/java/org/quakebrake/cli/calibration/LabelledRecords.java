package org.quakebrake.cli.calibration;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.core.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code calibrate} and {@code evaluate} both take: records, their labels, and noise. */
public final class LabelledRecords {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Records of earthquakes: files, archives or folders.")
  private List<Path> paths;

  @Option(
      names = "--labels",
      required = true,
      paramLabel = "FILE",
      description = {
        "A CSV with the columns file, event, magnitude, and distance_km or latitude and longitude; depth_km, p_s and start are optional.",
        "'evaluate' also reads back_azimuth_deg, s_s and intensity. May be repeated."
      })
  private List<Path> labelFiles;

  @Option(
      names = "--noise",
      paramLabel = "PATH",
      description = "Recordings without an earthquake. May be repeated.")
  private List<Path> noisePaths = new ArrayList<>();

  /** Refuses an {@code --out} that is plainly wrong, before minutes are spent on the records. */
  public static void checkOut(Path out) {
    Path folder = out.toAbsolutePath().getParent();
    if (Files.isDirectory(out) || folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(out.toString(), "--out must name a file in a folder that exists");
    }
  }

  public List<Path> labelFiles() {
    return labelFiles;
  }

  public RecordInput earthquakes() {
    return new RecordInput(paths, err());
  }

  public RecordInput noise() {
    return new RecordInput(noisePaths, err());
  }

  /** Tells of the records and the labels that found no partner. */
  public void warnOfLeftovers(int unlabelled, List<Label> unused) {
    if (unlabelled > 0) {
      err().println("quakebrake: records left out for want of a label: " + unlabelled);
    }
    if (!unused.isEmpty()) {
      err()
          .println(
              "quakebrake: labels without a record: "
                  + unused.size()
                  + ", such as "
                  + unused.get(0).file());
    }
  }

  Path firstPath() {
    return paths.get(0);
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
