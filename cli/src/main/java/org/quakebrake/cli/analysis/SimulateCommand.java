package org.quakebrake.cli.analysis;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.cli.terminal.Railway;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.warning.TelegramFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs records against a railway, and prints the orders. */
@Command(
    name = "simulate",
    description =
        "Prints the orders that a railway would have had when the records were made. Needs no server.",
    footer = {
      "",
      "Example:",
      "  quakebrake simulate records/202102132308.tar.gz --timetable gtfs.zip",
      "  quakebrake simulate --warnings telegrams/ --timetable gtfs.zip"
    })
public final class SimulateCommand implements Callable<Integer> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SS xxx", Locale.ROOT);

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Parameters(
      arity = "0..*",
      paramLabel = "PATH",
      description = "A record, a .tar.gz or .zip of records, or a folder.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--warnings",
      paramLabel = "PATH",
      description =
          "JMA telegrams, played at their own times: a file, an archive or a folder. With it, no record is needed.")
  private List<Path> warningPaths = new ArrayList<>();

  @Option(names = "--timetable", required = true, paramLabel = "FEED", description = "A GTFS feed.")
  private Path timetableFile;

  @Option(
      names = "--segments",
      paramLabel = "FILE",
      description = "Segments as GeoJSON. Without it, the timetable gives them.")
  private @Nullable Path segmentsFile;

  @Option(names = "--history", paramLabel = "FILE", description = "A hypocentre catalogue.")
  private @Nullable Path historyFile;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "A station list. Other stations are wayside near a segment, else remote.")
  private @Nullable Path stationsFile;

  @Option(names = "--json", description = "Prints each order as train control would get it.")
  private boolean json;

  @Override
  public Integer call() {
    if (paths.isEmpty() && warningPaths.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "Missing required parameter: 'PATH', or the option '--warnings'");
    }
    Settings settings = options.settings();
    PrintWriter err = spec.commandLine().getErr();
    Railway railway = Railway.read(timetableFile, segmentsFile, settings, err);
    History history =
        historyFile == null
            ? History.EMPTY
            : History.of(
                Catalogues.read(historyFile.toString(), Limits.read(historyFile))
                    .noting(err::println));
    Function<Position, Station.Role> roleAt = place -> railway.segments().roleAt(place, settings);
    Map<String, Station> stations = new LinkedHashMap<>();
    if (stationsFile != null) {
      StationList.read(stationsFile.toString(), Limits.read(stationsFile), roleAt)
          .noting(err::println)
          .forEach(station -> stations.put(station.id(), station));
    }

    new Guards(settings, stations.values(), railway.segments()).cautions().forEach(err::println);
    RecordInput input = new RecordInput(paths, err);
    List<Frame> frames = new ArrayList<>();
    input.forEach(
        "Reading",
        recording -> {
          Position place = recording.position();
          if (place != null) {
            stations.putIfAbsent(
                recording.station(), Station.of(recording.station(), place, roleAt.apply(place)));
          }
          if (!recording.dated()) {
            input.reject(
                new BadInputException(
                    recording.file(),
                    "has no start time, so it cannot run against a timetable; use 'analyze'"));
          } else if (!stations.containsKey(recording.station())) {
            input.reject(
                new BadInputException(
                    recording.file(),
                    "has no position; list " + recording.station() + " with --stations"));
          } else {
            frames.add(recording.samples());
          }
        });
    frames.sort(Comparator.comparing(Frame::start));
    print(
        new Simulation(
                settings, stations.values(), railway.segments(), railway.traffic(settings), history)
            .run(frames, warnings(input, err)),
        railway.timetable().zone());
    return input.exitStatus();
  }

  private List<Warning> warnings(RecordInput input, PrintWriter err) {
    List<Warning> warnings =
        warningPaths.stream()
            .flatMap(path -> TelegramFiles.read(path, input::reject, input::note).stream())
            .toList();
    long drills = warnings.stream().filter(Warning::drill).count();
    if (drills > 0) {
      err.println("Training or test telegrams, which stop nothing: " + drills);
    }
    return warnings;
  }

  private void print(Transcript transcript, ZoneId zone) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      transcript.orders().forEach(order -> out.println(Json.write(order)));
      return;
    }
    for (Order order : transcript.orders()) {
      out.printf(
          "%s  %-7s  %s  %s%n",
          TIME.format(order.issued().atZone(zone)),
          order.kind().wireName(),
          order.segment(),
          order.reason());
      transcript
          .evidence(order)
          .ifPresent(evidence -> out.println("    " + Explanation.of(evidence, Locale.ENGLISH)));
    }
    for (Alert alert : transcript.alerts()) {
      out.printf(
          "%nAlert opened %s, %s%s%s%n",
          TIME.format(alert.opened().atZone(zone)),
          alert.state().wireName(),
          describe(alert.estimate()),
          alert.heldMagnitude() == null
              ? ""
              : String.format(Locale.ROOT, "; its holds rest on M%.1f", alert.heldMagnitude()));
      alert
          .trains()
          .forEach(
              train ->
                  out.printf(
                      Locale.ROOT,
                      "  train %s in %s: %.0f km/h, %.1f s until S, then %.0f km/h%n",
                      train.name(),
                      train.segment(),
                      train.speedKmH(),
                      train.secondsToS(),
                      train.speedAtSKmH()));
      Set<String> told = new HashSet<>();
      transcript.holds().stream()
          .filter(hold -> hold.stands() && alert.id().equals(hold.alert()))
          .filter(hold -> told.add(hold.segment()))
          .forEach(
              hold -> out.println("  still stopped: " + hold.segment() + ". " + whyItStands(hold)));
    }
    if (transcript.orders().isEmpty()) {
      out.println("No orders.");
    }
  }

  private static String describe(@Nullable SourceEstimate source) {
    return source == null
        ? ""
        : String.format(
            Locale.ROOT,
            ": M%.1f at %.2f, %.2f (± %.0f km), stations: %d",
            source.magnitude(),
            source.epicentre().latitude(),
            source.epicentre().longitude(),
            source.uncertaintyKm(),
            source.stations());
  }

  /** Weak shaking is the rule that releases most stops, so its finding says the most. */
  private static String whyItStands(Hold hold) {
    return Explanation.of(
        hold.reviews().stream()
            .filter(review -> review.rule() == ReleaseReason.WEAK_SHAKING)
            .map(Review::evidence)
            .findFirst()
            .orElse(hold.evidence()),
        Locale.ENGLISH);
  }
}
