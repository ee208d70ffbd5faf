package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.synthetic.Disturbance;

@Tag("engine")
class CausalityTest {
  private static SyntheticTrace busyMinute(double rateHz) {
    return SyntheticTrace.of(
        60,
        rateHz,
        new Disturbance.Spike("S", SyntheticTrace.at(3), 900),
        new Disturbance.Knock("S", SyntheticTrace.at(5), 60),
        new Disturbance.Step("S", SyntheticTrace.at(9), 80),
        SyntheticTrace.quake(8, 30, 4.5),
        new Disturbance.PassingTrain("S", SyntheticTrace.at(25), 10, 50),
        SyntheticTrace.quake(30, 50, 7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 62.5, 100, 333})
  void howSamplesAreCutIntoFramesChangesNothing(double rateHz) {
    SyntheticTrace trace = busyMinute(rateHz);
    Frame record = trace.frame();
    List<Observation> whole = trace.observe(List.of(record));
    Random random = new Random(11);

    assertThat(trace.earthquakes()).isNotEmpty();
    for (int longest : new int[] {1, 13, 700}) {
      List<Frame> frames = new ArrayList<>();
      for (int from = 0; from < record.length(); from += frames.get(frames.size() - 1).length()) {
        frames.add(
            record.slice(from, Math.min(record.length(), from + 1 + random.nextInt(longest))));
      }
      assertThat(trace.observe(frames)).isEqualTo(whole);
    }
  }

  @Test
  void cuttingARecordShortChangesNothingBeforeTheCut() {
    SyntheticTrace trace = busyMinute(100);
    Frame record = trace.frame();
    List<Observation> whole = trace.observe(List.of(record));

    new Random(5)
        .ints(25, 1, record.length())
        .forEach(
            cut ->
                assertThat(trace.observe(List.of(record.slice(0, cut))))
                    .isEqualTo(
                        whole.stream()
                            .filter(observation -> observation.at().isBefore(record.timeOf(cut)))
                            .toList()));
  }

  @Test
  void aSensorThatRunsSlowKeepsTheTimeOfItsFrames() {
    SyntheticTrace trace = SyntheticTrace.calm(100);
    List<Frame> late =
        trace.frame().cut(100).stream()
            .map(
                frame ->
                    frame.startingAt(
                        SyntheticTrace.at(1.004 * SyntheticTrace.seconds(frame.start()))))
            .toList();

    List<Observation> reports = trace.observe(late);

    assertThat(SyntheticTrace.seconds(reports.get(reports.size() - 1).at()))
        .isCloseTo(100, within(0.03));
  }
}
