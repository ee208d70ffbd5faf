package org.quakebrake.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;

/**
 * Strong shaking too far from a segment to stop it, whose waves may still be on their way there. No
 * estimate enters into this, since the estimate of a great earthquake is far too small.
 */
final class DistantShaking {
  /** Generous: at this distance half of the shaking is left, and at three times it a quarter. */
  private static final double HALF_KM = 30;

  private static final double WAVE_KM_S = 3;
  private static final double FARTHEST_KM = 500;
  private static final double LONGEST_PAUSE_S = 10;

  private final EngineClock clock;
  private final Supplier<ProtectionLayout> layout;
  private final List<Spell> spells = new ArrayList<>();
  private final Map<String, Spell> newest = new HashMap<>();

  /** A time in which one station kept reaching a limit. */
  private static final class Spell {
    final Station station;
    double peakGal;
    long lastMs;

    Spell(Station station) {
      this.station = station;
    }
  }

  DistantShaking(EngineClock clock, Supplier<ProtectionLayout> layout) {
    this.clock = clock;
    this.layout = layout;
  }

  void note(Station station, double gal) {
    Spell spell = newest.get(station.id());
    if (spell == null || clock.secondsSince(spell.lastMs) > LONGEST_PAUSE_S) {
      spells.removeIf(old -> clock.secondsSince(old.lastMs) > 2 * FARTHEST_KM / WAVE_KM_S);
      spell = new Spell(station);
      spells.add(spell);
      newest.put(station.id(), spell);
    }
    spell.peakGal = Math.max(spell.peakGal, gal);
    spell.lastMs = clock.steadyMs();
  }

  /** Shaking that may reach a segment at its limit, or did less than {@code waitS} ago. */
  Optional<Evidence> towards(Segment segment, double waitS) {
    ProtectionLayout railway = layout.get();
    double limitGal = railway.limitGal(segment);
    double lengthKm = railway.segments().way(segment.id()).map(Polyline::lengthKm).orElse(0.0);
    for (Spell spell : spells) {
      double reachKm = Math.min(FARTHEST_KM, HALF_KM * (spell.peakGal / limitGal - 1));
      double travelledKm = WAVE_KM_S * (clock.secondsSince(spell.lastMs) - waitS);
      Position place = spell.station.position();
      if (travelledKm > reachKm + lengthKm
          || place.distanceKm(segment.path().get(0)) > reachKm + lengthKm) {
        continue;
      }
      double km = railway.distanceKm(segment, place);
      if (km > railway.model().carryKm()
          && km <= reachKm
          && travelledKm < railway.farEndKm(segment, place)) {
        return Optional.of(
            Evidence.of("guard.distant")
                .with("station", spell.station.id())
                .with("gal", spell.peakGal)
                .with("distance", km));
      }
    }
    return Optional.empty();
  }

  /** All that is known of a segment's ground without asking which earthquake shakes it. */
  GroundState groundAt(String segment) {
    List<Objection> doubts =
        layout.get().segments().find(segment).flatMap(known -> towards(known, 0)).stream()
            .map(evidence -> new Objection(Objection.Kind.SHAKING_EXPECTED, evidence))
            .toList();
    return new GroundState(layout.get().limitGal(segment), doubts, false);
  }
}
