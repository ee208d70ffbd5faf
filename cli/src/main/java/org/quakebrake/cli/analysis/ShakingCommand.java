package org.quakebrake.cli.analysis;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs records against a railway, and prints the shaking on every kilometre of it. */
@Command(
    name = "shaking",
    description =
        "Prints every stretch of track, with the worst shaking that the records lead one to estimate there. Needs no server.",
    footer = {
      "",
      "Example:",
      "  quakebrake shaking records/202102132308.tar.gz --timetable gtfs.zip"
    })
public final class ShakingCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SimulationInput input;

  @Option(names = "--json", description = "Prints one JSON object a stretch.")
  private boolean json;

  @Override
  public Integer call() {
    SimulationInput.Played played = input.play();
    List<StretchShaking> stretches = played.simulation().shaking();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      stretches.forEach(stretch -> out.append(Json.write(stretch)).append('\n'));
    } else {
      print(stretches, out);
    }
    out.flush();
    return played.exitStatus();
  }

  private static void print(List<StretchShaking> stretches, PrintWriter out) {
    out.println("  km from       to      gal  (5% to 95%)       kine  intensity  inspection");
    String segment = null;
    for (StretchShaking stretch : stretches) {
      if (!stretch.segment().equals(segment)) {
        segment = stretch.segment();
        out.println(stretch.line().isEmpty() ? segment : segment + " (" + stretch.line() + ")");
      }
      Measured.Inspection inspection = stretch.inspection();
      out.println(
          String.format(
                  Locale.ROOT,
                  "%9.3f %8.3f %8.1f  %-16s %5.1f %10.1f  %s",
                  stretch.kmFrom(),
                  stretch.kmTo(),
                  stretch.peakGal(),
                  String.format(
                      Locale.ROOT, "(%.0f to %.0f)", stretch.peakGalLow(), stretch.peakGalHigh()),
                  stretch.siKine(),
                  stretch.intensity(),
                  inspection == null ? "" : inspection.wireName())
              .stripTrailing());
    }
  }
}
