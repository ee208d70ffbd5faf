package org.quakebrake.ejb.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.quakebrake.ejb.messaging.Input;

class LeaderElectionTest {
  private static final Input SHAKING = new Input.Observed(List.of(), null);
  private static final Input STORED = new Input.Stored(List.of("release"), List.of());

  private final List<Object> steps = new ArrayList<>();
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
            }

            @Override
            public void tick() {
              steps.add("tick");
            }
          });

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
