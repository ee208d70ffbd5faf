package org.quakebrake.core.protection;

import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.core.control.StopReason.MEASURED_SHAKING;
import static org.quakebrake.core.control.StopReason.NEARBY_SHAKING;
import static org.quakebrake.core.control.StopReason.P_WAVE_ESTIMATE;

import java.time.Instant;
import java.util.List;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;

/** One segment with a limit of 40 gal, its guard, and a clock that a test moves. */
abstract class ProtectionFixture {
  static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  static final double LIMIT_GAL = 40;
  static final Evidence WHY = Evidence.of("why");
  static final GroundState UNMEASURED = new GroundState(LIMIT_GAL, List.of(), false);
  static final GroundState CALM = new GroundState(LIMIT_GAL, List.of(), true);

  final EngineClock clock = new EngineClock(null);
  final SegmentProtection segment =
      new SegmentProtection("a", 7, clock, new SequenceCounter(clock));
  boolean ready = true;
  final ReleaseGuard guard = new ReleaseGuard(clock, () -> ready);
  private int holds;

  ProtectionFixture() {
    clock.advanceTo(START);
  }

  void pass(double seconds) {
    clock.advanceTo(Seconds.after(clock.now(), seconds));
  }

  Threat threat(StopReason reason, String source, double gal, double lastsS) {
    Threat.AnsweredBy answeredBy =
        switch (reason) {
          case P_WAVE_ESTIMATE -> Threat.AnsweredBy.RULE;
          case MEASURED_SHAKING, NEARBY_SHAKING, INSPECTION_DUE -> Threat.AnsweredBy.INSPECTION;
          default -> Threat.AnsweredBy.WAYSIDE;
        };
    return new Threat(
        segmentNamed("a"),
        reason,
        source,
        gal,
        clock.now(),
        Seconds.after(clock.now(), lastsS),
        answeredBy,
        () -> Evidence.of(source));
  }

  static Segment segmentNamed(String id) {
    return new Segment(id, id, "Line", List.of(new Position(38, 140)), null, List.of());
  }

  /** A hold of the alert "quake" that has not begun. */
  LiveHold newHold(StopReason reason) {
    return new LiveHold(
        new Hold(
            "hold" + ++holds,
            "a",
            "quake",
            reason,
            clock.now(),
            WHY,
            null,
            null,
            null,
            false,
            List.of(),
            null),
        List.of("W"));
  }

  LiveHold hold(StopReason reason, String source, double gal, double lastsS) {
    LiveHold hold = newHold(reason);
    segment.begin(hold, threat(reason, source, gal, lastsS));
    return hold;
  }

  LiveHold manualHold(StopReason reason) {
    LiveHold hold = LiveHold.manual("hold" + ++holds, "a", null, reason, WHY, clock.now());
    segment.begin(hold);
    return hold;
  }

  static Measured measured(double gal) {
    return new Measured("W", gal, 4, 5, gal >= LIMIT_GAL, false, Measured.Inspection.SLOW_RUN);
  }

  static Measured clipped(double gal) {
    return new Measured("W", gal, 4, 5, true, true, Measured.Inspection.FULL_LINE);
  }

  ReleaseProposal byRule(ReleaseReason rule, LiveHold hold) {
    return ReleaseProposal.ofRule(rule, hold, segment.version(), 10);
  }

  ReleaseProposal byHand(boolean inspected, Objection.Kind... overruled) {
    return ReleaseProposal.ofDispatcher(
        segment.holds(), segment.version(), inspected, List.of(overruled));
  }

  /** Lifts a hold whatever the guard would say. */
  void lift(LiveHold hold, boolean inspectionOwed) {
    segment.lift(hold, new Lift(clock.now(), NO_TRAINS, WHY, null, null, inspectionOwed));
  }

  boolean worsens(Runnable change) {
    long before = segment.version();
    change.run();
    return segment.version() > before;
  }
}
