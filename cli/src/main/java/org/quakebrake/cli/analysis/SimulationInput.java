package org.quakebrake.cli.analysis;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.scenario.ScenarioRecords;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.cli.terminal.Railway;
import org.quakebrake.cli.terminal.RecordInput;
import org.quakebrake.cli.terminal.ScenarioOptions;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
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
import org.quakebrake.formats.input.Dates;
import org.quakebrake.formats.input.Limits;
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
   * @param scenario one that is played alone. Its records are made station by station, since all
   *     together may not fit in memory. Beside records or telegrams, they are among the frames.
   * @param carryOn whether one engine takes all the earthquakes
   */
  public record Read(
      RailwayConfiguration railway,
      List<Frame> frames,
      @Nullable ScenarioRecords scenario,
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

  @Mixin private ScenarioOptions scenario;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "The scenario's origin time, as ISO 8601; in UTC unless it has an offset.")
  private @Nullable String at;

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
        read.scenario() != null
            ? simulation.decide(read.scenario().observations())
            : read.carryOn()
                ? simulation.run(read.frames(), read.warnings())
                : simulation.runEach(read.frames(), read.warnings());
    return new Played(simulation, transcript, read.zone(), read.exitStatus());
  }

  /** Reads the files, prints what is wrong with them, and makes up the scenario. */
  public Read read(Settings settings) {
    Read files = readFiles(settings);
    ScenarioRecords madeUp = madeUp(files).orElse(null);
    boolean alone = files.frames().isEmpty() && files.warnings().isEmpty();
    return new Read(
        files.railway(),
        madeUp == null || alone ? files.frames() : join(files, madeUp),
        alone ? madeUp : null,
        files.warnings(),
        carryOn,
        files.zone(),
        files.exitStatus());
  }

  private Optional<ScenarioRecords> madeUp(Read files) {
    RailwayConfiguration railway = files.railway();
    return origin()
        .map(
            origin ->
                new ScenarioRecords(
                    scenario.near(
                        railway.segments().all().stream()
                            .flatMap(segment -> segment.path().stream())
                            .toList(),
                        railway.stations(),
                        spec.commandLine().getErr()),
                    scenario.variation(railway.stations()),
                    origin,
                    railway.stations(),
                    railway.settings(),
                    railway.sites()));
  }

  /** The scenario's origin, if there is a scenario. Its options are checked against each other. */
  private Optional<Instant> origin() {
    if (scenario.scenario().isEmpty()) {
      if (at != null) {
        throw new ParameterException(spec.commandLine(), "The option '--at' needs '--scenario'");
      }
      return Optional.empty();
    }
    if (at == null || stationsFile == null) {
      throw new ParameterException(
          spec.commandLine(),
          "The option '--scenario' needs " + (at == null ? "'--at=TIME'" : "'--stations=FILE'"));
    }
    return Optional.of(Dates.parse("--at", at, ZoneOffset.UTC));
  }

  private static List<Frame> join(Read files, ScenarioRecords madeUp) {
    List<Frame> frames = new ArrayList<>(files.frames());
    for (Frame record : frames) {
      if (record.start().isBefore(madeUp.end()) && record.end().isAfter(madeUp.start())) {
        throw new BadInputException(
            "--at", "the scenario overlaps the record of " + record.station() + "; move it");
      }
    }
    madeUp.stations().stream().flatMap(madeUp::frames).forEach(frames::add);
    frames.sort(Comparator.comparing(Frame::start));
    return frames;
  }

  private Read readFiles(Settings settings) {
    boolean madeUp = origin().isPresent();
    if (timetableFile == null) {
      throw new ParameterException(
          spec.commandLine(), "Missing required option: '--timetable=FEED'");
    }
    if (paths.isEmpty() && warningPaths.isEmpty() && !madeUp) {
      throw new ParameterException(
          spec.commandLine(),
          "Missing required parameter: 'PATH', or the option '--warnings' or '--scenario'");
    }
    PrintWriter err = spec.commandLine().getErr();
    Railway railway = Railway.read(timetableFile, segmentsFile, settings, err);
    History history = Railway.history(historyFile, err);
    SiteAmplification sites = Railway.sites(sitesFile, err);
    RailwayAssets assets = assets(railway.segments(), err);
    Function<Position, Station.Role> roleAt = place -> railway.segments().roleAt(place, settings);
    Map<String, Station> stations = new LinkedHashMap<>();
    railway
        .stations(stationsFile, settings, err)
        .forEach(station -> stations.put(station.id(), station));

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
        null,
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
