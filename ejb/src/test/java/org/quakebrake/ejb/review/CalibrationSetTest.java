package org.quakebrake.ejb.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;

class CalibrationSetTest {
  private static final Instant ONSET = Instant.parse("2026-03-10T02:00:00Z");
  private static final Station STATION =
      Station.of("../浜 1", new Position(38, 141), Station.Role.WAYSIDE);
  private static final Frame WAVEFORM = new Ground(1).frame(STATION, ONSET.minusSeconds(5), 20);

  /** 88 km east, which the P wave covers in about 14 s. */
  private static final Hypocentre SOURCE =
      new Hypocentre(ONSET.minusSeconds(14), 38, 142, 20.0, 5.2);

  @TempDir Path folder;

  @Test
  void aMissedEarthquakeIsLabelledFromTheCatalogueAndReadsBackAsItWasRecorded() throws IOException {
    Hypocentre anHourBefore = new Hypocentre(ONSET.minusSeconds(3600), 38, 142, 20.0, 6.0);

    List<Label> labels = export(Detection.Verdict.NOISE, History.of(List.of(anHourBefore, SOURCE)));

    assertThat(labels)
        .extracting(Label::magnitude, Label::epicentre)
        .containsExactly(tuple(5.2, new Position(38, 142)));
    Recording record =
        TestRecords.readAll(folder.resolve("quakes").resolve(labels.get(0).file())).get(0);
    assertThat(record.samples().ud()).containsExactly(WAVEFORM.ud(), within(1e-4));
    assertThat(record.position()).isEqualTo(STATION.position());
  }

  @Test
  void theSystemsOwnEstimateIsNeverALabel() throws IOException {
    List<Label> labels = export(Detection.Verdict.NOISE, History.EMPTY.withOwn(List.of(SOURCE)));

    assertThat(labels).singleElement().extracting(Label::magnitude).isNull();
  }

  @Test
  void aFalseAlarmGoesWithTheNoise() throws IOException {
    assertThat(export(Detection.Verdict.EARTHQUAKE, History.of(List.of(SOURCE)))).isEmpty();

    assertThat(TestRecords.readAll(folder.resolve("noise"))).hasSize(1);
  }

  private List<Label> export(Detection.Verdict judged, History history) throws IOException {
    CalibrationSet set = new CalibrationSet(List.of(STATION), history);
    set.addMisjudged(
        new Detection(STATION.id(), ONSET, ONSET, judged, null, 0, null, List.of()), WAVEFORM);
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(set.zip()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(entry.getName()).doesNotContain("..");
        if (!entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()).getParent());
          Files.copy(zip, folder.resolve(entry.getName()));
        }
      }
    }
    return Labels.read(folder.resolve("labels.csv"));
  }
}
