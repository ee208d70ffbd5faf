package org.quakebrake.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

@Tag("engine")
class FalseStartsTest {
  @ParameterizedTest
  @CsvSource({
    "a few triggers and a lull before a burst, 0 2 6 10 10.1 10.2 10.4 10.6, 3",
    "a wave that spreads from the first station, 0 1.5 2.4 2.9 3.1 3.3 3.5 3.6, 0",
    "a sparse network, 0 4 8 12 16 20 24 28, 0",
    "a burst that is still too small to tell, 0 5 5.1 5.2 5.3, 0"
  })
  void onlyPicksBeforeALullAndABurstAreLeftOut(String situation, String onsetsS, int leftOut) {
    List<Pick> picks =
        Stream.of(onsetsS.split(" ")).map(onset -> pick(Double.parseDouble(onset), 4.5)).toList();

    assertThat(FalseStarts.dropped(picks))
        .as(situation)
        .isEqualTo(picks.subList(leftOut, picks.size()));
  }

  @Test
  void aFirstPickFarSmallerThanTheNextIsLeftOut() {
    List<Pick> picks = List.of(pick(0, 3), pick(1, 5), pick(2, 3));

    assertThat(FalseStarts.dropped(picks)).isEqualTo(picks.subList(1, 3));
  }

  private static Pick pick(double onsetS, double magnitude) {
    Station station = Station.of("S" + onsetS, new Position(35, 140), Station.Role.REMOTE);
    Instant onset = Seconds.after(Instant.EPOCH, onsetS);
    return new Pick(
        station,
        new Detection(
            station.id(),
            onset,
            onset,
            Detection.Verdict.EARTHQUAKE,
            new StationEstimate(1, 30, magnitude, 1, null, 0, 1),
            0,
            null,
            List.of()));
  }
}
