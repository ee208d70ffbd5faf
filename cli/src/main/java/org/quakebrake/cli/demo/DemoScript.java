package org.quakebrake.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

/**
 * One round of the demo: what shakes the ground, and when. It decides nothing. Every stop and
 * release that follows is the server's own work.
 */
final class DemoScript {
  /** A round is followed by some minutes of quiet, in which to look around the console. */
  private static final Duration WITH_RESTART = Duration.ofMinutes(11);

  private static final Duration WITHOUT_RESTART = Duration.ofMinutes(6);

  /**
   * One thing that happens.
   *
   * @param feltAt the stations that it reaches before it dies out
   */
  record Scene(Instant at, String story, Disturbance disturbance, Predicate<Station> feltAt) {}

  private static final long SEED = 1;

  /**
   * The false alarms have two or three times the usual P wave for their S wave, which is what makes
   * them false.
   */
  private static final double SHARP_P = 2;

  private static final double SHARPER_P = 3;

  /** How much harder than usual the ground at GINKGO shakes in the deep earthquake. */
  private static final double RINGING = 6;

  /**
   * A moderate earthquake is played no farther, so that its waves do not run into the next scene.
   */
  private static final double MODERATE_REACH_KM = 80;

  private final List<Scene> scenes = new ArrayList<>();
  private final Map<String, Ground> grounds = new HashMap<>();
  private final Duration length;

  /** Without {@code damaging}, the round has only the scenes that end without a dispatcher. */
  DemoScript(Instant start, boolean damaging) {
    Instant knock = start.plusSeconds(6);
    scenes.add(
        new Scene(
            knock,
            "Something knocks the cabinet of the wayside station LARCH, with 120 gal.",
            new Disturbance.Knock("LARCH", knock, 120),
            only("LARCH")));

    Quake blast = near("BIRCH", 250, 6, start.plusSeconds(12), 1, 4.3);
    scenes.add(
        new Scene(
            blast.origin(),
            "A quarry blasts near the wayside station BIRCH, where no earthquake is on record.",
            blast.radiating(SHARPER_P, 0),
            only("BIRCH")));

    Quake deep = near("GINKGO", 215, 50, start.plusSeconds(57), 95, 4.4);
    scenes.add(
        new Scene(
            deep.origin(),
            "A moderate earthquake 95 km under Elm sends up a sharp P wave. The ground at GINKGO rings with it, so there it looks close by.",
            deep.radiating(SHARP_P, 1),
            around(deep)));

    Quake branch = near("WILLOW", 320, 24, start.plusSeconds(102), 10, 4.9);
    scenes.add(
        new Scene(
            branch.origin(),
            "A moderate earthquake strikes near the end of the branch line, whose next train is hours away.",
            branch.radiating(SHARP_P, 1),
            around(branch)));

    if (damaging) {
      addLargeEarthquake(start);
    }
    length = damaging ? WITH_RESTART : WITHOUT_RESTART;
    for (Station station : DemoRailway.STATIONS) {
      List<Disturbance> felt = new ArrayList<>();
      for (Scene scene : scenes) {
        if (station.id().equals("GINKGO") && scene.at().equals(deep.origin())) {
          felt.add(deep.radiating(RINGING * SHARP_P, RINGING));
        } else if (scene.feltAt().test(station)) {
          felt.add(scene.disturbance());
        }
      }
      grounds.put(station.id(), new Ground(SEED).with(felt.toArray(Disturbance[]::new)));
    }
  }

  /** It shakes the line's north end alone. The aftershock comes while the crews are out. */
  private void addLargeEarthquake(Instant start) {
    Quake large = new Quake(start.plusSeconds(142), new Position(40.3, 141.95), 15, 6.6);
    scenes.add(
        new Scene(
            large.origin(),
            "A magnitude 6.6 earthquake strikes off the north coast. Its S wave needs about 20 s to reach the line.",
            large,
            station -> true));
    Quake aftershock = new Quake(start.plusSeconds(290), new Position(40.25, 141.6), 10, 6.0);
    scenes.add(
        new Scene(
            aftershock.origin(),
            "A magnitude 6.0 aftershock strikes nearer the line.",
            aftershock,
            station -> true));
  }

  Duration length() {
    return length;
  }

  List<Scene> scenes() {
    return scenes;
  }

  Frame frame(Station station, Instant start, double seconds) {
    return Objects.requireNonNull(grounds.get(station.id())).frame(station, start, seconds);
  }

  private static Predicate<Station> only(String id) {
    return station -> station.id().equals(id);
  }

  private static Predicate<Station> around(Quake moderate) {
    return station -> station.position().distanceKm(moderate.epicentre()) <= MODERATE_REACH_KM;
  }

  private static Quake near(
      String station,
      double azimuthDeg,
      double km,
      Instant origin,
      double depthKm,
      double magnitude) {
    return new Quake(
        origin, DemoRailway.station(station).position().moved(azimuthDeg, km), depthKm, magnitude);
  }
}
