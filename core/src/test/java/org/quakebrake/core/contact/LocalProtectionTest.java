package org.quakebrake.core.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

class LocalProtectionTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final Position PLACE = new Position(38, 140.5);
  private static final Station STATION = Station.of("W1", PLACE, Station.Role.WAYSIDE);
  private static final Ground CALM = new Ground(7);
  private static final Ground STRONG =
      CALM.with(new Quake(START.plusSeconds(20), PLACE.moved(90, 30), 10, 6.5));

  private final List<String> changes = new ArrayList<>();
  private final LocalProtection protection =
      new LocalProtection(
          STATION,
          Settings.defaults(),
          (state, atS) -> changes.add(state.kind() + " " + state.reason()));

  @Test
  void theContactClosesOnlyAfterSecondsOfSoundData() {
    play(CALM, 0, 4);
    assertThat(protection.state().closed()).isFalse();
    play(CALM, 4, 60);
    assertThat(changes).containsExactly("CLOSED SOUND_DATA");
  }

  @Test
  void shakingAtTheLimitKeepsItOpenUntilAResetWhichWaitsForCalm() {
    play(STRONG, 0, 35);
    assertThat(changes.get(1)).startsWith("EARTHQUAKE P_WAVE");
    assertThat(protection.reset(0)).isFalse();

    play(STRONG, 35, 400);
    assertThat(protection.state())
        .isEqualTo(new ContactState(ContactState.Kind.EARTHQUAKE, "MEASURED_SHAKING", true));

    assertThat(protection.reset(0)).isTrue();
    play(STRONG, 400, 420);
    assertThat(changes).endsWith("CLOSED RESET");
  }

  @Test
  void aStopFromBeforeARestartOutlastsAnyCalm() {
    protection.restore("P_WAVE_SHAKING");
    play(CALM, 0, 300);
    assertThat(changes).containsExactly("EARTHQUAKE P_WAVE_SHAKING");
  }

  @ParameterizedTest
  @CsvSource({"0, 1.5", "1, 0", "2, -3", "0, NaN", "2, 1e9"})
  void aChannelThatSticksOrIsUnreadableOpensItUntilItRecovers(int axis, double value) {
    play(CALM, 0, 10);
    Frame faulty = record(CALM, 10, 15);
    Arrays.fill(faulty.channel(axis), value);
    protection.accept(faulty);
    assertThat(protection.state().reason()).isEqualTo("SENSOR_FAULT");

    play(CALM, 15, 25);
    assertThat(protection.state().closed()).isTrue();
  }

  @Test
  void aSensorThatIsFlatOrLacksAChannelFromTheStartNeverClosesIt() {
    double[] zeros = new double[3000];
    protection.accept(new Frame("W1", START, 100, zeros, zeros, zeros));
    Frame calm = record(CALM, 30, 60);
    protection.accept(new Frame("W1", calm.start(), 100, calm.ud(), calm.ns(), new double[0]));
    assertThat(changes).containsExactly("FAULT SENSOR_FAULT", "WAITING CHANNELS_MISSING");
  }

  @Test
  void oneChannelOfACoarseSensorMayRestForAWhileOnly() {
    Frame coarse = record(CALM, 0, 40);
    for (int c = 0; c < 3; c++) {
      int axis = c;
      Arrays.setAll(coarse.channel(c), i -> axis > 0 && i % 50 == 0 ? 1 : 0);
    }
    protection.accept(coarse.slice(0, 2500));
    assertThat(protection.state().closed()).isTrue();
    protection.accept(coarse.slice(2500, 4000));
    assertThat(protection.state().reason()).isEqualTo("SENSOR_FAULT");
  }

  @Test
  void oneBadSampleOrLostFrameStopsNoTrain() {
    Frame first = record(CALM, 0, 20);
    first.ud()[1000] = Double.NaN;
    protection.accept(first);
    play(CALM, 20.25, 40);
    assertThat(changes).containsExactly("CLOSED SOUND_DATA");
  }

  @Test
  void aSensorThatFallsSilentInAnEarthquakeLeavesAStopForAReset() {
    play(STRONG, 0, 27);
    protection.fault(ContactFault.SENSOR_SILENT);
    play(CALM, 60, 400);
    assertThat(protection.state().needsReset()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {-86_400, -10, 10, 86_400})
  void anEarthquakeAfterAStepOfTheSensorsClockStillOpensIt(int stepS) {
    play(STRONG, 0, 8);
    Frame rest = record(STRONG, 8, 60);
    protection.accept(rest.startingAt(rest.start().plusSeconds(stepS)));
    assertThat(changes).anyMatch(change -> change.startsWith("EARTHQUAKE P_WAVE"));
    assertThat(protection.state().needsReset()).isTrue();
  }

  @Test
  void repeatedSamplesAreNoSignOfLife() {
    play(CALM, 0, 10);
    assertThat(protection.accept(record(CALM, 9, 10))).isFalse();
  }

  private void play(Ground ground, double fromS, double toS) {
    protection.accept(record(ground, fromS, toS));
  }

  private static Frame record(Ground ground, double fromS, double toS) {
    return ground.frame(STATION, Seconds.after(START, fromS), toS - fromS);
  }
}
