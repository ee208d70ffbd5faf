package org.quakebrake.core.source;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.synthetic.Quake;

/** A network of stations whose detections are made from true earthquakes, with typical errors. */
final class Region {
  static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  static final Position CENTRE = new Position(38, 140);

  final List<Station> stations;
  final EventAssociator network = new EventAssociator(Settings.defaults());
  private final Random random;
  private final List<Observation> script = new ArrayList<>();
  private final Map<String, Earthquake> seen = new LinkedHashMap<>();

  Region(long seed, List<Station> stations) {
    this.random = new Random(seed);
    this.stations = stations;
    network.configure(Settings.defaults(), stations);
  }

  /** A square of stations around the centre. */
  static Region grid(long seed, int side, double spacingKm) {
    List<Station> stations = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        stations.add(
            Station.of(
                row + "-" + column,
                at((column - side / 2.0) * spacingKm, (row - side / 2.0) * spacingKm),
                Station.Role.WAYSIDE));
      }
    }
    return new Region(seed, stations);
  }

  static Position at(double eastKm, double northKm) {
    return CENTRE.moved(0, northKm).moved(90, eastKm);
  }

  static Quake quake(double magnitude, double eastKm, double northKm, double afterS) {
    return new Quake(Seconds.after(START, afterS), at(eastKm, northKm), 20, magnitude);
  }

  /** Every station that the earthquake shakes by a gal or more triggers on its P wave. */
  Region feels(Quake quake) {
    stations.stream()
        .filter(station -> quake.peakGal(station.position()) >= 1)
        .forEach(station -> trigger(station, quake.pArrival(station.position()), quake, 0));
    return this;
  }

  /** Some of the stations trigger again on the S wave, which looks larger. */
  Region retriggersOnS(Quake quake, double share) {
    stations.stream()
        .filter(station -> quake.peakGal(station.position()) >= 1 && random.nextDouble() < share)
        .forEach(station -> trigger(station, quake.sArrival(station.position()), quake, 0.7));
    return this;
  }

  void trigger(Station station, Instant arrival, Quake quake, double magnitudeBias) {
    Instant onset = Seconds.after(arrival, 0.2 * random.nextGaussian());
    double decades = 0.27 * random.nextGaussian();
    double km =
        Math.max(3, station.position().distanceKm(quake.epicentre())) * Math.pow(10, decades);
    double magnitude =
        quake.magnitude() + magnitudeBias + 0.35 * random.nextGaussian() + 1.2 * decades;
    double azimuthDeg =
        station.position().azimuthDeg(quake.epicentre())
            + (random.nextDouble() < 0.15 ? 360 * random.nextDouble() : 20 * random.nextGaussian());
    for (double windowS : new double[] {0.5, 1, 2, 3}) {
      add(
          detection(
              station,
              onset,
              Detection.Verdict.EARTHQUAKE,
              new StationEstimate(windowS, km, magnitude, 1.2, azimuthDeg, 0, 1)));
    }
  }

  static Detection detection(
      Station station, Instant onset, Detection.Verdict verdict, StationEstimate estimate) {
    return new Detection(
        station.id(),
        Seconds.after(onset, estimate.windowS()),
        onset,
        verdict,
        estimate,
        0,
        null,
        List.of());
  }

  void add(Observation observation) {
    script.add(observation);
  }

  /** Plays what was added, in time order, and gives the earthquakes that were not absorbed. */
  List<Earthquake> play() {
    script.sort(Comparator.comparing(Observation::at));
    for (Observation observation : script) {
      if (observation instanceof Shaking shaking) {
        network.heard(shaking);
      } else if (observation instanceof Detection detection) {
        for (Earthquake earthquake : network.accept(detection)) {
          seen.put(earthquake.id(), earthquake);
          earthquake.absorbed().forEach(seen::remove);
        }
      }
    }
    script.clear();
    return List.copyOf(seen.values());
  }
}
