package org.quakebrake.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.station.Shaking;

@Tag("engine")
class StationLogTest extends ReleaseFixture {
  @Test
  void keepsEachSecondsPeakAndIgnoresWhatComesOutOfOrder() {
    StationLog log = atRest(0, 4);
    log.report(shaking(5.2, 30));
    log.report(shaking(5.7, 20));
    sending(log, 6, 9, 3).report(shaking(8, 99));

    assertThat(log.lastReport()).isEqualTo(at(9));
    assertThat(log.peakGalSince(at(5))).isEqualTo(30);
    assertThat(log.peakGalSince(at(6))).isEqualTo(3);
    assertThat(log.peakGalSince(at(9))).isEqualTo(3);
  }

  @Test
  void remembersTenMinutesAndGivesNoBoundBeyondThem() {
    StationLog log = sending(sending(new StationLog(), 0, 599, 30), 600, 1199, 1);

    assertThat(log.peakGalSince(at(600))).isEqualTo(1);
    assertThat(log.peakGalSince(at(599))).isInfinite();
    assertThat(sending(sending(log, 1200, 1799, 30), 9000, 9000, 1).peakGalSince(at(8401)))
        .isEqualTo(1);
  }

  @Test
  void aClippedReportHasNoBound() {
    StationLog log = atRest(0, 4);
    log.report(new Shaking("W", at(5), 20, 0, 0, true));

    assertThat(log.peakGalSince(BEGAN)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"2.5, true", "2.6, false"})
  void aLongerStepThanTwoAndAHalfSecondsIsAHole(double stepS, boolean whole) {
    StationLog log = atRest(-5, 5);
    log.report(shaking(5 + stepS, 1));

    assertThat(log.keptSending(BEGAN, at(8), 15)).isEqualTo(whole);
    assertThat(log.fellSilent(BEGAN, at(8), 15)).isEqualTo(!whole);
  }

  @Test
  void aStationIsSilentFifteenSecondsAfterItsLastReport() {
    assertThat(atRest(-5, 5).fellSilent(BEGAN, at(20), 15)).isFalse();
    assertThat(atRest(-5, 5).fellSilent(BEGAN, at(20.1), 15)).isTrue();
    assertThat(atRest(-20, -14).fellSilent(BEGAN, at(20), 15)).isTrue();
  }

  @Test
  void oneThatWasOutOfServiceBeforeDidNotFallSilent() {
    StationLog log = atRest(-20, -15);
    assertThat(log.fellSilent(BEGAN, at(20), 15)).isFalse();

    assertThat(sending(log, 3, 20, 1).fellSilent(BEGAN, at(20), 15)).isFalse();
    assertThat(log.keptSending(at(2), at(20), 15)).isFalse();
    assertThat(log.keptSending(at(3), at(20), 15)).isTrue();
  }

  @Test
  void aFaultBreaksTheRecord() {
    StationLog log = atRest(-5, 5);
    log.fault();
    assertThat(log.keptSending(BEGAN, at(5), 15)).isFalse();

    assertThat(sending(log, 6, 9, 1).fellSilent(BEGAN, at(9), 15)).isTrue();
    assertThat(log.keptSending(at(6), at(9), 15)).isTrue();
  }

  @Test
  void risesWhileItsLastTwoSecondsBeatTheTenBefore() {
    StationLog log = sending(atRest(0, 9), 10, 11, 20);
    assertThat(log.risingToGal()).isEqualTo(20);

    assertThat(sending(log, 12, 12, 20).risingToGal()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1.9, true",
    "1, 1, 2, false",
    "30, 15, 15, true",
    "30, 15, 15.5, false",
    "30, 8, 12, true",
    "30, 8, 12.5, false"
  })
  void hasSettledAtRestOrWellUnderItsPeakAndNotRisingAgain(
      double peak, double before, double last, boolean settled) {
    StationLog log =
        sending(sending(sending(new StationLog(), 0, 4, peak), 5, 9, before), 10, 14, last);

    assertThat(log.hasSettled(BEGAN, 5, 0.5, 2)).isEqualTo(settled);
  }

  @Test
  void theSettlingIsJudgedOnWholeWindows() {
    StationLog log = sending(sending(sending(new StationLog(), 0, 4, 30), 5, 5, 10), 6, 9, 2);

    assertThat(sending(log, 10, 14, 12).hasSettled(BEGAN, 5, 0.5, 2)).isTrue();
    assertThat(sending(atRest(0, 4), 5, 5, 30).hasSettled(BEGAN, 5, 0.5, 2)).isFalse();
    assertThat(sending(sending(atRest(0, 3), 4, 4, 30), 5, 9, 1).hasSettled(BEGAN, 5, 0.5, 2))
        .isTrue();
  }

  @Test
  void expectsTheSWaveOfItsNewestPWave() {
    StationLog log = new StationLog();
    assertThat(log.latestS(25)).isEqualTo(Instant.MIN);

    log.saw(pick(5, null, null));
    log.saw(pick(1, 3.0, null));
    assertThat(log.latestS(25)).isEqualTo(at(30));
    log.saw(pick(5, 9.0, null));
    assertThat(log.latestS(25)).isEqualTo(at(9));
  }
}
