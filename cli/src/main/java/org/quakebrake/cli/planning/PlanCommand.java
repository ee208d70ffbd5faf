package org.quakebrake.cli.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.planning.CandidateSites;
import org.quakebrake.analysis.planning.NetworkPlan;
import org.quakebrake.analysis.planning.NetworkPlanner;
import org.quakebrake.analysis.planning.PlanReport;
import org.quakebrake.analysis.planning.PlanRequest;
import org.quakebrake.analysis.planning.PlanWording;
import org.quakebrake.cli.calibration.LabelledRecords;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.Railway;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints how well the stations protect each segment, and where more should go. */
@Command(
    name = "plan",
    description =
        "Tells how often each segment is shaken, how much warning the stations give it, and where more stations should go. Needs no server.",
    footer = {
      "",
      "Example:",
      "  quakebrake plan --timetable gtfs.zip --stations stations.csv --history catalogue.csv --add 5 --out plan.html"
    })
public final class PlanCommand implements Runnable {
  /** The languages in which a report can open. */
  enum ReportLanguage {
    EN,
    JA
  }

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Option(names = "--timetable", required = true, paramLabel = "FEED", description = "A GTFS feed.")
  private Path timetableFile;

  @Option(
      names = "--segments",
      paramLabel = "FILE",
      description = "Segments as GeoJSON. Without it, the timetable gives them.")
  private @Nullable Path segmentsFile;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "A station list. Leave it out to plan a network from nothing with --add.")
  private @Nullable Path stationsFile;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "A hypocentre catalogue. Required, unless scenarios are given.")
  private @Nullable Path historyFile;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description =
          "Site amplification: a CSV with the columns latitude, longitude and amplification.")
  private @Nullable Path sitesFile;

  @Option(
      names = "--scenario",
      paramLabel = "M,LAT,LON,DEPTH,RATE",
      description =
          "An earthquake to count beside the history, with its rate a year, such as 0.01 or 1/100. Its fault's strike may follow. May be repeated.")
  private List<String> scenarios = new ArrayList<>();

  @Option(names = "--add", paramLabel = "N", description = "Proposes up to 100 more stations.")
  private int add;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description =
          "Where they may go: a CSV with the columns latitude and longitude, and perhaps name and role. Without it, anywhere on land.")
  private @Nullable Path candidatesFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Writes a report with maps: one HTML file, in English and Japanese.")
  private @Nullable Path out;

  @Option(
      names = "--lang",
      paramLabel = "en|ja",
      description = "The language in which the report opens.")
  private ReportLanguage language = ReportLanguage.EN;

  @Option(
      names = "--json",
      description = "Prints one JSON object for each segment, then one for each proposed station.")
  private boolean json;

  @Override
  public void run() {
    PlanRequest request = request();
    PrintWriter err = spec.commandLine().getErr();
    RailwayConfiguration railway = railway(options.settings(), err);
    NetworkPlan plan;
    try (Progress progress = new Progress("Planning")) {
      plan = NetworkPlanner.plan(railway, request, progress::show);
    }
    plan.cautions().forEach(err::println);
    PrintWriter printer = spec.commandLine().getOut();
    if (json) {
      plan.segments().forEach(segment -> printer.println(line("segment", segment)));
      plan.sites().forEach(site -> printer.println(line("site", site)));
    } else {
      PlanPrinter.print(new PlanWording(plan, Locale.ENGLISH), printer);
    }
    if (out != null) {
      try {
        Files.writeString(out, PlanReport.html(plan, Locale.forLanguageTag(language.name())));
      } catch (IOException e) {
        throw new CommandFailure(out + " cannot be written", e);
      }
      err.println("Wrote " + out);
    }
  }

  /** All that can be refused before the large files are read. */
  private PlanRequest request() {
    if (historyFile == null && scenarios.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Missing required option: '--history=FILE'");
    }
    if (stationsFile == null && add == 0) {
      throw new ParameterException(
          spec.commandLine(), "Missing required option: '--stations=FILE'");
    }
    if (candidatesFile != null && add == 0) {
      throw new ParameterException(spec.commandLine(), "The option '--candidates' needs '--add=N'");
    }
    if (out != null) {
      LabelledRecords.checkOut(out);
    }
    return new PlanRequest(
        PlanRequest.scenarios("--scenario", scenarios),
        PlanRequest.sites("--add", Integer.toString(add)),
        candidatesFile == null
            ? List.of()
            : CandidateSites.read(candidatesFile.toString(), Limits.read(candidatesFile)));
  }

  private RailwayConfiguration railway(Settings settings, PrintWriter err) {
    Railway railway = Railway.read(timetableFile, segmentsFile, settings, err);
    List<Station> stations = railway.stations(stationsFile, settings, err);
    return new RailwayConfiguration(
        settings,
        stations,
        railway.segments(),
        railway.timetable(),
        List.of(),
        List.of(),
        Railway.history(historyFile, err),
        Railway.sites(sitesFile, err));
  }

  private static String line(String kind, Object figures) {
    ObjectNode line = Json.MAPPER.createObjectNode().put("kind", kind);
    line.setAll(Json.MAPPER.<ObjectNode>valueToTree(figures));
    return Json.write(line);
  }
}
