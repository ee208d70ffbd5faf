package org.quakebrake.core.change;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.PostSurvey;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.RailwaySettings;

/** Finds where a change lets less be inspected, or puts the railway's assets out of place. */
record AssetComparison(
    RailwayConfiguration before, RailwayConfiguration after, ChangeEffects effects) {
  private static final double MOVED_KM = 0.2;
  private static final double DISTANT_DEPOT_KM = 100;

  void compare() {
    // Both by the new settings, whose own change is SettingComparison's to judge.
    InspectionTable was = before.assets().table(after.settings());
    InspectionTable is = after.assets().table(after.settings());
    if (!was.equals(is)) {
      compareTables(was, is);
    }
    compareStructures(is);
    compareTeams();
    if (!before.segments().equals(after.segments())) {
      compareKilometres();
    }
  }

  private void compareTables(InspectionTable was, InspectionTable is) {
    for (StructureKind kind : StructureKind.values()) {
      if (InspectionTable.askLess(is.rulesFor(kind), was.rulesFor(kind))) {
        effects.weakens(Phrase.of("change.tableAsksLess"), kind.phrase());
      }
    }
    double limitGal = after.settings().get(RailwaySettings.LIMIT_GAL);
    if (is.rules().stream().anyMatch(rule -> rule.peakGal() != null && rule.peakGal() < limitGal)) {
      effects.also(Phrase.of("change.boundUnderLimit", limitGal));
    }
  }

  private void compareStructures(InspectionTable table) {
    Map<String, Structure> gone = new HashMap<>();
    before.assets().structures().forEach(old -> gone.put(old.id(), old));
    List<InspectionRule> plain = table.rulesFor(StructureKind.TRACK);
    for (Structure structure : after.assets().structures()) {
      Structure old = gone.remove(structure.id());
      if (structure.equals(old)) {
        continue;
      }
      List<InspectionRule> rules = table.rulesFor(structure);
      if (old != null && !covers(structure, old)) {
        effects.weakens(Phrase.of("change.structureShrinks"), structure.id());
      }
      if (old != null && InspectionTable.askLess(rules, table.rulesFor(old))) {
        effects.weakens(Phrase.of("change.structureAsksLess"), structure.id());
      }
      if ((old == null || !covers(old, structure)) && InspectionTable.askLess(rules, plain)) {
        effects.weakens(Phrase.of("change.lessThanTrack"), structure.id());
      }
    }
    gone.keySet().stream()
        .sorted()
        .forEach(id -> effects.weakens(Phrase.of("change.structureRemoved"), id));
  }

  private static boolean covers(Structure one, Structure other) {
    return one.line().equals(other.line())
        && one.kmFrom() <= other.kmFrom()
        && one.kmTo() >= other.kmTo();
  }

  private void compareTeams() {
    if (before.assets().teams().equals(after.assets().teams())
        && before.assets().structures().equals(after.assets().structures())) {
      return;
    }
    after.assets().structures().stream()
        .map(Structure::team)
        .filter(Objects::nonNull)
        .distinct()
        .filter(team -> after.assets().team(team).isEmpty())
        .forEach(team -> effects.also(Phrase.of("change.unknownTeam"), team));
    Segments segments = after.segments();
    for (Team team : after.assets().teams()) {
      if (!before.assets().teams().contains(team)
          && !segments.all().isEmpty()
          && segments.within(team.position(), DISTANT_DEPOT_KM).isEmpty()) {
        effects.also(Phrase.of("change.distantDepot", DISTANT_DEPOT_KM), team.id());
      }
    }
  }

  /** Structures are placed by kilometre, so they move with the count. */
  private void compareKilometres() {
    Kilometrage was = new Kilometrage(before.segments());
    Kilometrage is = new Kilometrage(after.segments());
    AssetRules rules = new AssetRules(after.segments(), List.of());
    for (Structure structure : after.assets().structures()) {
      Optional<Position> old = was.place(structure.line(), structure.kmFrom());
      Optional<Position> place = is.place(structure.line(), structure.kmFrom());
      if (!rules.isOnTheLine(structure.line(), structure.kmFrom(), structure.kmTo())) {
        effects.weakens(Phrase.of("change.structureOffTheLine"), structure.id());
      } else if (old.isPresent() && old.get().distanceKm(place.orElseThrow()) > MOVED_KM) {
        effects.weakens(Phrase.of("change.structureMoves", MOVED_KM), structure.id());
      }
    }
    for (KilometrePost post :
        new PostSurvey(after.segments(), after.assets().posts()).misfits().keySet()) {
      effects.also(Phrase.of("change.postIgnored"), post.id());
    }
    if (!before.assets().posts().equals(after.assets().posts())) {
      after.segments().all().stream()
          .filter(segment -> segment.posts() != null)
          .filter(
              segment ->
                  after.assets().posts().stream()
                      .anyMatch(post -> post.line().equals(segment.line())))
          .forEach(segment -> effects.also(Phrase.of("change.ownKilometres"), segment));
    }
  }
}
