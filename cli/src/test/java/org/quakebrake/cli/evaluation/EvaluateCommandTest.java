package org.quakebrake.cli.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.recording.RecordCsv;
import picocli.CommandLine;

class EvaluateCommandTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();

  private int evaluate(String... more) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                folder.resolve("records").toString(),
                "--labels",
                folder.resolve("labels.csv").toString(),
                "--out",
                folder.resolve("report.html").toString()));
    arguments.addAll(List.of(more));
    return new CommandLine(new EvaluateCommand())
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(new StringWriter()))
        .execute(arguments.toArray(String[]::new));
  }

  @BeforeEach
  void recordEightEarthquakesAtFourStationsEach() throws IOException {
    Path records = Files.createDirectory(folder.resolve("records"));
    CsvWriter labels =
        new CsvWriter("file", "event", "magnitude", "distance_km", "back_azimuth_deg", "p_s");
    for (int event = 0; event < 8; event++) {
      Quake quake = new Quake(START.plusSeconds(3), new Position(38, 140), 10, 4 + 0.4 * event);
      for (int km = 25; km <= 100; km += 25) {
        Station station =
            Station.of(event + "-" + km, quake.epicentre().moved(km, km), Station.Role.WAYSIDE);
        Files.writeString(
            records.resolve(station.id() + ".csv"),
            RecordCsv.write(new Ground(event).with(quake).frame(station, START, 40)));
        labels.row(
            station.id() + ".csv",
            "e" + event,
            quake.magnitude(),
            km,
            station.position().azimuthDeg(quake.epicentre()),
            Seconds.between(START, quake.pArrival(station.position())));
      }
    }
    Files.write(folder.resolve("labels.csv"), labels.bytes());
  }

  @Test
  void theReportHoldsEveryPlotAndNeedsNoOtherFile() throws IOException {
    assertThat(evaluate("--folds", "4")).isZero();

    assertThat(out.toString())
        .contains("32 records of 8 earthquakes", "Cross-validated in 4 folds", "in_time_pct")
        .doesNotContain("false_stops");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "Warning before 40 gal",
            "Missed against needless stops",
            "First releases, published",
            "Distance, 2 s after",
            "Magnitude, 3 s after",
            "fixed, as its source reports")
        .doesNotContain("NaN", "http", "<script", "<link", "<img");
  }

  @Test
  void oneFoldRefitsNothing() {
    assertThat(evaluate("--folds", "1", "--json")).isZero();

    assertThat(out.toString().lines())
        .hasSize(4)
        .first()
        .asString()
        .startsWith("{\"trial\":\"alone\",\"wrong_releases\":0");
  }
}
