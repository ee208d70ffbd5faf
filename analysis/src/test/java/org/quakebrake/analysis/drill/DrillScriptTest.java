package org.quakebrake.analysis.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.analysis.simulation.SyntheticLine.START;
import static org.quakebrake.analysis.simulation.SyntheticLine.at;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.simulation.SyntheticLine;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;

/** Each fault, from the drill's frames through the real detection and rules. */
class DrillScriptTest {
  private static final SyntheticLine LINE = new SyntheticLine(0);
  private static final Scenario STRONG = new Scenario(6.8, at(135, 30), 20, null);
  private static final Scenario UNFELT = new Scenario(1, at(0, 300), 20, null);

  @Test
  void theEarthquakeBeginsAtOnceUnlessADelayOrAnEarlierFaultHoldsItBack() {
    assertThat(script(STRONG).origin()).isEqualTo(START.plusSeconds(1));
    assertThat(script(STRONG, "knock@-40", "aftershock").origin()).isEqualTo(START.plusSeconds(41));
  }

  @Test
  void faultsWithNoStationAreSpreadOverThoseThatMatter() {
    assertThat(script(STRONG, "silent", "Clipping:W5 @ 3", "false-alarm", "aftershock").faults())
        .extracting(DrillFault::text)
        .containsExactly(
            "false_alarm:W9@-90", "silent:W4@0", "clipping:W5@3", "aftershock:5.8@150");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void aFalseAlarmStopsItsSegmentAndARuleLiftsItWhileAKnockStopsNothing(int place) {
    DrillScript script = script(UNFELT, "false_alarm:W" + place + "@2", "knock:W9@2");

    List<Order> orders = LINE.play(frames(script, 100)).orders();

    assertThat(orders)
        .filteredOn(order -> order.segment().equals("s" + place))
        .extracting(Order::kind)
        .containsExactly(Order.Kind.STOP, Order.Kind.RELEASE);
    assertThat(orders).noneMatch(order -> order.segment().equals("s9"));
  }

  @Test
  void anAftershockShakesTheLineAtItsOwnTime() {
    Scenario small = new Scenario(1, at(135, 30), 20, null);
    DrillScript script = script(small, "aftershock:M6.8@15");

    assertThat(LINE.play(frames(script, 35)).orders())
        .isNotEmpty()
        .allMatch(order -> order.issued().isAfter(script.origin().plusSeconds(15)));
  }

  @Test
  void eachStationsTroubleIsSeenAsThatTrouble() {
    DrillScript script =
        script(STRONG, "clipping:W4", "silent:W3@5", "flat_channel:W5@0", "wrong_clock:W6@0");

    assertThat(seen(script, 4))
        .anyMatch(each -> each instanceof Shaking report && report.clipped())
        .noneMatch(each -> each instanceof Shaking report && report.gal() > 60);
    assertThat(seen(script, 3))
        .isNotEmpty()
        .allMatch(each -> !each.at().isAfter(script.origin().plusSeconds(5)));
    assertThat(seen(script, 5))
        .anyMatch(each -> each instanceof Fault fault && fault.kind() == Fault.Kind.FLAT_CHANNEL);
    assertThat(seen(script, 6))
        .anyMatch(each -> each instanceof Fault fault && fault.kind() == Fault.Kind.CLOCK);
    assertThat(seen(script, 2)).isNotEmpty().noneMatch(Fault.class::isInstance);
  }

  @ParameterizedTest
  @CsvSource({
    "flood, the kinds are silent",
    "silent:NOWHERE, NOWHERE",
    "@3, expected KIND",
    "silent@9999, within 3600 seconds",
    "aftershock:W3, a magnitude from 0 to 9.5",
    "no_acknowledgement:W3, takes no station"
  })
  void aFaultThatCannotBeIsRefusedByName(String fault, String cause) {
    assertThatThrownBy(() -> script(STRONG, fault))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fault, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "8:15, 2026-03-15T23:15:00Z",
    "０８：１５, 2026-03-15T23:15:00Z",
    "2021/2/13 23:08, 2021-02-13T14:08:00Z",
    "2021-02-13T23:08:05, 2021-02-13T14:08:05Z",
    "2021-02-13T14:08:00Z, 2021-02-13T14:08:00Z"
  })
  void theTimetablesTimeIsInTheRailwaysZone(String at, Instant expected) {
    DrillPlan plan = new DrillPlan("7,38,141,20", null, null, at, 0, List.of(), false);

    assertThat(START.plus(plan.timetableOffset(START, ZoneId.of("Asia/Tokyo"))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"25:00", "noon", "2026-02-30 08:00", "+999999999-01-01T00:00Z", ""})
  void aTimeThatCannotBeIsRefused(String at) {
    assertThatThrownBy(new DrillPlan("7,38,141,20", null, null, at, 0, List.of(), false)::check)
        .hasMessageContaining("is not a time such as 08:15");
  }

  private static DrillScript script(Scenario scenario, String... faults) {
    return new DrillScript(
        new DrillPlan(scenario.text(), null, null, null, 0, List.of(faults), false),
        new DrillEarthquake.MadeUp(scenario, 1),
        LINE.railway(),
        START);
  }

  private static List<Frame> frames(DrillScript script, int seconds) {
    return script.stations().stream()
        .flatMap(
            station ->
                IntStream.range(-10, seconds)
                    .mapToObj(START::plusSeconds)
                    .flatMap(from -> script.frame(station, from, from.plusSeconds(1)).stream()))
        .toList();
  }

  private static List<Observation> seen(DrillScript script, int index) {
    Station station = script.stations().get(index);
    List<Observation> seen = new ArrayList<>();
    StationFeed feed = new StationFeed(station, Settings.defaults(), seen::add);
    for (int step = -50; step < 150; step++) {
      Instant to = START.plusMillis(200L * step + 200);
      script.frame(station, to.minusMillis(200), to).ifPresent(frame -> feed.accept(frame, to));
    }
    return seen;
  }
}
