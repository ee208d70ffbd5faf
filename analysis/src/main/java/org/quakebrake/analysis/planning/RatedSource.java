package org.quakebrake.analysis.planning;

import java.text.Normalizer;
import java.util.List;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/**
 * An earthquake that recurs.
 *
 * @param added whether a person added it; otherwise it stands for a catalogued earthquake and for
 *     its like nearby
 */
public record RatedSource(Scenario scenario, double perYear, boolean added) {
  private static final double LEAST_PER_YEAR = 1e-6;
  private static final double MOST_PER_YEAR = 100;

  /** Reads {@code M,LAT,LON,DEPTH,RATE[,STRIKE]}, with the rate a year as 0.01 or as 1/100. */
  public static RatedSource parse(String source, String text) {
    List<String> parts =
        List.of(Normalizer.normalize(text, Normalizer.Form.NFKC).split("[,、\t]", -1));
    if (parts.size() < 5 || parts.size() > 6) {
      throw new BadInputException(source, Phrase.of("plan.scenarioParts", Text.quote(text)));
    }
    Scenario scenario = Scenario.parse(source, String.join(",", parts.subList(0, 4)));
    Phrase rate = Phrase.of("plan.rate");
    String[] fraction = parts.get(4).split("/", 2);
    double perYear =
        Scenario.number(source, rate, fraction[0])
            / (fraction.length == 1 ? 1 : Scenario.number(source, rate, fraction[1]));
    Scenario.check(source, rate, perYear, LEAST_PER_YEAR, MOST_PER_YEAR);
    if (parts.size() == 6) {
      scenario =
          scenario.striking(
              source, Scenario.number(source, Phrase.of("scenario.strike"), parts.get(5)));
    }
    return new RatedSource(scenario, perYear, true);
  }
}
