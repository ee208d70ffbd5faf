package org.quakebrake.core.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The outcomes of the latest actions, so that one which arrives twice is done once. */
final class AnsweredActions {
  private static final int REMEMBERED = 1000;

  private final Map<String, Action.Outcome> outcomes = new LinkedHashMap<>();

  Action.Outcome once(String id, Supplier<Action.Outcome> decision) {
    Action.Outcome outcome = outcomes.get(id);
    if (outcome == null) {
      outcome = decision.get();
      outcomes.put(id, outcome);
      if (outcomes.size() > REMEMBERED) {
        outcomes.remove(outcomes.keySet().iterator().next());
      }
    }
    return outcome;
  }
}
