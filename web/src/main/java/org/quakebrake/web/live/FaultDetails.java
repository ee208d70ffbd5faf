package org.quakebrake.web.live;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.web.page.Words;

/**
 * Says which segments a fault concerns.
 *
 * @param names gives a segment's name for its id
 */
record FaultDetails(Situation situation, Words words, UnaryOperator<String> names) {
  /** Empty for a fault of the whole system. */
  String of(Alarm.Kind kind) {
    return switch (kind) {
      case UNACKNOWLEDGED ->
          Stream.of(Order.Kind.STOP, Order.Kind.RELEASE)
              .map(order -> naming("warning.passOn." + order, unanswered(order)))
              .collect(Collectors.joining(" ", "", silentSystems()))
              .strip();
      case UNPROTECTED -> naming("warning.segments", situation.unprotected());
      default -> "";
    };
  }

  private String silentSystems() {
    List<String> silent = situation.silentSystems();
    return silent.isEmpty() ? "" : " " + words.text("warning.silentSystems", words.some(silent));
  }

  private List<String> unanswered(Order.Kind kind) {
    return situation.segments().stream()
        .filter(
            state ->
                state.overdue() && state.order() != null && state.order().order().kind() == kind)
        .map(Situation.SegmentState::segment)
        .toList();
  }

  private String naming(String key, List<String> segments) {
    return segments.isEmpty()
        ? ""
        : words.text(key, words.some(segments.stream().map(names).toList()));
  }
}
