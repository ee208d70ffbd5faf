package org.quakebrake.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.analysis.simulation.SyntheticLine.at;
import static org.quakebrake.analysis.simulation.SyntheticLine.quake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.simulation.EarthquakeRecords;
import org.quakebrake.analysis.simulation.PaddedRecord;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.SyntheticLine;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.stream.Waveform;
import org.quakebrake.core.synthetic.Quake;

class SettingsTrialTest {
  private static final SyntheticLine LINE = new SyntheticLine(2);
  private static final List<Frame> FRAMES = LINE.record(70, quake(6.3, 20, at(135, 25)));
  private static final Settings HIGHER = Settings.defaults().with("segment.limit_gal", "400");

  @Test
  void aHigherLimitLosesStopsAndWarningAndEachSideIsWhatASimulationOrders() {
    ComparedEarthquake result = compare(Settings.defaults(), HIGHER);
    StopTotals totals = result.totals();

    assertThat(stopped(result, ComparedStop::base)).isEqualTo(simulated(Settings.defaults()));
    assertThat(stopped(result, ComparedStop::other)).isEqualTo(simulated(HIGHER));
    assertThat(totals.lostAtLimit()).isPositive().isLessThanOrEqualTo(totals.lost());
    assertThat(totals.gained()).isZero();
    assertThat(totals.other().minutesStopped()).isLessThan(totals.base().minutesStopped());
    assertThat(result.stops())
        .filteredOn(stop -> stop.base() != null && stop.other() != null)
        .isNotEmpty()
        .allSatisfy(
            stop ->
                assertThat(stop.base().warningS() - stop.other().warningS())
                    .as("both sides count to the same moment")
                    .isCloseTo(
                        Seconds.between(stop.base().stopped(), stop.other().stopped()),
                        within(0.11)));
    assertThat(compare(HIGHER, Settings.defaults()).totals().gained()).isEqualTo(totals.lost());
  }

  @Test
  void aSettingThatDecidesNothingChangesNoStop() {
    ComparedEarthquake result =
        compare(Settings.defaults(), Settings.defaults().with("train.braking_km_h_s", "3"));

    assertThat(result.stops()).isNotEmpty();
    assertThat(result.differences()).isEmpty();
  }

  @Test
  void theStoredWaveformsOfTriggersGiveTheStopsOfTheWholeRecords() {
    List<Frame> padded = new ArrayList<>();
    for (Frame whole : FRAMES) {
      Station station = LINE.railway().stations().get(FRAMES.indexOf(whole));
      List<Waveform> pieces = new ArrayList<>();
      StationFeed feed = new StationFeed(station, Settings.defaults(), seen -> {}, pieces::add);
      whole.cut(100).forEach(second -> feed.accept(second, second.end()));
      feed.tick(whole.end().plusSeconds(5));
      padded.add(
          pieces.isEmpty()
              ? whole
              : new PaddedRecord(
                      pieces.stream().map(Waveform::piece).toList(), pieces.get(0).onset())
                  .between(whole.start().minusSeconds(30), whole.end().plusSeconds(60))
                  .orElseThrow());
    }

    Transcript again = LINE.play(padded);

    assertThat(padded).anyMatch(frame -> frame.start().isBefore(SyntheticLine.START));
    assertThat(again.alerts()).as("no seam looks like an earthquake").hasSize(1);
    assertThat(stops(again)).isEqualTo(simulated(Settings.defaults()));
  }

  @Test
  void aWaveformThatBrokeOffWhileItShookIsNotMadeCalm() {
    Quake quake = quake(6.3, 20, at(135, 25));
    Instant cut = quake.sArrival(at(135, 2)).plusSeconds(2);
    Frame whole = FRAMES.get(4);
    Frame stored = whole.slice(0, (int) (100 * Seconds.between(whole.start(), cut)));

    PaddedRecord record = new PaddedRecord(List.of(stored), quake.pArrival(at(135, 2)));

    assertThat(record.between(whole.start(), whole.end()).orElseThrow().ns())
        .isEqualTo(stored.ns());
    assertThat(record.between(cut, whole.end())).isEmpty();
  }

  @Test
  void thePaceCanEndTheWork() {
    int[] steps = {0};
    Runnable pace =
        () -> {
          if (++steps[0] > 50) {
            throw new IllegalStateException("out of time");
          }
        };

    assertThatThrownBy(() -> new SettingsTrial(LINE.railway(), HIGHER, pace).run(earthquake()))
        .hasMessage("out of time");
  }

  private static ComparedEarthquake compare(Settings base, Settings other) {
    return new SettingsTrial(LINE.railway().withSettings(base), other, () -> {})
        .run(earthquake())
        .orElseThrow();
  }

  private static TrialEarthquake earthquake() {
    return TrialEarthquake.of(new EarthquakeRecords(FRAMES, List.of()));
  }

  private static Set<String> stopped(
      ComparedEarthquake result, Function<ComparedStop, ComparedStop.Side> side) {
    return result.stops().stream()
        .filter(stop -> side.apply(stop) != null)
        .map(ComparedStop::segment)
        .collect(Collectors.toSet());
  }

  private static Set<String> simulated(Settings settings) {
    return stops(Simulation.of(LINE.railway().withSettings(settings)).run(FRAMES));
  }

  private static Set<String> stops(Transcript transcript) {
    return transcript.orders().stream().map(Order::segment).collect(Collectors.toSet());
  }
}
