package org.quakebrake.ejb.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;

class ObservationBufferTest {
  private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");

  private final ObservationBuffer buffer = new ObservationBuffer();
  private int clock;

  @Test
  void belowItsBoundItKeepsEverything() {
    List<Observation> all = List.of(shaking("A", 1), shaking("A", 2), shaking("A", 0.1));
    all.forEach(one -> assertThat(buffer.add(one)).isFalse());

    assertThat(buffer.drain()).isEqualTo(all);
    assertThat(buffer.drain()).isEmpty();
  }

  @Test
  void everyKindOfThreatOutlastsAnyAmountOfCalm() {
    List<Observation> threats =
        List.of(
            shaking("at-limit", 41),
            shaking("dying", 20),
            shaking("dying", 38),
            new Fault("dying", next(), Fault.Kind.GAP),
            shaking("clipping", 35),
            new Shaking("clipping", next(), 30, 0, 0, true),
            detection("warning", Detection.Verdict.EARTHQUAKE, 90));
    threats.forEach(buffer::add);
    int overflows = 0;
    for (int round = 0; round < ObservationBuffer.LIMIT; round++) {
      for (Observation calm :
          List.of(
              shaking("at-limit", 0.1),
              shaking("clipping", 0.1),
              new Fault("dying", next(), Fault.Kind.CLOCK),
              detection("warning", Detection.Verdict.NOISE, 200))) {
        overflows += buffer.add(calm) ? 1 : 0;
      }
    }

    assertThat(overflows).isPositive();
    assertThat(buffer.all()).hasSizeLessThan(ObservationBuffer.LIMIT).containsSubsequence(threats);
  }

  @Test
  void aStationKeepsAFewReportsInOrderWithItsPeak() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Observation> all = new ArrayList<>(List.of(shaking("A", 1)));
      for (int count = random.nextInt(300); count > 0; count--) {
        all.add(
            switch (random.nextInt(3)) {
              case 0 -> new Shaking("A", next(), random.nextInt(99), 0, 0, random.nextBoolean());
              case 1 -> new Fault("A", next(), Fault.Kind.GAP);
              default -> detection("A", Detection.Verdict.EARTHQUAKE, random.nextInt(99));
            });
      }

      List<Observation> kept = ObservationBuffer.worstAndNewest(all);

      assertThat(kept)
          .hasSizeLessThanOrEqualTo(14)
          .isSortedAccordingTo(Comparator.comparing(Observation::at))
          .endsWith(all.get(all.size() - 1));
      assertThat(peakGal(kept)).isEqualTo(peakGal(all));
    }
  }

  private static double peakGal(List<Observation> all) {
    return all.stream().mapToDouble(one -> one instanceof Shaking s ? s.gal() : 0).max().orElse(0);
  }

  private Shaking shaking(String station, double gal) {
    return new Shaking(station, next(), gal, 0, 0, false);
  }

  private Detection detection(String station, Detection.Verdict verdict, double predictedGal) {
    Instant at = next();
    return new Detection(station, at, at, verdict, null, predictedGal, null, List.of());
  }

  private Instant next() {
    return NOON.plusSeconds(clock++);
  }
}
