package org.quakebrake.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.analysis.simulation.Analysis;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.recording.Recording;

class RecordPlotTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final Station STATION =
      Station.of("<script>", new Position(38, 140), Station.Role.WAYSIDE);
  private static final Frame SHAKEN =
      new Ground(1)
          .with(new Quake(START.plusSeconds(5), STATION.position().moved(60, 40), 10, 6.5))
          .frame(STATION, START, 40);

  private static String page(Frame samples) {
    Recording recording = new Recording("<b>.csv", STATION.position(), true, samples);
    return RecordPlot.html(
        recording, Analysis.alone(recording, Settings.defaults()), Settings.defaults());
  }

  @Test
  void anEarthquakeIsDrawnWithItsPickFitMotionAndStop() {
    assertThat(page(SHAKEN))
        .contains(">P</text>", ">stop</text>", "The envelope and its fit", "towards the epicentre")
        .doesNotContain("NaN", "http");
  }

  @ParameterizedTest
  @CsvSource({"4.46, 4.4", "4.99, 4.9", "4.5, 4.5", "2.3, 2.3"})
  void theIntensityIsNeverRoundedUpIntoTheNextClass(double intensity, String shown) {
    RecordAnalysis analysis =
        new RecordAnalysis("a.csv", "A", START, 1, intensity, 1, List.of(), List.of());
    Recording recording = new Recording("a.csv", null, true, SHAKEN.slice(0, 100));

    assertThat(RecordPlot.html(recording, analysis, Settings.defaults()))
        .contains("JMA intensity " + shown + ",");
  }

  @Test
  void namesStayText() {
    assertThat(page(SHAKEN)).contains("&lt;script&gt;").doesNotContain("<script>", "<b>");
  }

  @Test
  void aRecordWithDeadHorizontalsIsStillDrawn() {
    Frame vertical =
        new Frame(STATION.id(), START, SHAKEN.rateHz(), SHAKEN.ud(), new double[0], new double[0]);

    assertThat(page(vertical))
        .contains("North (dead channel)", "The envelope and its fit")
        .doesNotContain("NaN");
  }
}
