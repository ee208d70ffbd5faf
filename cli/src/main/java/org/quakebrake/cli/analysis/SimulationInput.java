package org.quakebrake.cli.analysis;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.cli.terminal.Railway;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.asset.InspectionTableFile;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.shaking.SiteTable;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.warning.TelegramFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code simulate}, {@code shaking} and {@code compare} take: earthquakes and a railway. */
public final class SimulationInput {
  /**
   * What the files hold.
   *
   * @param frames in time order
   * @param carryOn whether one engine takes all the earthquakes
   */
  public record Read(
      RailwayConfiguration railway,
      List<Frame> frames,
      List<Warning> warnings,
      boolean carryOn,
      ZoneId zone,
      int exitStatus) {}

  /** A simulation that has run. */
  record Played(Simulation simulation, Transcript transcript, ZoneId zone, int exitStatus) {}

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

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

  @Option(names = "--timetable", paramLabel = "FEED", description = "A GTFS feed. Required.")
  private @Nullable Path timetableFile;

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

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description =
          "Site amplification: a CSV with the columns latitude, longitude and amplification.")
  private @Nullable Path sitesFile;

  @Option(
      names = "--structures",
      paramLabel = "FILE",
      description =
          "Viaducts, bridges, tunnels, slopes and stations, as 'import structures' takes them.")
  private @Nullable Path structuresFile;

  @Option(
      names = "--inspection-table",
      paramLabel = "FILE",
      description = "The railway's inspection table. Without it, the example is used.")
  private @Nullable Path tableFile;

  @Option(
      names = "--carry-on",
      description =
          "Lets the holds of one earthquake still stand at the next. Otherwise everything starts afresh after five minutes without data.")
  private boolean carryOn;

  /** The options that change settings. */
  public SettingsOptions options() {
    return options;
  }

  Played play() {
    Read read = read(options.settings());
    Simulation simulation = Simulation.of(read.railway());
    Transcript transcript =
        read.carryOn()
            ? simulation.run(read.frames(), read.warnings())
            : simulation.runEach(read.frames(), read.warnings());
    return new Played(simulation, transcript, read.zone(), read.exitStatus());
  }

  /** Reads the files, and prints what is wrong with them. */
  public Read read(Settings settings) {
    if (timetableFile == null) {
      throw new ParameterException(
          spec.commandLine(), "Missing required option: '--timetable=FEED'");
    }
    if (paths.isEmpty() && warningPaths.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "Missing required parameter: 'PATH', or the option '--warnings'");
    }
    PrintWriter err = spec.commandLine().getErr();
    Railway railway = Railway.read(timetableFile, segmentsFile, settings, err);
    History history =
        historyFile == null
            ? History.EMPTY
            : History.of(
                Catalogues.read(historyFile.toString(), Limits.read(historyFile))
                    .noting(err::println));
    SiteAmplification sites = sites(err);
    RailwayAssets assets = assets(railway.segments(), err);
    Function<Position, Station.Role> roleAt = place -> railway.segments().roleAt(place, settings);
    Map<String, Station> stations = new LinkedHashMap<>();
    if (stationsFile != null) {
      StationList.read(stationsFile.toString(), Limits.read(stationsFile), roleAt)
          .noting(err::println)
          .forEach(station -> stations.put(station.id(), station));
    }

    new Guards(settings, stations.values(), railway.segments()).cautions().forEach(err::println);
    RecordInput input = new RecordInput(paths, err);
    List<Frame> frames = records(input, stations, roleAt);
    List<Warning> warnings = warnings(input, err);
    return new Read(
        new RailwayConfiguration(
            settings,
            List.copyOf(stations.values()),
            railway.segments(),
            railway.timetable(),
            List.of(),
            List.of(),
            history,
            sites,
            assets),
        frames,
        warnings,
        carryOn,
        railway.timetable().zone(),
        input.exitStatus());
  }

  /** Also adds the records' stations to {@code stations}. */
  private static List<Frame> records(
      RecordInput input, Map<String, Station> stations, Function<Position, Station.Role> roleAt) {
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
    return frames;
  }

  private RailwayAssets assets(Segments segments, PrintWriter err) {
    return RailwayAssets.NONE
        .withTable(
            tableFile == null
                ? null
                : InspectionTableFile.read(tableFile.toString(), Limits.read(tableFile)))
        .withStructures(
            structuresFile == null
                ? List.of()
                : StructureList.read(
                        structuresFile.toString(),
                        Limits.read(structuresFile),
                        new AssetRules(segments, List.of()))
                    .noting(err::println));
  }

  private SiteAmplification sites(PrintWriter err) {
    return sitesFile == null
        ? SiteAmplification.UNKNOWN
        : new SiteAmplification(
            SiteTable.read(sitesFile.toString(), Limits.read(sitesFile)).noting(err::println),
            Map.of());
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
}
