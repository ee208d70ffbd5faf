package org.quakebrake.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.analysis.evaluation.Reference;
import org.quakebrake.core.detection.Estimator;
import org.quakebrake.core.detection.Reading;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.NoiseSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.recording.Recording;

class CalibrationTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final Position PLACE = new Position(38, 141);
  private static final Settings DEFAULTS = Settings.defaults();

  /** Made-up earthquakes at one station, whose labels are too large by {@code bias}. */
  private static List<Example> examples(int count, double bias, Settings settings) {
    Random random = new Random(9);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Position epicentre = PLACE.moved(360 * random.nextDouble(), 20 + 100 * random.nextDouble());
      Quake quake = new Quake(START, epicentre, 10, 4 + 3 * random.nextDouble());
      Instant start = quake.pArrival(PLACE).minusSeconds(4);
      Frame samples =
          new Ground(i).with(quake).frame(Station.of("S", PLACE, Station.Role.WAYSIDE), start, 9);
      Label label =
          new Label(
              "r" + i, "e" + i, quake.magnitude() + bias, null, epicentre, 10, null, null, false);
      examples.add(Example.of(label, new Recording("r" + i, PLACE, true, samples), settings));
    }
    return examples;
  }

  private static double magnitudeError(List<Example> examples, Settings settings) {
    Estimator estimator = new Estimator(settings);
    double squares = 0;
    for (Example example : examples) {
      Reading reading = example.pWave().orElseThrow().at(3).orElseThrow();
      squares +=
          Math.pow(estimator.magnitude(reading, example.distanceKm()) - example.magnitude(), 2);
    }
    return Math.sqrt(squares / examples.size());
  }

  @Test
  void aRegionWithAnotherMagnitudeScaleIsLearntAndHoldsForOtherEarthquakes() {
    List<Example> all = examples(50, 1.5, DEFAULTS);
    List<Example> unseen = all.subList(35, 50);

    Settings fitted =
        DEFAULTS.with("fit", Calibration.fit(all.subList(0, 35), List.of(), DEFAULTS));

    assertThat(magnitudeError(unseen, DEFAULTS)).isGreaterThan(1);
    assertThat(magnitudeError(unseen, fitted)).isLessThan(0.5);
    assertThat(magnitudeError(unseen, fitted.with("magnitude.form", "vmax_distance")))
        .isLessThan(0.5);
    assertThat(fitted.get(EstimateSettings.DISTANCE_LOG_B).values().get(1))
        .as("B falls with distance")
        .isNegative();
  }

  @Test
  void whatTooFewRecordsCannotTellIsLeftAlone() {
    assertThat(Calibration.fit(examples(4, 0, DEFAULTS), List.of(), DEFAULTS)).isEmpty();
    assertThat(Calibration.fit(examples(20, 0, DEFAULTS), List.of(), DEFAULTS).keySet())
        .contains("distance.log_c")
        .noneMatch(key -> key.startsWith("noise.") || key.equals("onsite.coefficients"));
  }

  @Test
  void aSitesOwnNoiseKeepsALimitFromBeingLoosened() {
    List<Example> examples = examples(110, 0, DEFAULTS);
    Frame calm = new Ground(1).frame(Station.of("S", PLACE, Station.Role.WAYSIDE), START, 12);
    double loose = frequencyLimit(examples, calm);
    for (int i = 500; i < calm.length(); i++) {
      calm.ud()[i] += Math.min(5, (i - 500) / 5.0) * Math.sin(2 * Math.PI * 0.95 * loose * i / 100);
    }

    assertThat(frequencyLimit(examples, calm)).isLessThan(0.96 * loose);
  }

  @Test
  void labelsAreReadAsASpreadsheetSavesThem(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("labels.csv"),
            "\uFEFFFile;Event;Magnitude;Distance (km)\r\nin/a.UD;e1;5,5;40\r\n");

    assertThat(Labels.read(file))
        .containsExactly(new Label("a.UD", "e1", 5.5, 40.0, null, 10, null, null, false));
  }

  @Test
  void anyColumnOfALabelFileSettlesTheCommaInAnyOther(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("labels.csv");

    Files.writeString(file, "file\tp_s\ts_s\na.UD\t8,5\t12,125\n");
    assertThat(Reference.read(file).values()).extracting(Reference::sS).containsExactly(12.125);

    Files.writeString(file, "file\tp_s\ts_s\na.UD\t8,125\t12,5\n");
    assertThat(Reference.read(file).values())
        .extracting(reference -> reference.label().pS())
        .containsExactly(8.125);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a.UD,55|line 3, column magnitude", "b.UD,5|is labelled twice"})
  void aBadLabelIsNamedWithItsPlace(String row, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("labels.csv"), "file,magnitude\nb.UD,5\n" + row);

    assertThatThrownBy(() -> Labels.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static double frequencyLimit(List<Example> examples, Frame noise) {
    List<NoiseExample> recordings =
        List.of(NoiseExample.of(new Recording("noise", null, true, noise), DEFAULTS));
    return DEFAULTS
        .with("fit", Calibration.fit(examples, recordings, DEFAULTS.with("noise.rule", "any")))
        .get(NoiseSettings.FREQUENCY_HZ);
  }
}
