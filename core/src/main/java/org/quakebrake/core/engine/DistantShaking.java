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

  /** While a station this near still shakes at a limit, nobody knows how large the fault gets. */
  private static final double RUPTURE_KM = 150;

  /** No rupture lasts longer, so a station that shakes on is no reason to wait. */
  private static final double LONGEST_RUPTURE_S = 300;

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
    final long firstMs;
    double peakGal;
    long lastMs;

    Spell(Station station, long firstMs) {
      this.station = station;
      this.firstMs = firstMs;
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
      spell = new Spell(station, clock.steadyMs());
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
      boolean going =
          clock.secondsSince(spell.lastMs) <= StopRules.REPORTS_S
              && clock.secondsSince(spell.firstMs) <= LONGEST_RUPTURE_S;
      double carriedKm = Math.min(FARTHEST_KM, HALF_KM * (spell.peakGal / limitGal - 1));
      double reachKm = going ? Math.max(RUPTURE_KM, carriedKm) : carriedKm;
      double travelledKm = WAVE_KM_S * (clock.secondsSince(spell.lastMs) - waitS);
      Position place = spell.station.position();
      if (travelledKm > reachKm + lengthKm
          || place.distanceKm(segment.path().get(0)) > reachKm + lengthKm) {
        continue;
      }
      double km = railway.distanceKm(segment, place);
      if ((going || km > railway.model().carryKm())
          && km <= reachKm
          && (going || travelledKm < railway.farEndKm(segment, place))) {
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
