package org.quakebrake.ejb.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.station.Observation;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.ObservationBuffer;

/**
 * Inputs that wait for an engine. Observations are bounded as in {@link ObservationBuffer}. At the
 * bound of the others, all goes that can stop no train, and each segment keeps one stop by hand.
 */
final class WaitingInputs {
  static final int LIMIT = 10_000;

  private static final int MESSAGE_OBSERVATIONS = 100;

  private final Runnable overflowed;
  private final ObservationBuffer observations = new ObservationBuffer();
  private final List<Input> others = new ArrayList<>();

  WaitingInputs(Runnable overflowed) {
    this.overflowed = overflowed;
  }

  void add(Input input) {
    if (input instanceof Input.Observed observed) {
      for (Observation observation : observed.observations()) {
        if (observations.add(observation)) {
          overflowed.run();
        }
      }
      return;
    }
    others.add(input);
    if (others.size() >= LIMIT) {
      keepOnlyThreats();
      Set<Object> seen = new HashSet<>();
      others.removeIf(
          one -> !seen.add(one instanceof Input.Asked asked ? asked.action().segment() : one));
      // Thousands of different telegrams span days, and old ones stop nothing.
      while (others.size() > LIMIT / 2
          && others.stream().anyMatch(Input.Warned.class::isInstance)) {
        others.remove(others.stream().filter(Input.Warned.class::isInstance).findFirst().get());
      }
      overflowed.run();
    }
  }

  /** Forgets releases, acknowledgements and word of storage, which are repeated or void. */
  void keepOnlyThreats() {
    others.removeIf(input -> !mayStop(input));
  }

  /** Gives all and forgets it. Observations come first, so that no release overtakes one. */
  List<Input> drain() {
    List<Input> all = new ArrayList<>();
    List<Observation> seen = observations.drain();
    for (int from = 0; from < seen.size(); from += MESSAGE_OBSERVATIONS) {
      all.add(
          new Input.Observed(
              seen.subList(from, Math.min(seen.size(), from + MESSAGE_OBSERVATIONS)), null));
    }
    all.addAll(others);
    others.clear();
    return all;
  }

  private static boolean mayStop(Input input) {
    return input instanceof Input.Warned
        || (input instanceof Input.Asked asked && asked.action().kind() == Action.Kind.STOP);
  }
}
