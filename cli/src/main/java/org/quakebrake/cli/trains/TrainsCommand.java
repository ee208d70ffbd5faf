package org.quakebrake.cli.trains;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.terminal.Railway;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.formats.imports.Cautions;
import org.quakebrake.formats.input.Dates;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the trains that a timetable has under way at some time. */
@Command(
    name = "trains",
    description = "Lists the trains under way at a time, each with its segment.",
    footer = {"", "Example:", "  quakebrake trains gtfs.zip --at 2026-03-10T09:00:00+09:00"})
public final class TrainsCommand implements Runnable {
  private static final String ROW = "%-24s %-44s %5s  %s%n";

  private record Line(
      String trip,
      @Nullable String segment,
      String name,
      double latitude,
      double longitude,
      double speedKmH) {
    static Line of(Train train) {
      return new Line(
          train.trip(),
          train.segment(),
          train.name(),
          Math.round(train.position().latitude() * 1e5) / 1e5,
          Math.round(train.position().longitude() * 1e5) / 1e5,
          Math.round(train.speedKmH() * 10) / 10.0);
    }
  }

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Parameters(paramLabel = "FEED", description = "A GTFS zip or folder.")
  private Path feed;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "TIME",
      description = "ISO 8601; in UTC unless it has an offset.")
  private String at;

  @Option(
      names = "--segments",
      paramLabel = "FILE",
      description = "GeoJSON segments to use in place of the timetable's own.")
  private @Nullable Path segmentFile;

  @Option(names = "--json", description = "Prints one JSON object a line.")
  private boolean json;

  @Override
  public void run() {
    Settings settings = options.settings();
    Instant time = Dates.parse("--at", at, ZoneOffset.UTC);
    PrintWriter err = spec.commandLine().getErr();
    Railway railway = Railway.read(feed, segmentFile, settings, err);
    Timetable timetable = railway.timetable();
    if (timetable.standing(time, settings) != Validity.Standing.VALID) {
      err.println(Cautions.validity(timetable, time, settings));
    }
    List<Line> trains = railway.traffic(settings).trainsAt(time).stream().map(Line::of).toList();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      trains.forEach(train -> out.println(Json.write(train)));
    } else {
      printTable(out, trains, time.atZone(timetable.zone()));
    }
  }

  private static void printTable(PrintWriter out, List<Line> trains, ZonedDateTime time) {
    out.println(
        "Trains under way at "
            + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss VV", Locale.ROOT).format(time)
            + ": "
            + trains.size());
    if (!trains.isEmpty()) {
      out.printf(ROW, "Train", "Segment", "km/h", "Position");
    }
    for (Line train : trains) {
      out.printf(
          ROW,
          Text.oneLine(train.name()),
          Text.oneLine(Objects.requireNonNullElse(train.segment(), "-")),
          Math.round(train.speedKmH()),
          String.format(Locale.ROOT, "%.4f %.4f", train.latitude(), train.longitude()));
    }
  }
}
