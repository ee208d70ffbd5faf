package org.quakebrake.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;

class GroundMotionFitTest {
  private static final Position EPICENTRE = new Position(38, 140);
  private static final GroundMotion TRUTH =
      new GroundMotion(
          Settings.defaults()
              .with(
                  "region",
                  Map.of(
                      "shaking.intercept", "-0.1",
                      "shaking.per_magnitude", "0.5",
                      "shaking.per_km_of_depth", "0.003",
                      "shaking.absorption_per_km", "0.005")));

  /** Stations every 4 km along a line, whose shared departure forgets itself over 30 km. */
  private static List<RecordedPeak> region() {
    Random random = new Random(1);
    double kept = Math.exp(-4 / 30.0);
    List<RecordedPeak> peaks = new ArrayList<>();
    for (int event = 0; event < 400; event++) {
      double magnitude = random.nextDouble(4, 7.5);
      double depthKm = random.nextDouble(5, 90);
      double own = 0.3 * random.nextGaussian();
      double shared = 0.2 * random.nextGaussian();
      for (int km = 4; km <= 200; km += 4) {
        shared = kept * shared + Math.sqrt(1 - kept * kept) * 0.2 * random.nextGaussian();
        double logGal =
            TRUTH.logGal(magnitude, depthKm, km) + own + shared + 0.15 * random.nextGaussian();
        peaks.add(
            new RecordedPeak(
                "e" + event, magnitude, depthKm, km, EPICENTRE.moved(0, km), logGal, false));
      }
    }
    return peaks;
  }

  @Test
  void aRegionsOwnDecayScatterAndCorrelationAreRecovered() {
    Fitted fitted = new Fitted(Settings.defaults());

    GroundMotionFit.fit(region(), fitted);

    Settings settings = fitted.settings();
    for (double[] source : new double[][] {{4.5, 10, 10}, {6.5, 10, 150}, {7, 80, 60}}) {
      assertThat(new GroundMotion(settings).logGal(source[0], source[1], source[2]))
          .isCloseTo(TRUTH.logGal(source[0], source[1], source[2]), within(0.08));
    }
    assertThat(settings.get(ShakingSettings.EVENT_SCATTER)).isCloseTo(0.3, within(0.04));
    assertThat(settings.get(ShakingSettings.PATH_SCATTER)).isCloseTo(0.2, within(0.03));
    assertThat(settings.get(ShakingSettings.SITE_SCATTER)).isCloseTo(0.15, within(0.02));
    assertThat(settings.get(ShakingSettings.CORRELATION_KM)).isCloseTo(30, within(10.0));
  }

  @Test
  void reportedIntensitiesAreReadWithoutThoseOfSeveralEarthquakes(@TempDir Path folder)
      throws IOException {
    String head = "Event;Magnitude;Depth (km);Epicentral km;Intensity;Hypocentres\r\n";
    Path file =
        Files.writeString(folder.resolve("i.csv"), head + "a;6;10;40;4,25;1\r\nb;6;10;40;3;2");

    assertThat(IntensityReadings.read(file))
        .containsExactly(new RecordedPeak("a", 6, 10, 40, null, 2, true));

    Files.writeString(file, head + "a;6;10;40;5-;1");
    assertThatThrownBy(() -> IntensityReadings.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 2");
  }
}
