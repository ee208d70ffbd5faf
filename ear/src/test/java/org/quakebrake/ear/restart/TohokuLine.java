package org.quakebrake.ear.restart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.TestRecords;

/**
 * The Tohoku Shinkansen with the stations of 13 February 2021, and made-up structures and teams.
 */
final class TohokuLine {
  private static final String NAME = "東北新幹線・北海道新幹線";

  /** From 5 s before the first P wave, until the strong shaking has passed the last station. */
  private static final Instant FIRST_SAMPLE = Instant.parse("2021-02-13T14:07:58Z");

  private static final int LENGTH_S = 65;
  private static final int FADE_IN_S = 2;
  private static final int FADE_OUT_S = 12;

  private final List<Recording> records =
      TestRecords.readAll(SharedData.path("quakes/knet/202102132308.tar.gz"));

  void importInto(ApiClient api) throws IOException {
    api.importFile("timetable", "tohoku.zip", timetableAtNoon());
    api.importFile(
        "stations",
        "stations.csv",
        StationList.withAutomaticRoles(
            records.stream().collect(Collectors.toMap(Recording::station, Recording::position))));
    api.importFile(
        "teams",
        "teams.csv",
        utf8(
            "id,name,depot,latitude,longitude\nsouth,Koriyama,Koriyama,37.40,140.39\nnorth,Sendai,Sendai,38.26,140.88\n"));
    api.importFile(
        "structures",
        "structures.csv",
        utf8(
            IntStream.range(8, 18)
                .mapToObj(
                    n ->
                        "S%d,No. %d,%s,%s,%d,%d\n"
                            .formatted(
                                n, n, n % 2 == 0 ? "viaduct" : "tunnel", NAME, 20 * n, 20 * n + 20))
                .collect(Collectors.joining("", "id,name,kind,line,km_from,km_to\n", ""))));
  }

  Station[] stations() {
    return records.stream()
        .map(each -> Station.of(each.station(), each.position(), Station.Role.WAYSIDE))
        .toArray(Station[]::new);
  }

  Station station(String id) {
    return Arrays.stream(stations())
        .filter(station -> station.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  /** The earthquake, without the sensors' offsets and the minutes of its coda. */
  List<Frame> earthquake(Instant start) {
    return records.stream().map(record -> part(record.samples(), start)).toList();
  }

  private static Frame part(Frame record, Instant start) {
    double rateHz = record.rateHz();
    double lateS = Seconds.between(FIRST_SAMPLE, record.start());
    Frame part =
        record.slice((int) (Math.max(0, -lateS) * rateHz), (int) ((LENGTH_S - lateS) * rateHz));
    for (int axis = 0; axis < 3; axis++) {
      double[] gal = part.channel(axis);
      double offset =
          Arrays.stream(record.channel(axis), 0, (int) (5 * rateHz)).average().orElseThrow();
      Arrays.setAll(
          gal,
          sample ->
              (gal[sample] - offset)
                  * Math.min(
                      1,
                      Math.min(
                          sample / rateHz / FADE_IN_S,
                          (gal.length - sample) / rateHz / FADE_OUT_S)));
    }
    return part.startingAt(Seconds.after(start, Math.max(0, lateS)));
  }

  /** In a zone where it is about noon now, so that trains run whenever the test does. */
  private static byte[] timetableAtNoon() throws IOException {
    String zone = "Etc/GMT%+d".formatted(LocalTime.now(ZoneOffset.UTC).getHour() - 12);
    ByteArrayOutputStream moved = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(
                Files.newInputStream(SharedData.path("timetables/tohoku-shinkansen-derived.zip")));
        ZipOutputStream out = new ZipOutputStream(moved)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            utf8(
                new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("Asia/Tokyo", zone)));
      }
    }
    return moved.toByteArray();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
