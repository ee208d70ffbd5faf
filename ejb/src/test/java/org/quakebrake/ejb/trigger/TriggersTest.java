package org.quakebrake.ejb.trigger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ejb.storage.TestDatabase;

class TriggersTest {
  private static final Instant ONSET = Instant.parse("2026-03-10T02:00:05.120Z");

  @ParameterizedTest
  @EnumSource
  void aWaveformIsPutTogetherFromPiecesThatComeTwiceAndOutOfOrder(TestDatabase database) {
    Station station = Station.of("A", new Position(38, 141), Station.Role.WAYSIDE);
    Frame whole = new Ground(1).frame(station, ONSET.minusSeconds(5), 62.5, 1000);
    List<WaveformChunk> pieces =
        whole.cut(333).stream().map(frame -> WaveformChunk.of(ONSET, frame)).toList();
    database.run(
        beans -> {
          Waveforms waveforms = beans.get(Waveforms.class);
          waveforms.store(List.of(pieces.get(2), pieces.get(0), pieces.get(2)));
          beans.settle();
          assertThat(waveforms.of(Trigger.idOf("A", ONSET)).orElseThrow().length())
              .as("up to the gap")
              .isEqualTo(333);

          waveforms.store(pieces);
          beans.settle();
          Frame stored = waveforms.of(Trigger.idOf("A", ONSET)).orElseThrow();
          assertThat(stored.start()).isEqualTo(whole.start());
          assertThat(stored.rateHz()).isEqualTo(62.5);
          assertThat(stored.ud()).containsExactly(whole.ud(), within(1e-8));
          assertThat(stored.ew()).containsExactly(whole.ew(), within(1e-8));
        });
  }

  @ParameterizedTest
  @EnumSource
  void retentionDropsOnlyTheWaveformsOfOldUnmarkedNoiseOutsideAlerts(TestDatabase database) {
    database.run(
        beans -> {
          Triggers triggers = beans.get(Triggers.class);
          Waveforms waveforms = beans.get(Waveforms.class);
          List<Detection> all =
              List.of(
                  detection("old-noise", ONSET, Detection.Verdict.NOISE),
                  detection("no-verdict", ONSET, Detection.Verdict.PENDING),
                  detection("marked", ONSET, Detection.Verdict.NOISE),
                  detection("cancelled-alert", ONSET, Detection.Verdict.NOISE),
                  detection("earthquake", ONSET, Detection.Verdict.EARTHQUAKE),
                  detection("new-noise", ONSET.plusSeconds(7200), Detection.Verdict.NOISE));
          for (Detection detection : all) {
            if (detection.verdict() != Detection.Verdict.PENDING) {
              triggers.store(
                  detection, detection.station().equals("cancelled-alert") ? "alert" : null, 1);
            }
            double[] samples = {1, 2};
            waveforms.store(
                List.of(
                    WaveformChunk.of(
                        detection.onset(),
                        new Frame(
                            detection.station(),
                            detection.onset(),
                            100,
                            samples,
                            samples,
                            new double[0]))));
          }
          triggers.mark(Trigger.idOf("marked", ONSET), true, "admin");
          beans.settle();

          waveforms.dropNoiseBefore(ONSET.plusSeconds(3600));

          assertThat(all)
              .filteredOn(detection -> waveforms.of(detection).isEmpty())
              .extracting(Detection::station)
              .containsExactly("old-noise", "no-verdict");
          assertThat(triggers.count(TriggerFilter.ALL)).isEqualTo(5);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aMarkOutlastsLaterNewsOfItsTrigger(TestDatabase database) {
    database.run(
        beans -> {
          Triggers triggers = beans.get(Triggers.class);
          triggers.store(detection("A", ONSET, Detection.Verdict.EARTHQUAKE), null, 1);
          triggers.store(detection("B", ONSET, Detection.Verdict.NOISE), null, 2);
          assertThat(triggers.mark(Trigger.idOf("A", ONSET), true, "admin")).isTrue();
          assertThat(triggers.mark("no such trigger", true, "admin")).isFalse();
          beans.settle();
          triggers.store(detection("A", ONSET, Detection.Verdict.NOISE), null, 3);
          beans.settle();

          assertThat(triggers.search(new TriggerFilter(null, Detection.Verdict.NOISE, true), 0, 10))
              .extracting(trigger -> trigger.detection().station(), Trigger::markedBy)
              .containsExactly(tuple("A", "admin"));
        });
  }

  private static Detection detection(String station, Instant onset, Detection.Verdict verdict) {
    return new Detection(station, onset.plusSeconds(1), onset, verdict, null, 0, null, List.of());
  }
}
