package org.quakebrake.core.release;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.StationEstimate;

/** Stations' logs and the facts about one alert, in seconds from when the earthquake was seen. */
abstract class ReleaseFixture {
  static final Instant BEGAN = Instant.parse("2026-03-10T02:00:00Z");
  static final Position PLACE = new Position(38, 140);
  static final double LIMIT_GAL = 40;
  static final double S_ARRIVAL_S = 10;
  static final double END_S = 30;

  Settings settings = Settings.defaults();
  final Map<String, StationLog> wayside = new TreeMap<>();
  final Map<String, StationLog> raisers = new TreeMap<>();
  double nowS = 40;
  Position epicentre = PLACE.moved(90, 100);
  SWaveCheck sWave;
  Reach checked;
  int stations = 1;
  ReleaseFacts.Jma jma = ReleaseFacts.Jma.NOTHING;
  double decidedS;
  double predictedGal;

  static Instant at(double seconds) {
    return Seconds.after(BEGAN, seconds);
  }

  static Shaking shaking(double seconds, double gal) {
    return new Shaking("W", at(seconds), gal, 0, 0, false);
  }

  /** Adds a report for each second from the first to the last. */
  static StationLog sending(StationLog log, int fromS, int toS, double gal) {
    IntStream.rangeClosed(fromS, toS).forEach(second -> log.report(shaking(second, gal)));
    return log;
  }

  static StationLog atRest(int fromS, int toS) {
    return sending(new StationLog(), fromS, toS, 0.5);
  }

  /** A station that shook as the S wave passed, and has been at rest since. */
  static StationLog shakenAt(double gal) {
    return sending(sending(atRest(-20, 9), 10, 15, gal), 16, 40, 0.5);
  }

  static Detection pick(double onsetS, Double sS, StationEstimate estimate) {
    return new Detection(
        "W",
        at(onsetS + 20),
        at(onsetS),
        Detection.Verdict.EARTHQUAKE,
        estimate,
        0,
        sS == null ? null : at(sS),
        List.of());
  }

  static SWaveCheck distances(double pKm, double sKm) {
    return new SWaveCheck(
        "W", at(S_ARRIVAL_S), pKm, sKm, new SourceEstimate(BEGAN, BEGAN, PLACE, 10, 5, 30, 0.5, 1));
  }

  static Reach reaching(boolean reaches, double gal) {
    return new Reach(6, 50, reaches ? 60 : 40, gal);
  }

  ObservingStations observing(Map<String, StationLog> logs) {
    return new ObservingStations(logs, BEGAN, at(S_ARRIVAL_S), at(nowS), settings);
  }

  Wait waiting() {
    return new Wait(
        at(S_ARRIVAL_S), at(END_S), at(nowS), LIMIT_GAL, observing(wayside), observing(raisers));
  }

  ReleaseFacts facts() {
    Segment segment =
        new Segment(
            "a",
            "a",
            "Line",
            List.of(PLACE, PLACE.moved(0, 10), PLACE.moved(0, 20)),
            null,
            List.of());
    return new ReleaseFacts(
        segment,
        at(1),
        epicentre,
        sWave,
        checked,
        stations,
        jma,
        at(decidedS),
        predictedGal,
        waiting());
  }
}
