package org.quakebrake.analysis.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

/** The figures, worked out by hand for a few records whose P wave comes at 10 s. */
class AccuracyMeasureTest {
  private static final Recording RECORD =
      new Recording(
          "a",
          null,
          false,
          new Frame("A", Instant.EPOCH, 100, new double[1], new double[1], new double[1]));

  private static Outcome outcome(
      String event,
      double peakGal,
      List<RecordAnalysis.Estimate> estimates,
      double... orderTimesS) {
    Label label = new Label("a", event, 6.0, 50.0, null, 10, null, 10.0, true);
    Truth truth =
        new Truth(
            RECORD,
            label,
            6,
            50,
            350,
            10,
            Double.NaN,
            Double.NaN,
            peakGal,
            peakGal >= 40 ? 20 : Double.NaN);
    List<RecordAnalysis.Decision> orders =
        IntStream.range(0, orderTimesS.length)
            .mapToObj(
                i ->
                    new RecordAnalysis.Decision(
                        orderTimesS[i], i % 2 == 0 ? Order.Kind.STOP : Order.Kind.RELEASE, "", ""))
            .toList();
    return new Outcome(
        truth,
        new RecordAnalysis(
            "a",
            "A",
            Instant.EPOCH,
            peakGal,
            0,
            0,
            List.of(
                new RecordAnalysis.Trigger(10.1, null, Detection.Verdict.EARTHQUAKE, estimates)),
            orders));
  }

  private static Trial trial(Outcome... outcomes) {
    return new Trial(List.of(outcomes), List.of());
  }

  @Test
  void onlyAStopThatStillStandsGivesWarning() {
    Trial trial =
        trial(
            outcome("e", 90, List.of(), 11),
            outcome("e", 90, List.of(), 19),
            outcome("e", 90, List.of(), 11, 15, 20.2),
            outcome("e", 90, List.of()));

    assertThat(AccuracyMeasure.IN_TIME.of(trial)).isEqualTo(25);
    assertThat(AccuracyMeasure.STOPPED.of(trial)).isEqualTo(75);
    assertThat(AccuracyMeasure.WRONG_RELEASES.of(trial)).isEqualTo(1);
    assertThat(AccuracyMeasure.MEDIAN_LEAD.of(trial)).isEqualTo(0.5);
  }

  @Test
  void aStopIsNeedlessOnlyWhereTheShakingStayedWeak() {
    Trial trial =
        trial(
            outcome("e", 5, List.of(), 11, 40),
            outcome("e", 5, List.of(), 11),
            outcome("e", 5, List.of()),
            outcome("e", 5, List.of()),
            outcome("e", 25, List.of(), 11));

    assertThat(AccuracyMeasure.NEEDLESS.of(trial)).isEqualTo(50);
    assertThat(AccuracyMeasure.NEEDLESS_CLEARED.of(trial)).isEqualTo(50);
    assertThat(AccuracyMeasure.IN_TIME.of(trial)).isNaN();
  }

  @Test
  void aLateEstimateCountsAsMissing() {
    Trial trial =
        trial(
            outcome(
                "e",
                20,
                List.of(
                    new RecordAnalysis.Estimate(12, 500, 7, 15.0),
                    new RecordAnalysis.Estimate(14, 50, 6, 180.0))));

    assertThat(AccuracyMeasure.DISTANCE_1S.of(trial)).isEqualTo(0.5);
    assertThat(AccuracyMeasure.DISTANCE_2S.of(trial)).isEqualTo(1);
    assertThat(AccuracyMeasure.MAGNITUDE_3S.of(trial)).isEqualTo(1);
    assertThat(AccuracyMeasure.AZIMUTH.of(trial)).isEqualTo(100);
  }

  @Test
  void anEarthquakeWithFourRecordsWeighsTwiceAsMuchAsOneWithOne() {
    Outcome right = outcome("many", 20, List.of(new RecordAnalysis.Estimate(11, 50, 6, 350.0)));

    assertThat(
            AccuracyMeasure.AZIMUTH.of(
                trial(right, right, right, right, outcome("one", 20, List.of()))))
        .isCloseTo(66.67, within(0.01));
  }
}
