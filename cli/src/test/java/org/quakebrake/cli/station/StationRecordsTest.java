package org.quakebrake.cli.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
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
  void theEarthquakeOf2021OpensTheContactWhenAnAnalysisStops() throws IOException {
    List<Recording> records =
        TestRecords.readAll(SharedData.path("quakes/knet/202102132308.tar.gz"));
    assertThat(records).isNotEmpty();
    for (Recording record : records) {
      Frame samples = record.samples();
      List<RecordAnalysis.Decision> orders = Analysis.alone(record, Settings.defaults()).orders();
      List<JsonNode> lines = lines(samples, "--integer-filters");

      assertThat(lines).as(record.station()).hasSameSizeAs(orders);
      if (!orders.isEmpty()) {
        assertThat(lines.get(0).path("reason").asText()).isEqualTo(orders.get(0).reason());
        assertThat(lines.get(0).path("at_s").asDouble())
            .isCloseTo(orders.get(0).atS(), within(0.011));
      }
    }
  }

  @Test
  void noNoisePrintsAStop() throws IOException {
    for (Recording record : TestRecords.readAll(SharedData.path("noise"))) {
      assertThat(lines(record.samples())).as(record.file()).isEmpty();
    }
  }

  private static List<JsonNode> lines(Frame samples, String... options) throws IOException {
    try (RunningStation station = new RunningStation(options).feed(RecordCsv.write(samples))) {
      assertThat(station.end()).isZero();
      return station.lines();
    }
  }
}
