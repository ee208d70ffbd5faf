package org.quakebrake.core.verification.world;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.quakebrake.core.verification.world.RailwayPlan.Duty;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.RailwayPlan.Trains;

/** Draws a line of two to four segments, with up to seven stations. */
final class RandomRailways {
  /** A city, and the code of its JMA forecast area. The middle of one segment lies there. */
  private record City(Spot place, String area) {}

  private static final List<City> CITIES =
      List.of(
          new City(new Spot(39.70, 141.14), "212"),
          new City(new Spot(38.26, 140.88), "222"),
          new City(new Spot(37.40, 140.39), "250"),
          new City(new Spot(36.56, 139.90), "311"));

  private final SplittableRandom random;
  private final List<Section> sections = new ArrayList<>();
  private final List<Seismometer> stations = new ArrayList<>();

  RandomRailways(SplittableRandom random) {
    this.random = random;
  }

  RailwayPlan draw(boolean night) {
    layTrack();
    for (Section section : sections) {
      if (random.nextInt(10) < 6) {
        place("W", Duty.WAYSIDE, section, 0, 2);
      }
    }
    for (int more = random.nextInt(4); more > 0; more--) {
      Section section = sections.get(random.nextInt(sections.size()));
      switch (random.nextInt(8)) {
        case 0 -> place("H", Duty.HOME, section, 0, 10);
        case 1 -> place("W", Duty.WAYSIDE, section, 0, 12);
        case 2, 3 -> place("R", Duty.REMOTE, section, 0.3, 3);
        default -> place("R", Duty.REMOTE, section, 10, 90);
      }
    }
    return new RailwayPlan(
        List.copyOf(sections),
        List.copyOf(stations),
        night ? Trains.NIGHT : random.nextInt(3) == 0 ? Trains.UNKNOWN : Trains.RUNNING,
        random.nextInt(4) == 0 ? 20 : 0,
        RailwayPlan.NO_TRAINS_S + random.nextInt(60, 130),
        random.nextInt(4) == 0,
        random.nextInt(15) == 0 ? 20 : 0,
        random.nextInt(40) == 0);
  }

  private void layTrack() {
    City city = CITIES.get(random.nextInt(CITIES.size()));
    int count = random.nextInt(2, 5);
    int inCity = random.nextInt(count);
    double heading = random.nextDouble(360);
    double lengthKm = random.nextDouble(20, 55);
    for (int i = 0; i < count; i++) {
      double limitGal = random.nextInt(6) > 0 ? 40 : random.nextBoolean() ? 25 : 80;
      sections.add(
          new Section(
              "seg" + (i + 1),
              city.place().moved(heading, (i - inCity - 0.5) * lengthKm),
              city.place().moved(heading, (i - inCity + 0.5) * lengthKm),
              limitGal,
              site(),
              i == inCity ? city.area() : null));
    }
  }

  private void place(String prefix, Duty duty, Section section, double leastKm, double mostKm) {
    double heading = section.from().azimuthTo(section.to());
    Spot place =
        section
            .from()
            .moved(heading, section.from().kmTo(section.to()) * random.nextDouble(0.1, 0.9))
            .moved(heading + (random.nextBoolean() ? 90 : 270), random.nextDouble(leastKm, mostKm));
    // Which segments a station guards must not hang on how distance is measured.
    if (sections.stream().anyMatch(any -> Math.abs(any.kmTo(place) - RailwayPlan.WAYSIDE_KM) < 1)) {
      place(prefix, duty, section, leastKm, mostKm);
    } else {
      String id = prefix + (stations.size() + 1);
      stations.add(new Seismometer(id, place, duty, site(), random.nextInt(40) == 0));
    }
  }

  private double site() {
    return Math.round(100 * StrictMath.pow(10, random.nextDouble(-0.3, 0.3))) / 100.0;
  }
}
