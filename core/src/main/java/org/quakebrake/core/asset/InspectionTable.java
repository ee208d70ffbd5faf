package org.quakebrake.core.asset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;

/**
 * The railway's table of what is due after shaking, by kind of structure. It is asked only about
 * places where the shaking may have reached the segment's stop limit. Of the rules that apply, the
 * most thorough method and the lowest speed count.
 */
public record InspectionTable(List<InspectionRule> rules) {
  private static final InspectionDue SLOW_RUN = new InspectionDue(Inspection.SLOW_RUN, 160);
  private static final InspectionDue SPOT_CHECK = new InspectionDue(Inspection.SPOT_CHECK, 70);
  private static final InspectionDue WALK = new InspectionDue(Inspection.FULL_LINE, 30);

  public InspectionTable {
    rules = List.copyOf(rules);
  }

  /**
   * An example, to be replaced by the railway's own. Its bounds are the {@code inspection.*}
   * settings; a slope's are two thirds of them, and a tunnel's one and a half times.
   */
  public static InspectionTable example(Settings settings) {
    List<InspectionRule> rules = new ArrayList<>();
    for (StructureKind kind : StructureKind.values()) {
      double factor =
          switch (kind) {
            case SLOPE -> 2.0 / 3;
            case TUNNEL -> 1.5;
            case TRACK, VIADUCT, BRIDGE, STATION -> 1;
          };
      double spotCheck = scaled(settings.get(ControlSettings.SPOT_CHECK_KINE), factor);
      double walk = scaled(settings.get(ControlSettings.FULL_LINE_KINE), factor);
      rules.add(new InspectionRule(kind, null, null, null, SLOW_RUN));
      if (spotCheck < walk) {
        rules.add(new InspectionRule(kind, spotCheck, null, null, SPOT_CHECK));
      }
      rules.add(new InspectionRule(kind, walk, null, null, WALK));
    }
    return new InspectionTable(rules);
  }

  /** What is due on a kind of structure, or on plain track. */
  public InspectionDue due(StructureKind kind, ShakingLevel level) {
    return worst(rulesFor(kind), level);
  }

  /** What is due on a structure, whose own bounds go before the table's. */
  public InspectionDue due(Structure structure, ShakingLevel level) {
    return worst(rulesFor(structure), level);
  }

  /** A kind with no rule of its own goes by those of plain track. */
  public List<InspectionRule> rulesFor(StructureKind kind) {
    List<InspectionRule> own = rules.stream().filter(rule -> rule.kind() == kind).toList();
    return own.isEmpty() && kind != StructureKind.TRACK ? rulesFor(StructureKind.TRACK) : own;
  }

  /** The rules of a structure's kind, with its own bounds put in. */
  public List<InspectionRule> rulesFor(Structure structure) {
    Structure.OwnBounds own = structure.bounds();
    List<InspectionRule> ofKind = rulesFor(structure.kind());
    List<InspectionRule> changed = new ArrayList<>(ofKind);
    for (Inspection method : List.of(Inspection.SPOT_CHECK, Inspection.FULL_LINE)) {
      Double kine = method == Inspection.SPOT_CHECK ? own.spotCheckKine() : own.fullLineKine();
      Double gal = method == Inspection.SPOT_CHECK ? own.spotCheckGal() : own.fullLineGal();
      if (kine != null || gal != null) {
        InspectionDue due = new InspectionDue(method, limitAfter(ofKind, method));
        changed.removeIf(rule -> rule.due().method() == method);
        changed.add(new InspectionRule(structure.kind(), kine, gal, null, due));
      }
    }
    return changed;
  }

  /** Whether there is shaking at which the first rules ask for less than the others do. */
  public static boolean askLess(List<InspectionRule> rules, List<InspectionRule> others) {
    return others.stream()
        .flatMap(rule -> rule.thresholds().stream())
        .anyMatch(level -> worst(rules, level).asksLessThan(worst(others, level)));
  }

  /** The lowest limit that follows this method or a lighter one. */
  private static @Nullable Integer limitAfter(List<InspectionRule> rules, Inspection method) {
    return rules.stream()
        .map(InspectionRule::due)
        .filter(due -> due.method().compareTo(method) <= 0)
        .reduce(InspectionDue.NOTHING, InspectionDue::worse)
        .limitKmH();
  }

  private static InspectionDue worst(List<InspectionRule> rules, ShakingLevel level) {
    return rules.stream()
        .filter(rule -> rule.appliesAt(level))
        .map(InspectionRule::due)
        .reduce(InspectionDue.NOTHING, InspectionDue::worse);
  }

  private static double scaled(double kine, double factor) {
    return factor == 1 ? kine : Math.rint(kine * factor * 10) / 10;
  }
}
