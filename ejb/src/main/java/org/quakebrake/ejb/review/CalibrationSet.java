package org.quakebrake.ejb.review;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Zip;
import org.quakebrake.formats.recording.RecordCsv;

/** Wrongly judged waveforms, sorted by what they really were, as {@code calibrate} reads them. */
final class CalibrationSet {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS").withZone(ZoneOffset.UTC);
  private static final double SEARCH_KM = 500;
  private static final double SLOWEST_P_KM_S = 5;
  private static final double FASTEST_P_KM_S = 8.5;
  private static final double SLACK_S = 3;
  private static final String README =
      """
      Waveforms that an administrator marked as wrongly judged.

        quakes/     judged noise, but earthquakes
        noise/      judged earthquakes, but noise
        labels.csv  one row for each file in quakes/

      A row has a magnitude and an epicentre where one catalogued earthquake fits the onset. Fill in the
      others if you know them. Add these to your own records and labels, or try them alone:

        quakebrake calibrate quakes --labels labels.csv --noise noise
      """;

  private final Map<String, Position> places;
  private final History history;
  private final Zip zip = new Zip();
  private final CsvWriter labels =
      new CsvWriter("file", "event", "magnitude", "latitude", "longitude", "depth_km");
  private int records;

  CalibrationSet(List<Station> stations, History history) {
    this.places = stations.stream().collect(Collectors.toMap(Station::id, Station::position));
    this.history = history;
  }

  void addMisjudged(Detection detection, Frame waveform) {
    Position place = places.get(detection.station());
    // The number keeps apart two stations whose ids differ only in what a file's name cannot hold.
    String name =
        STAMP.format(detection.onset())
            + "-"
            + detection.station().replaceAll("[^A-Za-z0-9]", "_")
            + "-"
            + ++records
            + ".csv";
    byte[] record = RecordCsv.write(waveform, place).getBytes(StandardCharsets.UTF_8);
    if (detection.verdict() == Detection.Verdict.EARTHQUAKE) {
      zip.add("noise/" + name, record);
      return;
    }
    zip.add("quakes/" + name, record);
    List<Hypocentre> sources =
        place == null ? List.of() : cataloguedSources(place, detection.onset());
    if (sources.size() == 1) {
      Hypocentre source = sources.get(0);
      labels.row(
          name,
          source.time(),
          source.magnitude(),
          source.latitude(),
          source.longitude(),
          source.depthKm());
    } else {
      labels.row(name, null, null, null, null, null);
    }
  }

  byte[] zip() {
    zip.add("quakes/", new byte[0]);
    zip.add("noise/", new byte[0]);
    zip.add("labels.csv", labels.bytes());
    zip.add("README.txt", README.getBytes(StandardCharsets.UTF_8));
    return zip.finish();
  }

  /**
   * The system's own hypocentres are left out: a calibration must not learn from its own estimates.
   */
  private List<Hypocentre> cataloguedSources(Position place, Instant onset) {
    return history.within(place, SEARCH_KM).stream()
        .filter(source -> explains(source, place, onset) && !history.isOwn(source))
        .toList();
  }

  private static boolean explains(Hypocentre source, Position place, Instant onset) {
    double km =
        Math.hypot(
            place.distanceKm(new Position(source.latitude(), source.longitude())),
            Objects.requireNonNullElse(source.depthKm(), 0.0));
    double travelS = Duration.between(source.time(), onset).toMillis() / 1000.0;
    return travelS >= km / FASTEST_P_KM_S - SLACK_S && travelS <= km / SLOWEST_P_KM_S + SLACK_S;
  }
}
