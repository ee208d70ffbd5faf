package org.quakebrake.cli.demo;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.CsvWriter;

/**
 * A made-up railway through northern Japan, with its seismometers. Its stops are named for trees.
 */
final class DemoRailway {
  /** A passenger station. */
  record Stop(String name, Position position) {
    String id() {
      return name.toLowerCase(Locale.ROOT);
    }
  }

  static final String MAIN_LINE_NAME = "Main Line (made up)";
  static final String BRANCH_LINE_NAME = "Branch Line (made up)";

  private static final Stop CEDAR = stop("Cedar", 37.45, 140.36);

  static final List<Stop> MAIN_LINE =
      List.of(
          stop("Alder", 36.80, 139.98),
          stop("Birch", 37.12, 140.19),
          CEDAR,
          stop("Elm", 37.79, 140.47),
          stop("Fir", 38.11, 140.68),
          stop("Ginkgo", 38.43, 140.88),
          stop("Hazel", 38.77, 141.02),
          stop("Juniper", 39.12, 141.10),
          stop("Larch", 39.47, 141.13),
          stop("Maple", 39.82, 141.14),
          stop("Oak", 40.16, 141.22));

  static final List<Stop> BRANCH_LINE =
      List.of(
          CEDAR,
          stop("Pine", 37.50, 139.93),
          stop("Rowan", 37.63, 139.53),
          stop("Willow", 37.80, 139.16));

  /** One wayside station in the middle of each segment, and four on the Pacific coast. */
  static final List<Station> STATIONS =
      Stream.of(
              wayside(MAIN_LINE),
              wayside(BRANCH_LINE),
              Stream.of(
                  coastal("COAST1", 38.35, 141.48),
                  coastal("COAST2", 39.02, 141.68),
                  coastal("COAST3", 39.55, 142.00),
                  coastal("COAST4", 40.15, 141.80)))
          .flatMap(Function.identity())
          .toList();

  private DemoRailway() {}

  static Station station(String id) {
    return STATIONS.stream().filter(station -> station.id().equals(id)).findFirst().orElseThrow();
  }

  static byte[] stationList() {
    CsvWriter list = new CsvWriter("id", "name", "latitude", "longitude", "role");
    for (Station station : STATIONS) {
      list.row(
          station.id(),
          station.name(),
          station.position().latitude(),
          station.position().longitude(),
          station.role().wireName());
    }
    return list.bytes();
  }

  private static Stop stop(String name, double latitude, double longitude) {
    return new Stop(name, new Position(latitude, longitude));
  }

  /** Each is named for the stop at which its segment ends. */
  private static Stream<Station> wayside(List<Stop> line) {
    return IntStream.range(1, line.size())
        .mapToObj(
            i -> {
              Position from = line.get(i - 1).position();
              Position to = line.get(i).position();
              String name = line.get(i).name();
              return station(
                  name.toUpperCase(Locale.ROOT),
                  name + " approach",
                  from.moved(from.azimuthDeg(to), from.distanceKm(to) / 2),
                  Station.Role.WAYSIDE);
            });
  }

  private static Station coastal(String id, double latitude, double longitude) {
    return station(
        id,
        "Coast " + id.charAt(id.length() - 1),
        new Position(latitude, longitude),
        Station.Role.REMOTE);
  }

  private static Station station(String id, String name, Position position, Station.Role role) {
    return new Station(id, name + " (made up)", position, role, null, null, null);
  }
}
