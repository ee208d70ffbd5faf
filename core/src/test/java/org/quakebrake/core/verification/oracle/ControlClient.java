package org.quakebrake.core.verification.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.quakebrake.core.verification.oracle.Happening.BeatOut;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.oracle.Happening.ToControl;

/** Train control's view of the line, kept as docs/train-control.md tells a client to keep it. */
final class ControlClient {
  private final Set<String> stopped = new TreeSet<>();
  private final Map<String, Long> ordered = new HashMap<>();
  private long beatSequence = -1;

  void receive(ToControl message) {
    if (message instanceof OrderOut order) {
      if (order.sequence() > Math.max(beatSequence, sequenceOf(order.segment()))) {
        ordered.put(order.segment(), order.sequence());
        if (order.stop()) {
          stopped.add(order.segment());
        } else {
          stopped.remove(order.segment());
        }
      }
    } else if (message instanceof BeatOut beat && beat.sequence() >= beatSequence) {
      beatSequence = beat.sequence();
      stopped.removeIf(segment -> sequenceOf(segment) <= beatSequence);
      for (String segment : beat.stopped()) {
        if (sequenceOf(segment) <= beatSequence) {
          stopped.add(segment);
        }
      }
    }
  }

  boolean isStopped(String segment) {
    return stopped.contains(segment);
  }

  private long sequenceOf(String segment) {
    return ordered.getOrDefault(segment, -1L);
  }
}
