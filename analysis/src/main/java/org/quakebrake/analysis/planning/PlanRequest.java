package org.quakebrake.analysis.planning;

import java.text.Normalizer;
import java.util.List;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/**
 * What a planner asks beyond the railway itself.
 *
 * @param sites how many stations to propose
 * @param candidates where they may go; if empty, anywhere on land
 */
public record PlanRequest(
    List<RatedSource> scenarios, int sites, List<CandidateSites.Candidate> candidates) {
  public static final int MOST_SITES = 100;
  public static final int MOST_SCENARIOS = 200;

  /** Reads how many sites to propose. */
  public static int sites(String source, String text) {
    Phrase what = Phrase.of("plan.sites");
    double sites = Scenario.number(source, what, Normalizer.normalize(text, Normalizer.Form.NFKC));
    Scenario.check(source, what, sites, 0, MOST_SITES);
    if (sites != Math.rint(sites)) {
      throw new BadInputException(source, Phrase.of("value.notWhole", sites));
    }
    return (int) sites;
  }

  /** Reads one scenario from each text. One that is given twice counts once. */
  public static List<RatedSource> scenarios(String source, List<String> texts) {
    Scenario.check(source, Phrase.of("plan.scenarios"), texts.size(), 0, MOST_SCENARIOS);
    return texts.stream().map(text -> RatedSource.parse(source, text)).distinct().toList();
  }
}
