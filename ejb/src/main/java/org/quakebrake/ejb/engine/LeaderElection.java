package org.quakebrake.ejb.engine;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.quakebrake.core.engine.Action;
import org.quakebrake.ejb.messaging.Input;

/**
 * Whether this node is the one that decides. The broker chooses: it delivers the exclusive
 * observations queue to one consumer. Every node sends numbered pulses through that queue, so a
 * node that gets its own back, fresh, is the chosen one, and a gap in their numbers means that
 * another may have decided in between. The engine's clock ticks only on such a pulse, so a deposed
 * node falls silent without being told.
 */
final class LeaderElection {
  /** After a silence this long, or on a pulse this old, the broker may have chosen another. */
  static final long LAPSE_NS = TimeUnit.SECONDS.toNanos(3);

  /** The one who acts while this node leads. */
  interface Holder {
    /** Nothing in memory can be trusted; start from what is stored. */
    void beginTerm();

    void handle(Input input);

    void tick();
  }

  private final String node;
  private final Holder holder;
  private final WaitingInputs waiting;
  private boolean confirmed;
  private boolean interrupted = true;
  private long lastPulse;
  private long lastHeardNs;

  LeaderElection(String node, Holder holder, WaitingInputs waiting) {
    this.waiting = waiting;
    this.node = node;
    this.holder = holder;
  }

  /**
   * Takes the queue's next message; {@code nowNs} is on the clock that stamps this node's pulses.
   */
  void accept(Input input, long nowNs) {
    confirmed = held(nowNs);
    lastHeardNs = nowNs;
    if (input instanceof Input.Pulse pulse) {
      if (pulse.node().equals(node)) {
        onOwn(pulse, nowNs);
      }
    } else if (confirmed && !mayRelease(input)) {
      holder.handle(input);
    } else {
      waiting.add(input);
    }
  }

  boolean held(long nowNs) {
    return confirmed && nowNs - lastHeardNs < LAPSE_NS;
  }

  /** Gives up what could stop a train, of all that waits here while another node leads. */
  List<Input> handOver(long nowNs) {
    if (held(nowNs)) {
      return List.of();
    }
    waiting.keepOnlyThreats();
    return waiting.drain();
  }

  private void onOwn(Input.Pulse pulse, long nowNs) {
    interrupted |= pulse.number() != lastPulse + 1;
    lastPulse = pulse.number();
    if (nowNs - pulse.sentNs() >= LAPSE_NS) {
      confirmed &= !interrupted;
      return;
    }
    if (interrupted) {
      waiting.keepOnlyThreats();
      holder.beginTerm();
    }
    interrupted = false;
    confirmed = true;
    waiting.drain().forEach(input -> Defects.contained(() -> holder.handle(input)));
    holder.tick();
  }

  /** A stop goes out on the last pulse's word; a release waits for the next one's. */
  private static boolean mayRelease(Input input) {
    return input instanceof Input.Stored
        || input instanceof Input.Reported
        || (input instanceof Input.Asked asked && asked.action().kind() != Action.Kind.STOP);
  }
}
