package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.railway.Segment;

/**
 * Takes back the holds, tasks, restrictions and orders from before a restart. Nobody watched the
 * stations in between, so only a dispatcher lifts what comes back, and no release from before it is
 * sent.
 */
record HoldRecovery(
    ProtectionLayout layout,
    EngineClock clock,
    OrderLink link,
    TrainControl control,
    LiveAlerts alerts) {

  /** With no estimate to say when a hold's shaking ends, it is given this long from its start. */
  private static final double UNESTIMATED_S = 30;

  /** A longer time than any wave takes can only come from a clock that was set back. */
  private static final double LONGEST_S = 400;

  void recover(Recovered stored) {
    link.restore(stored.orders());
    stored.tasks().forEach(task -> control.of(task.site().segment()).inspections().restore(task));
    Set<String> held = new HashSet<>();
    stored.speeds().stream().filter(this::restore).forEach(notice -> held.add(notice.segment()));
    for (Hold hold : stored.holds()) {
      restore(hold);
      if (hold.stands()) {
        held.add(hold.segment());
      }
    }
    for (Delivery delivery : stored.orders()) {
      Order order = delivery.order();
      if (delivery.leavesStopped() && !held.contains(order.segment())) {
        control.stopForInspection(
            order.segment(),
            Evidence.of(order.kind() == Order.Kind.STOP ? "stop.orphan" : "stop.void_release"));
      }
    }
    if (stored.fromBackup()) {
      layout.segments().all().forEach(segment -> stopAfterBackup(segment.id()));
    }
  }

  /**
   * Says whether trains may go on running at these limits: only if they were, when the record
   * ended.
   */
  private boolean restore(SpeedNotice notice) {
    SegmentProtection segment = control.of(notice.segment());
    notice.restrictions().stream()
        .filter(kept -> !segment.restrictions().contains(kept))
        .forEach(segment::restrict);
    boolean inForce =
        !segment.isHeld()
            && link.newest(notice.segment())
                .filter(newest -> Objects.equals(newest.order().sequence(), notice.stopSequence()))
                .isPresent();
    if (inForce) {
      link.allow(notice.segment(), notice.restrictions());
    }
    return inForce;
  }

  /** A stop in the backup may have been released since, so only a new order stops for certain. */
  private void stopAfterBackup(String segment) {
    if (link.lastOrderedStop(segment)) {
      link.stop(segment, StopReason.INSPECTION_DUE.name(), null);
    }
    control.stopForInspection(segment, Evidence.of("stop.restored"));
  }

  private void restore(Hold kept) {
    SegmentProtection segment = control.of(kept.segment());
    // The journal may already hold what this engine began while it waited.
    if (segment.holds().stream().anyMatch(known -> known.id().equals(kept.id()))) {
      return;
    }
    LiveHold hold = new LiveHold(kept, List.of());
    control.restore(hold);
    alerts.find(kept.alert()).ifPresent(alert -> alert.add(hold));
    if (kept.stands()) {
      segment.leaveToDispatcher(hold, Evidence.of("safety.restart"));
      layout.segments().find(kept.segment()).stream()
          .flatMap(known -> threats(kept, known))
          .forEach(threat -> segment.threaten(hold, threat));
    }
  }

  /** What a hold stood for, as far as its record tells: a wave to come, and a spell of shaking. */
  private Stream<Threat> threats(Hold hold, Segment segment) {
    Instant now = clock.now();
    Stream.Builder<Threat> threats = Stream.builder();
    if (hold.alert() != null && hold.reason() != StopReason.INSPECTION_DUE) {
      Instant ends =
          alerts.find(hold.alert()).stream()
              .flatMap(LiveAlert::estimates)
              .map(source -> layout.shakingEnds(source, segment))
              .reduce(Seconds::later)
              .orElse(
                  hold.reason() == StopReason.MEASURED_SHAKING
                      ? hold.began()
                      : Seconds.after(hold.began(), UNESTIMATED_S));
      Instant until = Seconds.earlier(ends, Seconds.after(now, LONGEST_S));
      threats.add(threat(segment, StopReason.P_WAVE_ESTIMATE, "record " + hold.id(), until, hold));
    }
    Measured measured = hold.measured();
    if (measured != null && measured.atLimit()) {
      String source = StopRules.shakingAt(measured.station());
      threats.add(threat(segment, StopReason.MEASURED_SHAKING, source, now, hold));
    }
    return threats.build();
  }

  private Threat threat(
      Segment segment, StopReason reason, String source, Instant until, Hold hold) {
    return new Threat(
        segment, reason, source, 0, clock.now(), until, Threat.AnsweredBy.RULE, hold::evidence);
  }
}
