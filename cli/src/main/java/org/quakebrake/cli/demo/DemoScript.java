package org.quakebrake.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
  static final Duration ROUND = Duration.ofMinutes(6);

  /**
   * One thing that happens.
   *
   * @param only the one station that feels it, if it dies out before it reaches another
   */
  record Scene(Instant at, String story, Disturbance disturbance, @Nullable String only) {}

  private static final long SEED = 1;

  /**
   * The false alarms have two or three times the usual P wave for their S wave, which is what makes
   * them false.
   */
  private static final double SHARP_P = 2;

  private static final double SHARPER_P = 3;
  private static final double SOFT_GROUND = 6;

  private final List<Scene> scenes = new ArrayList<>();
  private final Map<String, Ground> grounds = new HashMap<>();

  /** Without {@code damaging}, the round has only the scenes that end without a dispatcher. */
  DemoScript(Instant start, boolean damaging) {
    Instant knock = start.plusSeconds(6);
    scenes.add(
        new Scene(
            knock,
            "Something knocks the cabinet of the wayside station LARCH, with 120 gal.",
            new Disturbance.Knock("LARCH", knock, 120),
            "LARCH"));

    Quake blast = near("BIRCH", 250, 6, start.plusSeconds(12), 1, 4.3);
    scenes.add(
        new Scene(
            blast.origin(),
            "A quarry blasts near the wayside station BIRCH, where no earthquake is on record.",
            blast.radiating(SHARPER_P, 0),
            "BIRCH"));

    Quake deep = near("GINKGO", 215, 50, start.plusSeconds(57), 95, 4.4);
    scenes.add(
        new Scene(
            deep.origin(),
            "A moderate earthquake 95 km under Elm sends up a sharp P wave. On the soft ground at GINKGO it looks close by.",
            deep.radiating(SHARP_P, 1),
            null));

    Quake branch = near("WILLOW", 320, 24, start.plusSeconds(102), 10, 4.9);
    scenes.add(
        new Scene(
            branch.origin(),
            "A moderate earthquake strikes near the end of the branch line, whose next train is hours away.",
            branch.radiating(SHARPER_P, 1),
            null));

    if (damaging) {
      Quake great = new Quake(start.plusSeconds(142), new Position(39.6, 142.25), 25, 7.4);
      scenes.add(
          new Scene(
              great.origin(),
              "A magnitude 7.4 earthquake strikes off the coast. Its S wave needs about 28 s to reach the line.",
              great,
              null));
    }
    for (Station station : DemoRailway.STATIONS) {
      grounds.put(
          station.id(),
          new Ground(SEED)
              .withSiteGain("GINKGO", SOFT_GROUND)
              .with(
                  scenes.stream()
                      .filter(scene -> scene.only() == null || station.id().equals(scene.only()))
                      .map(Scene::disturbance)
                      .toArray(Disturbance[]::new)));
    }
  }

  List<Scene> scenes() {
    return scenes;
  }

  Frame frame(Station station, Instant start, double seconds) {
    return Objects.requireNonNull(grounds.get(station.id())).frame(station, start, seconds);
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
