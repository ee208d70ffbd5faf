package org.quakebrake.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.recording.Recordings;
import picocli.CommandLine.ExitCode;

/**
 * Reads the records that a command was given. A bad one is reported, and the others are still read.
 */
public final class RecordInput {
  private final List<Path> paths;
  private final PrintWriter err;
  private int good;
  private int bad;

  public RecordInput(List<Path> paths, PrintWriter err) {
    this.paths = paths;
    this.err = err;
  }

  public void forEach(String task, Consumer<Recording> action) {
    try (Progress progress = new Progress(task)) {
      Recordings.read(
          paths,
          recording -> {
            progress.hide();
            good++;
            action.accept(recording);
            progress.count(good, "records");
          },
          problem -> {
            progress.hide();
            reject(problem);
          },
          note -> {
            progress.hide();
            note(note);
          });
    }
    if (good == 0 && bad == 0 && !paths.isEmpty()) {
      throw new BadInputException(
          paths.stream().map(Path::toString).collect(Collectors.joining(", ")), "no record found");
    }
  }

  /** Reports a record that cannot be used, and counts it in the exit status. */
  public void reject(BadInputException problem) {
    bad++;
    err.println("quakebrake: " + problem.getMessage());
  }

  /** Says what was skipped or assumed, which does not change the exit status. */
  public void note(Phrase note) {
    err.println("quakebrake: " + note);
  }

  public List<Recording> all() {
    List<Recording> recordings = new ArrayList<>();
    forEach("Reading", recordings::add);
    return recordings;
  }

  /** 0, or 2 if any record was bad. */
  public int exitStatus() {
    return bad == 0 ? ExitCode.OK : ExitCode.USAGE;
  }
}
