package org.quakebrake.analysis.scenario;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Numbers;

/**
 * What comes with a scenario's main shock. Each {@code source} names an option or field, for a
 * refusal.
 *
 * @param seed chooses the scatter, the waveforms, the other shocks and the random failures
 * @param scatter 1 for as much as real earthquakes show from place to place, 0 for none
 * @param silentFromS the stations that fall silent, each with its seconds after the origin
 * @param randomFailures how many more stations fall silent, each as the shaking reaches it
 */
public record ScenarioVariation(
    long seed,
    double scatter,
    int foreshocks,
    int aftershocks,
    Map<String, Double> silentFromS,
    int randomFailures) {
  /** The main shock alone, with the usual scatter and every station working. */
  public static final ScenarioVariation USUAL = new ScenarioVariation(1, 1, 0, 0, Map.of(), 0);

  public static final int MOST_SHOCKS = 20;

  public ScenarioVariation withSeed(long other) {
    return new ScenarioVariation(
        other, scatter, foreshocks, aftershocks, silentFromS, randomFailures);
  }

  public ScenarioVariation withScatter(String source, double other) {
    Scenario.check(source, Phrase.of("scenario.scatter"), other, 0, 2);
    return new ScenarioVariation(seed, other, foreshocks, aftershocks, silentFromS, randomFailures);
  }

  public ScenarioVariation withForeshocks(String source, int count) {
    Scenario.check(source, Phrase.of("scenario.shocks"), count, 0, MOST_SHOCKS);
    return new ScenarioVariation(seed, scatter, count, aftershocks, silentFromS, randomFailures);
  }

  public ScenarioVariation withAftershocks(String source, int count) {
    Scenario.check(source, Phrase.of("scenario.shocks"), count, 0, MOST_SHOCKS);
    return new ScenarioVariation(seed, scatter, foreshocks, count, silentFromS, randomFailures);
  }

  public ScenarioVariation withRandomFailures(String source, int count, int stations) {
    Scenario.check(source, Phrase.of("scenario.failures"), count, 0, stations);
    return new ScenarioVariation(seed, scatter, foreshocks, aftershocks, silentFromS, count);
  }

  /**
   * Reads {@code STATION}, which sends nothing at all, or {@code STATION@SECONDS}.
   *
   * @param stations the ids that exist
   */
  public ScenarioVariation withFailure(String source, String text, Collection<String> stations) {
    int mark = stations.contains(text) ? -1 : text.lastIndexOf('@');
    String station = mark < 0 ? text : text.substring(0, mark);
    double fromS =
        mark < 0 ? Double.NEGATIVE_INFINITY : Numbers.plainOrNan(text.substring(mark + 1).strip());
    if (Double.isNaN(fromS)) {
      throw new BadInputException(source, Phrase.of("scenario.failure", Text.quote(text)));
    }
    if (!stations.contains(station)) {
      throw new BadInputException(source, Phrase.of("scenario.noStation", Text.quote(station)));
    }
    Map<String, Double> more = new HashMap<>(silentFromS);
    more.merge(station, fromS, Math::min);
    return new ScenarioVariation(
        seed, scatter, foreshocks, aftershocks, Map.copyOf(more), randomFailures);
  }
}
