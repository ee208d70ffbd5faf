package org.quakebrake.core.change;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.station.Station;

/** Finds the stations that a change silences, and the segments that lose or gain a guard. */
final class GuardComparison {
  /** A smaller move is a better survey, and changes no estimate. */
  private static final double MOVED_KM = 2;

  private final RailwayConfiguration before;
  private final RailwayConfiguration after;
  private final Guards had;
  private final Guards has;
  private final Instant now;
  private final ChangeEffects effects;

  GuardComparison(
      RailwayConfiguration before, RailwayConfiguration after, Instant now, ChangeEffects effects) {
    this.before = before;
    this.after = after;
    this.had = new Guards(before.settings(), before.stations(), before.segments());
    this.has = new Guards(after.settings(), after.stations(), after.segments());
    this.now = now;
    this.effects = effects;
  }

  void compare() {
    for (Segment segment : after.segments().all()) {
      Optional<Segment> old = before.segments().find(segment.id());
      old.ifPresent(was -> compareGuards(was, segment));
      if (old.isEmpty() && has.of(segment).isEmpty()) {
        effects.also(Phrase.of("change.newUnguarded"), segment);
      }
      if (!old.map(had::namedInVain).orElse(List.of()).containsAll(has.namedInVain(segment))) {
        effects.weakens(Phrase.of("change.namedInVain"), segment);
      }
      if (!old.map(had::distant).orElse(List.of()).containsAll(has.distant(segment))) {
        effects.weakens(
            Phrase.of("change.distantGuard", after.settings().get(RailwaySettings.WAYSIDE_KM)),
            segment);
      }
    }
    for (Station old : before.stations()) {
      has.station(old.id())
          .ifPresentOrElse(
              kept -> compareStation(old, kept),
              () -> effects.weakens(Phrase.of("change.stationWithdrawn"), old.id()));
    }
    for (Station station : after.stations()) {
      if (has.isIdle(station) && had.station(station.id()).filter(had::isIdle).isEmpty()) {
        effects.weakens(has.whyIdle(station), station.id());
      }
    }
  }

  private void compareGuards(Segment old, Segment kept) {
    List<String> worked = working(had, old);
    List<String> works = working(has, kept);
    boolean loses = !works.containsAll(worked) || !has.of(kept).containsAll(had.of(old));
    if (loses && works.isEmpty()) {
      effects.weakens(Phrase.of("change.unguarded"), kept);
    } else if (loses) {
      effects.weakens(
          Phrase.of(
              "change.guardsChange", ChangeEffects.some(had.of(old)), ChangeEffects.some(works)),
          kept);
    } else if (!worked.containsAll(works)) {
      effects.also(Phrase.of("change.guardGained"), kept);
    }
  }

  private void compareStation(Station old, Station kept) {
    if (kept.role().compareTo(old.role()) > 0) {
      effects.weakens(
          kept.role() == Station.Role.HOME
              ? Phrase.of("change.becomesHome")
              : Phrase.of("change.becomesRemote"),
          kept.id());
    }
    Instant until = kept.maintenanceUntil();
    if (until != null && until.isAfter(now) && !old.inMaintenanceAt(until.minusNanos(1))) {
      effects.weakens(Phrase.of("change.maintenance", after.spell(until)), kept.id());
    }
    if (old.position().distanceKm(kept.position()) > MOVED_KM) {
      effects.weakens(Phrase.of("change.stationMoves", MOVED_KM), kept.id());
    }
    if (leastScale(kept) < leastScale(old)) {
      effects.weakens(Phrase.of("change.readsLess"), kept.id());
    }
    if (!Objects.equals(old.spKmS(), kept.spKmS())) {
      effects.weakens(Phrase.of("change.spSpeed"), kept.id());
    }
  }

  private List<String> working(Guards guards, Segment segment) {
    return guards.of(segment).stream()
        .filter(id -> !guards.station(id).orElseThrow().inMaintenanceAt(now))
        .toList();
  }

  /** The gal that a count stands for; 0 where counts cannot be read at all. */
  private static double leastScale(Station station) {
    return station.channels().stream()
        .mapToDouble(channel -> Math.abs(channel.galPerCount()))
        .min()
        .orElse(Math.abs(Objects.requireNonNullElse(station.galPerCount(), 0.0)));
  }
}
