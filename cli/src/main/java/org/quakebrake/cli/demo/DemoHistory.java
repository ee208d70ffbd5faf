package org.quakebrake.cli.demo;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.quakebrake.core.geo.Position;
import org.quakebrake.formats.input.CsvWriter;

/**
 * A made-up catalogue: busy offshore and in a few inland zones, and empty at the line's south end.
 */
final class DemoHistory {
  private record Zone(Position centre, double radiusKm, double depthKm, int earthquakes) {}

  private static final List<Zone> ZONES =
      List.of(
          new Zone(new Position(39.6, 142.6), 90, 30, 600),
          new Zone(new Position(38.3, 142.2), 80, 40, 500),
          new Zone(new Position(37.1, 141.6), 60, 45, 300),
          new Zone(new Position(38.2, 140.7), 45, 100, 120),
          new Zone(new Position(39.2, 140.9), 70, 12, 150),
          new Zone(new Position(37.7, 139.4), 40, 12, 100));

  private static final Instant FIRST = Instant.parse("2000-01-01T00:00:00Z");
  private static final int SPAN_S = 25 * 365 * 86_400;

  private DemoHistory() {}

  static byte[] catalogue() {
    Random random = new Random(1);
    CsvWriter rows = new CsvWriter("time", "latitude", "longitude", "depth_km", "magnitude");
    for (Zone zone : ZONES) {
      for (int i = 0; i < zone.earthquakes(); i++) {
        Position place =
            zone.centre()
                .moved(
                    360 * random.nextDouble(),
                    zone.radiusKm() * Math.pow(random.nextDouble(), 0.7));
        // Each step up in magnitude is ten times as rare.
        double magnitude = 3.5 - Math.log10(1 - random.nextDouble());
        rows.row(
            FIRST.plusSeconds(random.nextInt(SPAN_S)).toString(),
            rounded(place.latitude(), 1000),
            rounded(place.longitude(), 1000),
            rounded(zone.depthKm() * (0.6 + 0.8 * random.nextDouble()), 1),
            rounded(magnitude, 10));
      }
    }
    return rows.bytes();
  }

  private static double rounded(double value, double stepsPerUnit) {
    return Math.round(value * stepsPerUnit) / stepsPerUnit;
  }
}
