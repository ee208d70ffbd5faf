package org.quakebrake.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.scenario.ScenarioVariation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Station;
import picocli.CommandLine.Option;

/** The options that make up an earthquake, the same on every command. */
public final class ScenarioOptions {
  private static final String SCENARIO = "--scenario";

  @Option(
      names = SCENARIO,
      paramLabel = "M,LAT,LON,DEPTH",
      description =
          "A made-up earthquake: magnitude, degrees north and east (south and west are negative), and km of depth.")
  private @Nullable String text;

  @Option(
      names = "--strike",
      paramLabel = "DEGREES",
      description =
          "The direction of its fault, clockwise from north. Without it, the fault lies broadside to the railway.")
  private @Nullable Double strikeDeg;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses its scatter, waveforms, other shocks and failures. The default is 1.")
  private @Nullable Long seed;

  @Option(
      names = "--scatter",
      paramLabel = "FACTOR",
      description =
          "From 0, for the median shaking everywhere, to 2. The default, 1, is as in real records.")
  private @Nullable Double scatter;

  @Option(names = "--foreshocks", paramLabel = "N", description = "Adds up to 20 foreshocks.")
  private int foreshocks;

  @Option(names = "--aftershocks", paramLabel = "N", description = "Adds up to 20 aftershocks.")
  private int aftershocks;

  @Option(
      names = "--fail",
      paramLabel = "STATION[@SECONDS]",
      description =
          "A station that sends nothing, or falls silent so long after the origin. May be repeated.")
  private List<String> failures = new ArrayList<>();

  @Option(
      names = "--failures",
      paramLabel = "N",
      description = "This many stations, chosen by the seed, fall silent as the waves reach them.")
  private int randomFailures;

  /** The scenario, if one was given. It needs no file, so ask for it before reading any. */
  public Optional<Scenario> scenario() {
    if (text == null) {
      if (strikeDeg != null
          || seed != null
          || scatter != null
          || foreshocks != 0
          || aftershocks != 0
          || randomFailures != 0
          || !failures.isEmpty()) {
        throw new BadInputException(SCENARIO, "is missing, though options that vary it are given");
      }
      return Optional.empty();
    }
    Scenario scenario = Scenario.parse(SCENARIO, text);
    return Optional.of(strikeDeg == null ? scenario : scenario.striking("--strike", strikeDeg));
  }

  /** The scenario that was given, checked against a railway and its stations and laid beside it. */
  public Scenario near(Collection<Position> track, Collection<Station> stations, PrintWriter err) {
    Scenario scenario = scenario().orElseThrow();
    List<Position> places = new ArrayList<>(track);
    stations.forEach(station -> places.add(station.position()));
    scenario.checkNear(SCENARIO, places).ifPresent(err::println);
    return scenario.broadsideTo(track.isEmpty() ? places : track);
  }

  public ScenarioVariation variation(Collection<Station> stations) {
    ScenarioVariation usual = ScenarioVariation.USUAL;
    ScenarioVariation variation =
        usual
            .withSeed(Objects.requireNonNullElse(seed, usual.seed()))
            .withScatter("--scatter", Objects.requireNonNullElse(scatter, usual.scatter()))
            .withForeshocks("--foreshocks", foreshocks)
            .withAftershocks("--aftershocks", aftershocks)
            .withRandomFailures("--failures", randomFailures, stations.size());
    for (String failure : failures) {
      variation =
          variation.withFailure("--fail", failure, stations.stream().map(Station::id).toList());
    }
    return variation;
  }
}
