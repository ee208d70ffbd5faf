package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.stream.StreamFixture.CALM;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.synthetic.Quake;

/** Frames that arrive out of order, twice or askew give what a clean stream gives. */
class FrameOrderTest {
  private static final Frame QUAKE = record(strongQuakeAt(10), 0, 25);
  private static final List<Observation> CLEAN = new StreamFixture().play(QUAKE).observations;

  private final StreamFixture rig = new StreamFixture();

  @Test
  void aCleanStreamStopsTheSegmentAndNoFrameWaits() {
    for (Frame frame : QUAKE.cut(10)) {
      rig.send(frame, frame.end());
      assertThat(rig.registry.recent("W1").end()).isEqualTo(frame.end());
    }

    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
    assertThat(rig.faults()).isEmpty();
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.OK);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void framesOutOfOrderAreReordered(long seed) {
    List<Frame> frames = QUAKE.cut(10);
    List<Frame> shuffled = new ArrayList<>(frames);
    Random random = new Random(seed);
    for (int i = 1; i + 4 <= shuffled.size(); i += 4) {
      Collections.shuffle(shuffled.subList(i, i + 4), random);
    }

    for (int i = 0; i < frames.size(); i++) {
      rig.send(shuffled.get(i), frames.get(i).end());
    }

    assertThat(rig.observations).isEqualTo(CLEAN);
  }

  @Test
  void aLostFrameHoldsTheNextBackNoLongerThanTheWindow() {
    rig.play(record(CALM, 0, 5)).play(record(CALM, 5.1, 5.2));
    assertThat(rig.registry.recent("W1").end()).isEqualTo(at(5));

    rig.waitUntil(at(5.3 + Settings.defaults().get(StreamSettings.REORDER_S)));

    assertThat(rig.registry.recent("W1").end()).isEqualTo(at(5.2));
    assertThat(rig.faults()).containsExactly(Fault.Kind.GAP);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 10, 20})
  void aLinkThatKeepsLosingFramesStillStopsForStrongShakingAndNeverAtRest(int lostOneIn) {
    List<Frame> frames = StreamFixture.changed(QUAKE, 1, gal -> gal + 50).cut(10);
    for (int i = 0; i < frames.size(); i++) {
      if (i % lostOneIn != 1) {
        rig.send(frames.get(i), frames.get(i).end());
      }
    }

    assertThat(rig.orders)
        .singleElement()
        .satisfies(stop -> assertThat(stop.issued()).isBetween(at(13), at(20)));
  }

  @Test
  void theSameFrameTwiceCountsOnce() {
    for (Frame frame : QUAKE.cut(10)) {
      rig.send(frame, frame.end());
      rig.send(frame, frame.end());
    }
    QUAKE.cut(100).forEach(frame -> rig.send(frame, QUAKE.end()));

    assertThat(rig.observations).isEqualTo(CLEAN);
    assertThat(rig.registry.counts().repeated()).isEqualTo(250 + 25);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 25})
  void overlappingFramesCountEachSampleOnce(int overlap) {
    for (int end = 10; end <= QUAKE.length(); end += 10) {
      Frame frame = QUAKE.slice(Math.max(0, end - 10 - overlap), end);
      rig.send(frame, frame.end());
    }

    assertThat(rig.observations).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void startTimesThatJitterByLessThanHalfASampleMakeOneStream(long seed) {
    Random random = new Random(seed);
    for (Frame frame : QUAKE.cut(10)) {
      Instant stamp = Seconds.after(frame.start(), random.nextDouble(-0.0049, 0.0049));
      rig.send(frame.startingAt(stamp), frame.end());
    }

    assertThat(rig.faults()).isEmpty();
    assertThat(rig.registry.recent("W1").ud())
        .isEqualTo(new StreamFixture().play(QUAKE).registry.recent("W1").ud());
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.999, 1.001})
  void aDigitiserThatDriftsNeverRestartsTheFilters(double pace) {
    for (Frame frame : record(CALM, 0, 60).cut(10)) {
      Frame stamped = frame.startingAt(at(pace * Seconds.between(at(0), frame.start())));
      rig.send(stamped, stamped.end());
    }

    assertThat(rig.faults()).isEmpty();
    assertThat(Seconds.between(at(0), rig.registry.recent("W1").end()))
        .isCloseTo(60 * pace, within(0.011));
  }

  @ParameterizedTest
  @ValueSource(doubles = {31.25, 62.5, 333.3, 500})
  void aRateThatIsNotAWholeNumberIsUsedAsGiven(double rateHz) {
    Quake quake = new Quake(at(10), StreamFixture.PLACE.moved(90, 20), 10, 6.5);

    rig.play(CALM.with(quake).frame(StreamFixture.STATION, at(0), rateHz, (int) (25 * rateHz)));

    assertThat(rig.faults()).isEmpty();
    assertThat(
            Seconds.between(
                quake.pArrival(StreamFixture.PLACE), rig.seen(Detection.class).get(0).onset()))
        .isCloseTo(0, within(0.2));
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @Test
  void aFrameLostJustBeforeThePWaveCostsNoWarningTime() {
    rig.play(QUAKE.slice(0, 1250)).play(QUAKE.slice(1260, 2500));

    assertThat(rig.faults()).containsExactly(Fault.Kind.GAP);
    assertThat(rig.orders.get(0).issued())
        .isCloseTo(
            new StreamFixture().play(QUAKE).orders.get(0).issued(), within(100, ChronoUnit.MILLIS));
  }

  @ParameterizedTest
  @CsvSource({"0.1, 300", "0.1, 0.5", "3, 300"})
  void aGapAndThenAnotherOffsetRestartsTheFiltersWithoutATrigger(double gapS, double offsetGal) {
    Frame rebooted = record(CALM, 10 + gapS, 40);
    for (int axis = 0; axis < 3; axis++) {
      rebooted = StreamFixture.changed(rebooted, axis, gal -> gal + offsetGal);
    }

    rig.play(record(CALM, 0, 10)).play(rebooted);

    assertThat(rig.faults()).containsExactly(Fault.Kind.GAP);
    assertThat(rig.seen(Detection.class)).isEmpty();
    assertThat(rig.orders).isEmpty();
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.OK);
  }

  @Test
  void aRebootAtAnotherRateStillDetectsTheNextEarthquake() {
    rig.play(record(CALM, 0, 10))
        .play(strongQuakeAt(15).frame(StreamFixture.STATION, at(10), 200, 4000));

    assertThat(rig.faults()).containsExactly(Fault.Kind.GAP);
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @Test
  void faultsAreReportedAtTheSameSamplesHoweverTheRecordIsCut() {
    Frame broken =
        StreamFixture.changed(
            StreamFixture.changed(QUAKE, 1, gal -> 2), 2, gal -> gal > 30 ? Double.NaN : gal);
    StreamFixture inLongFrames = new StreamFixture();

    rig.play(broken);
    broken.cut(737).forEach(frame -> inLongFrames.send(frame, frame.end()));

    assertThat(rig.faults()).containsExactly(Fault.Kind.FLAT_CHANNEL, Fault.Kind.NOT_A_NUMBER);
    assertThat(inLongFrames.observations).isEqualTo(rig.observations);
  }
}
