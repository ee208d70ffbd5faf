package org.quakebrake.formats.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.testing.TestRecords;

class ShakingMeasuresTest {
  @Test
  void theTottoriRecordHasJmasOwnIntensity() {
    Frame record = TestRecords.readAll(SharedData.path("quakes/jma/AA06EA01.csv")).get(0).samples();

    assertThat(ShakingMeasures.of(record).intensity()).isCloseTo(5.15, within(0.01));
  }

  @Test
  void circlingAtOneHertzGivesTheTextbookValues() {
    double[] north = new double[6000];
    double[] east = new double[north.length];
    for (int i = 0; i < north.length; i++) {
      double gal = 100 * Math.pow(Math.sin(Math.PI * i / north.length), 2);
      north[i] = gal * Math.sin(2 * Math.PI * i / 100);
      east[i] = gal * Math.cos(2 * Math.PI * i / 100);
    }
    double steadyKine = 0;
    for (int step = 0; step < 2400; step++) {
      double ratio = 1 / (0.1 + (step + 0.5) / 1000);
      steadyKine += 100 / (2 * Math.PI) / Math.hypot(ratio * ratio - 1, 0.4 * ratio) / 2400;
    }

    ShakingMeasures measures =
        ShakingMeasures.of(new Frame("S", Instant.EPOCH, 100, new double[0], north, east));

    assertThat(measures.peakGal()).isCloseTo(100, within(0.5));
    assertThat(measures.intensity()).isCloseTo(4.94, within(0.01));
    assertThat(measures.siKine()).isCloseTo(steadyKine, within(0.2));
  }

  @Test
  void silenceHasFiniteMeasures() {
    double[] still = {980, 980, 980};

    ShakingMeasures measures =
        ShakingMeasures.of(new Frame("S", Instant.EPOCH, 100, still, still, still));

    assertThat(measures.peakGal()).isCloseTo(0, within(1e-9));
    assertThat(measures.intensity()).isBetween(-6.0, 0.0);
  }
}
