package org.quakebrake.core.asset;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** What every inspection table must be like, whether it comes from a file or from a form. */
public final class InspectionTableRules {
  public static final int MOST_RULES = 200;
  public static final double LEAST_KINE = 0.1;
  public static final double MOST_KINE = 500;
  public static final double LEAST_GAL = 1;
  public static final double MOST_GAL = 5000;
  public static final double LEAST_INTENSITY = 0.5;
  public static final double MOST_INTENSITY = 7.5;
  public static final int LEAST_KM_H = 5;
  public static final int MOST_KM_H = 400;

  private InspectionTableRules() {}

  /**
   * Gives the table back, or refuses it.
   *
   * @param placeOf names a rule, by its index, in the error
   */
  public static InspectionTable checked(
      Phrase source, InspectionTable table, IntFunction<Phrase> placeOf) {
    List<InspectionRule> rules = table.rules();
    if (rules.size() > MOST_RULES) {
      throw new BadInputException(source, Phrase.of("asset.tooMany", MOST_RULES));
    }
    if (table.rulesFor(StructureKind.TRACK).isEmpty()) {
      throw new BadInputException(source, Phrase.of("rule.noTrack"));
    }
    for (int index = 0; index < rules.size(); index++) {
      InspectionRule rule = rules.get(index);
      Phrase place = source.at(placeOf.apply(index));
      if (rule.due().method() == Measured.Inspection.SLOW_RUN && rule.due().limitKmH() == null) {
        throw new BadInputException(place, Phrase.of("rule.slowRunSpeed"));
      }
      for (int other = 0; other < rules.size(); other++) {
        InspectionRule weaker = rules.get(other);
        if (beginsNoLater(weaker, rule) && rule.due().asksLessThan(weaker.due())) {
          throw new BadInputException(place, Phrase.of("rule.asksLess", placeOf.apply(other)));
        }
      }
    }
    return table;
  }

  /** Whether, on the same kind and by some measure, one rule applies wherever another does. */
  private static boolean beginsNoLater(InspectionRule one, InspectionRule other) {
    return one.kind() == other.kind()
        && (!one.hasBounds()
            || atMost(one.siKine(), other.siKine())
            || atMost(one.peakGal(), other.peakGal())
            || atMost(one.intensity(), other.intensity()));
  }

  private static boolean atMost(@Nullable Double one, @Nullable Double other) {
    return one != null && other != null && one <= other;
  }
}
