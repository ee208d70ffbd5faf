package org.quakebrake.cli.analysis;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.quakebrake.analysis.plot.RecordPlot;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.recording.Recording;

/** Writes the pages of {@code analyze --plot}: one HTML file, or a folder with a page a record. */
final class PlotFiles {
  private final Path target;
  private final boolean single;
  private final PrintWriter err;
  private final Set<String> names = new HashSet<>();
  private int records;

  PlotFiles(Path target, PrintWriter err) {
    this.target = target;
    this.err = err;
    single = target.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?");
    if (!single && Files.isRegularFile(target)) {
      throw new BadInputException(
          target.toString(), "--plot needs a file that ends in .html, or a folder");
    }
  }

  void write(Recording recording, RecordAnalysis analysis, Settings settings) {
    records++;
    if (single && records > 1) {
      if (records == 2) {
        err.println(
            "quakebrake: only the first record is drawn; give --plot a folder to draw them all");
      }
      return;
    }
    Path file = single ? target : target.resolve(freshName(recording) + ".html");
    try {
      Files.createDirectories(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
      Files.writeString(file, RecordPlot.html(recording, analysis, settings));
    } catch (IOException e) {
      throw new CommandFailure(file + " cannot be written", e);
    }
    err.println("Wrote " + file);
  }

  private String freshName(Recording recording) {
    String name =
        recording.file().replaceAll(".*[/\\\\!]", "").replaceAll("[^\\p{L}\\p{N}._-]", "_");
    return names.add(name) ? name : name + "-" + records;
  }
}
