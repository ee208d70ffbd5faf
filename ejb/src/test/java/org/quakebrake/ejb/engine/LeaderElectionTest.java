package org.quakebrake.ejb.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.messaging.Input;

class LeaderElectionTest {
  private static final Input SHAKING =
      new Input.Observed(List.of(new Shaking("A", Instant.EPOCH, 80, 0, 0, false)), null);
  private static final Input STORED = new Input.Stored(List.of("release"), List.of());

  private final List<Object> steps = new ArrayList<>();
  private int overflows;
  private boolean defective;
  private long nowNs = -5_000_000_000L;
  private final LeaderElection election =
      new LeaderElection(
          "this",
          new LeaderElection.Holder() {
            @Override
            public void beginTerm() {
              steps.add("term");
            }

            @Override
            public void handle(Input input) {
              steps.add(input);
              if (defective) {
                throw new IllegalStateException("A defect");
              }
            }

            @Override
            public void tick() {
              steps.add("tick");
            }
          },
          new WaitingInputs(() -> overflows++));

  @Test
  void aNodeTakesOverAtItsOwnFirstPulseAndMissesNothingFromBeforeIt() {
    receive(SHAKING);
    receive(new Input.Pulse("other", 900, nowNs));
    assertThat(steps).isEmpty();

    pulse(41);

    assertThat(steps).containsExactly("term", SHAKING, "tick");
  }

  @Test
  void anObservationIsHandledAtOnceButAReleaseWaitsForTheNextPulse() {
    decide();

    receive(STORED);
    receive(SHAKING);
    assertThat(steps).containsExactly(SHAKING);

    pulse(2);
    assertThat(steps).containsExactly(SHAKING, STORED, "tick");
  }

  @Test
  void aFrozenNodeThatWasDeposedStaysSilentOverWhatIsLeftInItsBuffers() {
    decide();
    long frozenAt = nowNs;
    pass(20);

    receive(new Input.Pulse("this", 2, frozenAt));
    receive(SHAKING);
    receive(STORED);

    assertThat(steps).isEmpty();
    assertThat(election.held(nowNs)).isFalse();
  }

  @Test
  void aNodeThatIsChosenAgainTrustsNeitherItsEngineNorItsOldBuffers() {
    decide();
    pass(20);
    receive(STORED);
    pass(60);
    receive(SHAKING);

    pulse(800);

    assertThat(steps).containsExactly("term", SHAKING, "tick");
  }

  @Test
  void aPauseInWhichNoPulseWasLostKeepsTheEngineAndEveryInput() {
    decide();
    long pausedAt = nowNs;
    pass(8);
    receive(SHAKING);
    receive(new Input.Pulse("this", 2, pausedAt));

    pulse(3);

    assertThat(steps).containsExactly(SHAKING, "tick");
  }

  @Test
  void aBacklogDelaysTheClockButNoObservation() {
    decide();
    for (int number = 2; number < 10; number++) {
      pass(1);
      receive(new Input.Pulse("this", number, nowNs - LeaderElection.LAPSE_NS));
    }
    receive(SHAKING);

    assertThat(steps).containsExactly(SHAKING);
  }

  @Test
  void evenAShortLossOfTheBrokerBeginsANewTerm() {
    decide();

    pulse(3);

    assertThat(steps).containsExactly("term", "tick");
  }

  @Test
  void whatCouldStopATrainWaitsForALeaderHoweverLongThatTakes() {
    receive(SHAKING);
    receive(asked(Action.Kind.STOP, "a"));
    receive(asked(Action.Kind.RELEASE, "a"));
    receive(asked(Action.Kind.OVERRULE, "a"));
    pass(7200);
    pulse(9);

    assertThat(steps).containsExactly("term", SHAKING, asked(Action.Kind.STOP, "a"), "tick");
  }

  @Test
  void aFloodWhileNobodyLeadsIsBoundedAndLosesNoStop() {
    receive(SHAKING);
    receive(asked(Action.Kind.STOP, "a"));
    for (int count = 0; count < 100_000; count++) {
      receive(new Input.Observed(List.of(new Shaking("A", Instant.EPOCH, 0.1, 0, 0, false)), null));
      receive(
          count % 2 == 0
              ? new Input.Acknowledged("o" + count, null)
              : asked(Action.Kind.STOP, "b"));
    }
    pulse(9);

    assertThat(overflows).isPositive();
    assertThat(steps)
        .hasSizeLessThan(WaitingInputs.LIMIT)
        .contains(asked(Action.Kind.STOP, "a"), asked(Action.Kind.STOP, "b"));
    assertThat(((Input.Observed) steps.get(1)).observations())
        .startsWith(((Input.Observed) SHAKING).observations().get(0));
  }

  @Test
  void aDeposedNodeHandsOverWhatItWasLeftWithOnce() {
    decide();
    receive(STORED);
    assertThat(election.handOver(nowNs)).as("while it leads").isEmpty();
    pass(20);
    receive(SHAKING);

    assertThat(election.handOver(nowNs)).containsExactly(SHAKING);
    assertThat(election.handOver(nowNs)).isEmpty();
  }

  @Test
  void aDefectOnOneWaitingInputCostsNeitherTheNextNorTheTick() {
    defective = true;
    receive(SHAKING);
    receive(asked(Action.Kind.STOP, "a"));
    pulse(9);

    assertThat(steps).containsExactly("term", SHAKING, asked(Action.Kind.STOP, "a"), "tick");
  }

  private static Input asked(Action.Kind kind, String segment) {
    return new Input.Asked(
        new Action(kind + segment, kind, segment, "desk", "Why", List.of(), null, 1L, List.of()));
  }

  private void decide() {
    pulse(1);
    steps.clear();
  }

  private void pulse(long number) {
    receive(new Input.Pulse("this", number, nowNs));
  }

  private void receive(Input input) {
    election.accept(input, nowNs);
  }

  private void pass(int seconds) {
    nowNs += TimeUnit.SECONDS.toNanos(seconds);
  }
}
