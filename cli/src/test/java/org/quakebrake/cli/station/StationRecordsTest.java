package org.quakebrake.cli.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.simulation.Analysis;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;

/** Real records through standard input, against what {@code analyze} makes of them. */
class StationRecordsTest {
  @Test
  void theEarthquakeOf2021OpensTheContactTwoSecondsBeforeTheLimit() throws IOException {
    Map<String, Double> overS = new HashMap<>();
    for (String label : Files.readAllLines(SharedData.path("labels/quakes.csv"))) {
      String[] cells = label.split(",", -1);
      if (cells[1].equals("202102132308")) {
        overS.put(cells[0], Double.valueOf(cells[11]));
      }
    }
    List<Recording> records =
        TestRecords.readAll(SharedData.path("quakes/knet/202102132308.tar.gz"));

    assertThat(records).hasSameSizeAs(overS.keySet());
    for (Recording whole : records) {
      Frame start = whole.samples().slice(0, (int) (40 * whole.samples().rateHz()));
      Recording record = new Recording(whole.file(), whole.position(), whole.dated(), start);
      double limitS = Objects.requireNonNull(overS.get(record.file().replaceFirst(".*[!/]", "")));
      assertThat(sameAsAnalysed(record).get(0).path("at_s").asDouble())
          .as(record.station())
          .isLessThanOrEqualTo(limitS - 2);
    }
  }

  /** Some of these sensors were knocked or carried about, and truly reached the limit. */
  @Test
  void noiseIsNeverTakenForAnEarthquakeOrForAFault() throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (Recording record : TestRecords.readAll(SharedData.path("noise"))) {
      lines.addAll(sameAsAnalysed(record));
    }
    assertThat(lines)
        .extracting(line -> line.path("reason").asText())
        .containsOnly("MEASURED_SHAKING");
  }

  private static List<JsonNode> sameAsAnalysed(Recording record) throws IOException {
    List<RecordAnalysis.Decision> orders = Analysis.alone(record, Settings.defaults()).orders();
    List<JsonNode> lines = lines(record.samples());
    assertThat(lines).as(record.file()).hasSameSizeAs(orders);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i).path("reason").asText()).isEqualTo(orders.get(i).reason());
      assertThat(lines.get(i).path("at_s").asDouble())
          .isCloseTo(orders.get(i).atS(), within(0.011));
    }
    return lines;
  }

  private static List<JsonNode> lines(Frame samples) throws IOException {
    try (RunningStation station = new RunningStation().feed(RecordCsv.write(samples))) {
      assertThat(station.end()).isZero();
      return station.lines();
    }
  }
}
