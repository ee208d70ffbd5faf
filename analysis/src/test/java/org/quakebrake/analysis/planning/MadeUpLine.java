package org.quakebrake.analysis.planning;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;

/** A line of eight 25 km segments that runs north, with a coast 60 km to its east. */
final class MadeUpLine {
  static final Segments SEGMENTS =
      new Segments(
          IntStream.range(0, 8)
              .mapToObj(
                  index ->
                      new Segment(
                          "s" + index,
                          "Segment " + index,
                          "Line",
                          List.of(at(25 * index, 0), at(25 * index + 25, 0)),
                          null,
                          List.of()))
              .toList());

  private MadeUpLine() {}

  static Position at(double northKm, double eastKm) {
    return new Position(38.4, 140.9).moved(0, northKm).moved(90, eastKm);
  }

  /** So many stations, spread evenly along the line. */
  static List<Station> wayside(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Station.of("W" + i, at(200 * (i + 0.5) / count, 1), Station.Role.WAYSIDE))
        .toList();
  }

  static List<Station> with(List<Station> stations, int onTheCoast) {
    return Stream.concat(
            stations.stream(),
            IntStream.range(0, onTheCoast)
                .mapToObj(
                    i ->
                        Station.of(
                            "C" + i, at(200 * (i + 0.5) / onTheCoast, 60), Station.Role.REMOTE)))
        .toList();
  }

  /** Independent earthquakes from M4.5 around the line, in time order, until 2020. */
  static List<Hypocentre> history(int years, int perYear) {
    Random random = new Random(3);
    Instant end = Instant.parse("2020-01-01T00:00:00Z");
    return Stream.generate(
            () -> {
              Position place = at(random.nextDouble(-200, 400), random.nextDouble(-300, 300));
              return new Hypocentre(
                  end.minusSeconds(random.nextLong(years * 31_557_600L)),
                  place.latitude(),
                  place.longitude(),
                  20.0,
                  Math.rint(10 * (4.5 - Math.log10(1 - random.nextDouble()))) / 10);
            })
        .limit((long) years * perYear)
        .sorted(Comparator.comparing(Hypocentre::time))
        .toList();
  }

  static RailwayConfiguration railway(
      Settings settings, List<Station> stations, List<Hypocentre> history) {
    return new RailwayConfiguration(
        settings,
        stations,
        SEGMENTS,
        null,
        List.of(),
        List.of(),
        History.of(history),
        SiteAmplification.UNKNOWN);
  }
}
