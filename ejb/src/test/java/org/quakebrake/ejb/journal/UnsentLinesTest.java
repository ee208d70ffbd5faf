package org.quakebrake.ejb.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.station.Detection;

class UnsentLinesTest {
  private static final int LIMIT = 100;
  private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");
  private static final Evidence WHY = Evidence.of("stop.orphan");

  private final UnsentLines lines = new UnsentLines(LIMIT);
  private long revision;
  private boolean thinned;

  @Test
  void aThingThatKeepsChangingKeepsItsPlaceAndItsNewestState() {
    add(hold("h", null));
    add(order(1, Order.Kind.STOP));
    for (int change = 0; change < 10_000; change++) {
      add(hold("h", null));
    }

    assertThat(thinned).isTrue();
    assertThat(lines.lost()).isZero();
    List<JournalLine> left = lines.take(LIMIT);
    assertThat(left.get(0).entry()).isEqualTo(hold("h", null));
    assertThat(left.get(1).entry()).isEqualTo(order(1, Order.Kind.STOP));
    assertThat(left).extracting(JournalLine::revision).contains(revision);
  }

  @Test
  void triggersAreGivenUpBeforeAnythingElse() {
    add(hold("lifted", lift(false)));
    for (int second = 0; second < 1000; second++) {
      add(trigger(second));
    }

    assertThat(lines.lost()).isEqualTo(1001 - lines.size()).isPositive();
    assertThat(entries()).contains(hold("lifted", lift(false)), trigger(999));
  }

  @Test
  void whatARestartNeedsOutlastsAnyFlood() {
    List<Entry> needed = List.of(hold("standing", null), hold("owing", lift(true)));
    needed.forEach(this::add);
    for (int round = 1; round <= 1000; round++) {
      add(trigger(round));
      add(hold("lifted-" + round, lift(false)));
      add(order(round, round % 2 == 0 ? Order.Kind.STOP : Order.Kind.RELEASE));
    }
    for (int round = 0; round < 1000; round++) {
      add(hold("later-" + round, lift(false)));
    }

    assertThat(entries()).containsAll(needed).contains(order(1000, Order.Kind.STOP));
  }

  private List<Entry> entries() {
    return lines.take(Integer.MAX_VALUE).stream().map(JournalLine::entry).toList();
  }

  private void add(Entry entry) {
    thinned |= lines.add(new JournalLine(++revision, entry));
    assertThat(lines.size()).isLessThanOrEqualTo(LIMIT + LIMIT / 10);
  }

  private static Lift lift(boolean inspectionOwed) {
    return new Lift(NOON, ReleaseReason.NO_TRAINS, WHY, null, null, inspectionOwed);
  }

  private static Entry hold(String id, Lift lift) {
    return new Entry.OfHold(
        new Hold(
            id,
            "a",
            null,
            StopReason.DISPATCHER,
            NOON,
            WHY,
            null,
            null,
            null,
            true,
            List.of(),
            lift));
  }

  private static Entry order(long sequence, Order.Kind kind) {
    Order order =
        new Order("o" + sequence, sequence, kind, "a", "DISPATCHER", null, NOON, Status.ACTUAL);
    return new Entry.OfOrder(new Delivery(order, NOON, null));
  }

  private static Entry trigger(int second) {
    Instant at = NOON.plusSeconds(second);
    return new Entry.OfTrigger(
        new Detection("A", at, at, Detection.Verdict.NOISE, null, 0, null, List.of()), null);
  }
}
