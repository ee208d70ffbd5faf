package org.quakebrake.ejb.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/** A real engine that has just taken over, with the database's answers in the test's hands. */
class LeaderSessionTest implements Outputs {
  private final List<Order> orders = new ArrayList<>();
  private final List<Heartbeat> heartbeats = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private Instant now = Instant.parse("2026-03-10T02:00:00Z");
  private long nowNs;
  private Supplier<Recovered> database = () -> Recovered.NOTHING;
  private boolean restoreIsSafe;
  private final Engine engine = new Engine(Settings.defaults(), Status.EXERCISE, this, () -> nowNs);
  private final LeaderSession session =
      new LeaderSession(
          engine,
          new Recovery(new Marks(), new Stored(), new AtOnce(), new Stopwatch(() -> nowNs)),
          new WaitingInputs(() -> {}),
          () -> {});

  @BeforeEach
  void oneSegment() {
    railway("a");
  }

  @Test
  void aStopWaitsNeitherForRecoveryNorForTheFirstTick() {
    tell(atLimit("a"));

    assertThat(stopped()).containsExactly("a");
  }

  @Test
  void whatAnOldCopyOfTheRailwayCouldNotJudgeIsJudgedOnceItIsLoaded() {
    tell(atLimit("b"));
    pass(120);
    assertThat(stopped()).isEmpty();

    railway("a", "b");
    session.railwayChanged();
    pass(1);

    assertThat(stopped()).containsExactly("b");
  }

  @Test
  void aDefectOnOneObservationCostsTheNextNothing() {
    tell(new Shaking("a", null, 80, 0, 0, false), atLimit("a"));

    assertThat(stopped()).containsExactly("a");
  }

  @Test
  void aRecoveryThatFailsSilencesNoRepeatAndIsTriedAgain() {
    tell(atLimit("a"));
    for (Supplier<Recovered> failing :
        List.<Supplier<Recovered>>of(
            () -> {
              throw new IllegalStateException("The database is down");
            },
            () -> null)) {
      database = failing;
      orders.clear();
      pass(3);
      storeJournal();
      pass(3);
      assertThat(stopped()).containsExactly("a");
      assertThat(heartbeats).isEmpty();
    }

    database = () -> Recovered.NOTHING;
    storeJournal();
    pass(2);
    assertThat(heartbeats).isNotEmpty();
  }

  @Test
  void recoveryGoesOnAskingWhenTheClockIsSetBack() {
    pass(1);
    marks.clear();
    now = now.minusSeconds(3600);
    pass(3);

    assertThat(marks).isNotEmpty();
  }

  @Test
  void afterARestoreEverySegmentStandsAndTheMarkGoesOnlyOnceThatIsStored() {
    database = () -> new Recovered(List.of(), List.of(), List.of(), true);
    pass(1);
    List<String> beforeTheHolds = List.copyOf(marks);
    storeJournal();
    pass(5);
    session.tell(new Input.Stored(List.of(), beforeTheHolds), now);

    assertThat(heartbeats).isNotEmpty().allMatch(beat -> beat.stopped().equals(List.of("a")));
    assertThat(restoreIsSafe).isFalse();
    storeJournal();
    assertThat(restoreIsSafe).isTrue();
  }

  @Override
  public void send(Order order) {
    orders.add(order);
  }

  @Override
  public void send(Heartbeat heartbeat) {
    heartbeats.add(heartbeat);
  }

  @Override
  public void journal(Entry entry) {}

  private List<String> stopped() {
    return orders.stream()
        .filter(order -> order.kind() == Order.Kind.STOP)
        .map(Order::segment)
        .distinct()
        .toList();
  }

  /** Segments far apart, each with a wayside station of its own name. */
  private void railway(String... ids) {
    engine.setStations(
        Stream.of(ids).map(id -> Station.of(id, place(id), Station.Role.WAYSIDE)).toList());
    engine.setSegments(
        new Segments(
            Stream.of(ids)
                .map(id -> new Segment(id, id, "Line", List.of(place(id)), null, List.of()))
                .toList()));
  }

  private static Position place(String id) {
    return new Position(38, id.equals("a") ? 100 : 140);
  }

  private Shaking atLimit(String station) {
    return new Shaking(station, now, 80, 4.5, 8, false);
  }

  private void tell(Observation... observations) {
    session.tell(new Input.Observed(List.of(observations), null), now);
  }

  private void storeJournal() {
    session.tell(new Input.Stored(List.of(), List.copyOf(marks)), now);
    marks.clear();
  }

  private void pass(int seconds) {
    for (int tick = 0; tick < 10 * seconds; tick++) {
      now = now.plusMillis(100);
      nowNs += TimeUnit.MILLISECONDS.toNanos(100);
      session.tick(now, true);
    }
  }

  private final class Marks extends Journal {
    @Override
    public synchronized void mark(String wanted) {
      marks.add(wanted);
    }
  }

  private final class Stored extends StoredState {
    @Override
    public Recovered read() {
      return database.get();
    }

    @Override
    public void restoreIsSafe() {
      restoreIsSafe = true;
    }
  }

  private static final class AtOnce extends Workers {
    @Override
    public void once(String name, Job job) {
      try {
        job.run();
      } catch (InterruptedException | IllegalStateException e) {
        Defects.report(name, new IllegalStateException(e));
      }
    }
  }
}
