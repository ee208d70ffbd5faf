package org.quakebrake.core.verification.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.quakebrake.core.verification.world.Episode.BadNetwork;
import org.quakebrake.core.verification.world.Episode.BrokenTimetable;
import org.quakebrake.core.verification.world.Episode.ClockJump;
import org.quakebrake.core.verification.world.Episode.ControlCutOff;
import org.quakebrake.core.verification.world.Episode.DatabaseOutage;
import org.quakebrake.core.verification.world.Episode.FalseTrigger;
import org.quakebrake.core.verification.world.Episode.HandRelease;
import org.quakebrake.core.verification.world.Episode.HandStop;
import org.quakebrake.core.verification.world.Episode.HeldReports;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.Episode.JmaMessage.Says;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.Episode.ServerCrash;
import org.quakebrake.core.verification.world.Episode.ServerCrash.Comeback;
import org.quakebrake.core.verification.world.Episode.ServerPause;
import org.quakebrake.core.verification.world.Episode.ShortRange;
import org.quakebrake.core.verification.world.Episode.StationFailure;
import org.quakebrake.core.verification.world.Episode.SteadyMotion;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;

/** Draws a history from a seed: a railway, what the ground does, and what else goes wrong. */
public final class RandomStorylines {
  private static final long FIRST_MS = 6000;
  private static final List<String> PRODUCTS = List.of("VXSE43", "VXSE44", "VXSE45");

  private final SplittableRandom random;
  private final RailwayPlan railway;
  private final List<Episode> episodes = new ArrayList<>();
  private String smaller = "";
  private int quakes;
  private int spanS = 70;

  private RandomStorylines(long seed) {
    random = new SplittableRandom(seed);
    railway = new RandomRailways(random).draw(random.nextInt(7) == 0);
  }

  public static Storyline of(long seed) {
    RandomStorylines drawn = new RandomStorylines(seed);
    drawn.shakeTheGround();
    if (drawn.smaller.isEmpty() && drawn.random.nextInt(4) > 0) {
      for (int troubles = drawn.random.nextInt(1, 6); troubles > 0; troubles--) {
        drawn.addTrouble();
      }
    }
    if (drawn.random.nextInt(25) == 0) {
      drawn.episodes.add(new BrokenTimetable(0, drawn.section().id()));
    }
    if (drawn.railway.trains() == RailwayPlan.Trains.NIGHT && drawn.random.nextInt(3) == 0) {
      drawn.addStopAndRelease(drawn.sometime() + 30_000);
    }
    // A backup and a wrong clock together leave nothing that knows the sequences used before.
    if (drawn.episodes.stream().anyMatch(RandomStorylines::restoresABackup)) {
      drawn.episodes.removeIf(ClockJump.class::isInstance);
    }
    drawn.episodes.sort(Comparator.comparingLong(Episode::ms));
    return new Storyline(seed, drawn.railway, List.copyOf(drawn.episodes), drawn.smaller);
  }

  private static boolean restoresABackup(Episode episode) {
    return episode instanceof ServerCrash crash && crash.comeback() == Comeback.FROM_BACKUP;
  }

  private void shakeTheGround() {
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3 -> warnOf(quake(FIRST_MS, near(110), between(4.5, 7.4)), 3);
      case 4, 5, 6 -> addSmallerEarthquake();
      case 7, 8, 9 -> addAftershocks();
      case 10 -> {
        warnOf(quake(FIRST_MS, near(120), between(4.5, 7)), 4);
        warnOf(quake(FIRST_MS + random.nextInt(15_000), near(120), between(4.5, 7)), 4);
      }
      case 11, 12 -> addGreatEarthquake();
      case 13, 14 -> {
        FalseTrigger first = addFalseTrigger(FIRST_MS);
        int next = random.nextInt(6);
        if (next < 2) {
          quake(sometime(), near(100), between(4.5, 7));
        } else if (next == 2) {
          repeat(first);
        }
      }
      case 15, 16, 17 -> warnOf(quake(FIRST_MS, near(60), between(5.8, 7.5)), 1);
      case 18 -> warnOf(rupture(FIRST_MS, near(100), between(5.5, 7.8), 0), 1);
      default -> {
        int rare = random.nextInt(4);
        if (rare == 0) {
          episodes.add(new SteadyMotion(FIRST_MS, station(), between(45, 70), 400));
        } else if (rare == 1) {
          addDistantPair();
        } else if (rare == 2) {
          addTakeoverAsItBegins();
        }
      }
    }
  }

  /** A foreshock, or a small earthquake elsewhere, around the time of a large one. */
  private void addSmallerEarthquake() {
    Rupture large = quake(FIRST_MS + 20_000, near(90), between(6.2, 7.4));
    boolean foreshock = random.nextInt(3) > 0;
    Spot place = foreshock ? large.epicentre().moved(between(0, 360), between(0, 15)) : near(90);
    long ms = large.ms() - random.nextInt(foreshock ? 3000 : -15_000, 20_000);
    smaller = quake(ms, place, between(3.8, 5.4)).name();
  }

  private void addAftershocks() {
    Rupture first = quake(FIRST_MS, near(70), between(5.2, 6.9));
    warnOf(first, 5);
    long ms = FIRST_MS;
    for (int count = random.nextInt(1, 3); count > 0; count--) {
      ms += random.nextInt(10_000, 80_000);
      Spot place = random.nextInt(5) == 0 ? near(250) : first.epicentre().moved(between(0, 360), 8);
      warnOf(quake(ms, place, tenths(first.magnitude() + between(-0.7, 0.7))), 5);
    }
    spanS = (int) (ms / 1000) + 50;
  }

  /** The deciding node dies just after a release, as an earthquake grows under a station. */
  private void addTakeoverAsItBegins() {
    String segment = section().id();
    episodes.add(new HandStop(1000, segment));
    episodes.add(new HandRelease(FIRST_MS, segment, 0, false, false));
    String id = station();
    Spot place =
        railway.stations().stream()
            .filter(one -> one.id().equals(id))
            .map(Seismometer::place)
            .findFirst()
            .orElse(near(30));
    Rupture quake = rupture(FIRST_MS, place, between(5.9, 6.4), between(4.6, 5.6));
    episodes.add(quake);
    long ms = TrueWave.of(quake, place, 1).sMs() + random.nextInt(-3000, 2000);
    episodes.add(new ServerCrash(ms, 1, Comeback.TAKEOVER, oneOf(2000, 5000), 12_000, false));
  }

  /** Two earthquakes, five minutes apart, beyond the two ends of the line. */
  private void addDistantPair() {
    Spot start = railway.sections().get(0).from();
    Spot end = railway.sections().get(railway.sections().size() - 1).to();
    double beyondKm = Math.max(between(30, 110), 150 - start.kmTo(end));
    quake(FIRST_MS, start.moved(end.azimuthTo(start), beyondKm), between(6.8, 7.6));
    quake(FIRST_MS + 300_000, end.moved(start.azimuthTo(end), between(0, 20)), between(5.8, 6.3));
  }

  private void addGreatEarthquake() {
    Spot place = section().from().moved(between(0, 360), between(60, 190));
    Rupture great = rupture(FIRST_MS, place, between(7.8, 9), between(6.2, 7.2));
    episodes.add(great);
    warnOf(great, 2);
    spanS = 150;
  }

  private Rupture quake(long ms, Spot place, double magnitude) {
    Rupture quake = rupture(ms, place, magnitude, 0);
    episodes.add(quake);
    return quake;
  }

  private Rupture rupture(long ms, Spot place, double magnitude, double firstMagnitude) {
    return new Rupture(
        "quake" + ++quakes,
        ms,
        place,
        random.nextInt(5) == 0 ? random.nextInt(30, 70) : random.nextInt(6, 25),
        magnitude,
        firstMagnitude > 0 ? firstMagnitude : magnitude,
        random.nextInt(1_000_000));
  }

  /** Once in {@code odds} times, JMA tells of the earthquake. One that never was, it takes back. */
  private void warnOf(Rupture quake, int odds) {
    if (random.nextInt(odds) > 0) {
      return;
    }
    boolean takenBack = !episodes.contains(quake);
    int first = random.nextInt(PRODUCTS.size());
    for (int products = random.nextInt(1, 3); products > 0; products--) {
      String product = PRODUCTS.get((first + products) % PRODUCTS.size());
      long ms = quake.ms() + random.nextInt(3000, 8000);
      int serials = random.nextInt(1, 4);
      for (int serial = 1; serial <= serials; serial++) {
        int kind = random.nextInt(12);
        Says says = kind < 2 ? Says.ASSUMED_HYPOCENTRE : kind == 2 ? Says.DRILL : Says.HYPOCENTRE;
        episodes.add(telegram(quake, product, serial, ms, says));
        ms += random.nextInt(500, 5000);
      }
      if (random.nextInt(10) < (takenBack ? 8 : 1)) {
        Says says = random.nextInt(8) == 0 ? Says.DRILL_CANCELLED : Says.CANCELLED;
        episodes.add(telegram(quake, product, serials + random.nextInt(2), ms, says));
      }
    }
  }

  private JmaMessage telegram(Rupture quake, String product, int serial, long ms, Says says) {
    Section listed =
        railway.sections().stream().filter(one -> one.area() != null).findFirst().orElseThrow();
    Spot track = listed.nearestTo(quake.epicentre());
    double gal = TrueWave.of(quake, track, listed.site()).firstGal();
    double intensity = Math.max(0.5, Math.floor(2 * StrictMath.log10(gal) + 0.2) + 0.5);
    boolean assumed = says == Says.ASSUMED_HYPOCENTRE;
    double magnitude =
        random.nextInt(4) == 0 ? between(4, 5) : quake.firstMagnitude() + between(-0.3, 0.3);
    return new JmaMessage(
        ms + (random.nextInt(8) == 0 ? random.nextInt(8000) : 200),
        ms,
        quake.name(),
        product,
        serial,
        says,
        quake.ms(),
        (assumed ? track : quake.epicentre()).moved(between(0, 360), between(0, 12)),
        assumed ? 10 : quake.depthKm(),
        assumed ? 1 : tenths(magnitude),
        Math.min(6.5, intensity),
        intensity >= 3.5 && random.nextInt(4) > 0 ? listed.area() : null);
  }

  /** The same again, a little stronger or weaker, about when the first stop is released. */
  private void repeat(FalseTrigger first) {
    episodes.add(
        new FalseTrigger(
            first.ms() + random.nextInt(40_000, 90_000),
            first.station(),
            first.magnitude(),
            first.distanceKm(),
            first.azimuthDeg(),
            tenths(first.predictedGal() * between(0.9, 1.3)),
            false));
  }

  private FalseTrigger addFalseTrigger(long ms) {
    FalseTrigger trigger =
        new FalseTrigger(
            ms,
            station(),
            between(4.5, 7.3),
            between(5, 80),
            random.nextInt(360),
            between(1, 90),
            random.nextInt(3) == 0);
    episodes.add(trigger);
    return trigger;
  }

  private void addTrouble() {
    long ms = sometime();
    switch (random.nextInt(26)) {
      case 0, 1, 2, 3, 4, 5, 6 -> addRelease(ms + 10_000);
      case 7, 8 -> addStopAndRelease(ms);
      case 9, 10 ->
          episodes.add(
              new StationFailure(
                  0, station(), between(10, 38), random.nextInt(5, 90), random.nextInt(4) == 0));
      case 11, 12 ->
          episodes.add(
              new StationFailure(
                  ms - FIRST_MS, station(), 0, random.nextInt(3, 90), random.nextInt(3) == 0));
      case 13 -> episodes.add(new ShortRange(0, station(), between(16, 60)));
      case 14 -> episodes.add(new HeldReports(ms, station(), random.nextInt(2, 60)));
      case 15 ->
          episodes.add(
              new BadNetwork(
                  ms - FIRST_MS,
                  random.nextInt(10, 80),
                  between(0, 0.4),
                  between(0, 0.4),
                  random.nextInt(3000)));
      case 16 -> episodes.add(new ControlCutOff(ms - FIRST_MS, random.nextInt(3, 50)));
      case 17, 18 ->
          episodes.add(
              new DatabaseOutage(
                  ms, random.nextInt(2, 90), random.nextBoolean(), random.nextBoolean()));
      case 19, 20 -> {
        int byS = oneOf(4, 12, 25, 31, 45, 120, 3600) * (random.nextBoolean() ? 1 : -1);
        episodes.add(new ClockJump(ms, byS, random.nextInt(5, 70)));
      }
      case 21 -> episodes.add(new ServerPause(ms, random.nextInt(2, 45)));
      case 22 -> addFalseTrigger(ms);
      default -> addCrash(ms);
    }
  }

  /** A stop for something else, and its release with no inspection. */
  private void addStopAndRelease(long ms) {
    HandStop stop = new HandStop(ms, section().id());
    episodes.add(stop);
    long later = ms + random.nextInt(1000, 20_000);
    episodes.add(new HandRelease(later, stop.segment(), thinkS(), false, false));
  }

  private void addRelease(long ms) {
    episodes.add(
        new HandRelease(
            ms, section().id(), thinkS(), random.nextInt(3) > 0, random.nextInt(5) == 0));
  }

  private void addCrash(long ms) {
    int kind = random.nextInt(10);
    Comeback comeback =
        kind < 5 ? Comeback.TAKEOVER : kind < 9 ? Comeback.RESTART : Comeback.FROM_BACKUP;
    int downS = comeback == Comeback.TAKEOVER ? random.nextInt(1, 5) : oneOf(5, 20, 45, 7200);
    episodes.add(
        new ServerCrash(
            ms,
            downS,
            comeback,
            oneOf(250, 500, 2000, 5000),
            oneOf(250, 1000, 4000, 12_000),
            random.nextInt(3) == 0));
  }

  private int thinkS() {
    return oneOf(0, 1, 3, 10, 25, 45, 70);
  }

  private long sometime() {
    return FIRST_MS + 250L * random.nextInt(4 * spanS);
  }

  private Spot near(double mostKm) {
    return section().from().moved(between(0, 360), between(0, mostKm));
  }

  private Section section() {
    return railway.sections().get(random.nextInt(railway.sections().size()));
  }

  private String station() {
    int count = railway.stations().size();
    return count == 0 ? "none" : railway.stations().get(random.nextInt(count)).id();
  }

  private int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private double between(double least, double most) {
    return tenths(random.nextDouble(least, most));
  }

  private static double tenths(double number) {
    return Math.round(number * 10) / 10.0;
  }
}
