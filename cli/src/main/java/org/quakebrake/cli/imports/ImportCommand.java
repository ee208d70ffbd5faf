package org.quakebrake.cli.imports;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.timetable.Gtfs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Imports a file into a running server, or reads it with no server at all. */
@Command(
    name = "import",
    description =
        "Imports stations, segments, a timetable, past earthquakes, site amplification or the railway's assets: all of a file, or nothing.",
    footer = {
      "",
      "Examples:",
      "  quakebrake import timetable gtfs.zip --home ~/quakebrake",
      "  quakebrake import history catalogue.csv --dry-run --json"
    })
public final class ImportCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "stations, segments, timetable, history, sites, posts, teams, structures or inspection_table.")
  private ImportKind kind;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "CSV or StationXML; GeoJSON; a GTFS zip or folder; a catalogue; CSV for the rest.")
  private Path file;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "The running server's home directory.")
  private @Nullable Path home;

  @Option(
      names = "--add",
      description = "Adds the segments to the server's, in place of replacing them.")
  private boolean adding;

  @Option(
      names = "--overwrite",
      description = "Also undoes what was corrected or withdrawn by hand in the file's items.")
  private boolean overwriting;

  @Option(
      names = "--preview",
      description = "Asks the server what would change, and stores nothing.")
  private boolean preview;

  @Option(names = "--dry-run", description = "Only reads the file. It needs no server.")
  private boolean dryRun;

  @Option(
      names = "--timetable",
      paramLabel = "FEED",
      description = "In a dry run of segments, the timetable at whose stops long lines are cut.")
  private @Nullable Path timetable;

  @Option(names = "--json", description = "Prints the report as JSON; in a dry run, each item.")
  private boolean json;

  private final Clock clock;

  public ImportCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public void run() {
    Settings settings = options.settings();
    if (timetable != null && !(dryRun && kind == ImportKind.SEGMENTS)) {
      throw wrongCall(
          "--timetable is for a dry run of segments; the server uses its own timetable");
    }
    if (dryRun) {
      print(new DryRun(settings, timetable, clock.instant()).read(kind, file.toString(), bytes()));
    } else if (home == null) {
      throw wrongCall("give the server's --home, or --dry-run to only read the file");
    } else {
      byte[] bytes = bytes();
      print(
          new Uploader(new ApiClient(Connection.read(home)))
              .send(kind, String.valueOf(file.getFileName()), bytes, query(settings)));
    }
  }

  private byte[] bytes() {
    return kind == ImportKind.TIMETABLE ? Gtfs.load(file) : Limits.read(file);
  }

  private String query(Settings settings) {
    StringBuilder query =
        new StringBuilder("add=" + adding + "&overwrite=" + overwriting + "&preview=" + preview);
    for (Setting<?> setting :
        List.of(
            RailwaySettings.ROUTE_TYPES,
            RailwaySettings.CUT_KM,
            RailwaySettings.CUT_LINES_WITH_IDS)) {
      if (settings.changes().containsKey(setting.key())) {
        query
            .append("&set=")
            .append(ApiClient.encode(setting.key() + "=" + settings.text(setting)));
      }
    }
    return query.toString();
  }

  private void print(DryRun.Result result) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      result.items().forEach(item -> out.append(Json.write(item)).append('\n'));
    }
    tell(file + ": " + result.summary() + ". Nothing was stored.", result.notes());
  }

  private void print(ImportReport report) {
    if (json) {
      spec.commandLine().getOut().println(Json.write(report));
    }
    String counted =
        switch (kind) {
          case TIMETABLE -> report.items() + " trains; segments";
          case INSPECTION_TABLE -> report.items() + " rules; kinds of structure";
          default -> DryRun.noun(kind);
        };
    List<String> lines = new ArrayList<>();
    if (preview) {
      report
          .changes()
          .examples()
          .forEach(example -> lines.add("  " + example.sort().wireName() + ": " + example.item()));
    }
    Stream.concat(report.notes().stream(), report.effects().stream())
        .forEach(note -> lines.add(note.toString()));
    tell(
        file
            + ": "
            + counted
            + ": "
            + report.changes().inWords()
            + (preview ? ". Nothing was stored." : "."),
        lines);
    report
        .weakenings()
        .forEach(
            weakening ->
                spec.commandLine()
                    .getErr()
                    .println(
                        (preview ? "Would weaken protection. " : "Weakens protection. ")
                            + weakening));
  }

  /** With JSON on standard output, the words go to standard error. */
  private void tell(String summary, List<?> notes) {
    PrintWriter to = json ? spec.commandLine().getErr() : spec.commandLine().getOut();
    to.println(summary);
    notes.forEach(to::println);
  }

  private ParameterException wrongCall(String advice) {
    return new ParameterException(spec.commandLine(), advice);
  }
}
