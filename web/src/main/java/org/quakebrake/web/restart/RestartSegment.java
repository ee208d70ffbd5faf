package org.quakebrake.web.restart;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.RestartState;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.web.live.LiveSegment;

/**
 * One segment that does not run at full speed, as the restart board tells of it.
 *
 * @param covered missing for a segment that is not listed any more
 * @param inspected when its last open task should be done, if that can be said
 */
public record RestartSegment(
    LiveSegment live,
    Kilometrage.@Nullable Covered covered,
    long version,
    List<StrandedTrain> trains,
    @Nullable Instant inspected) {
  public String id() {
    return live.id();
  }

  public RestartState restart() {
    return live.state().restart();
  }

  /** What speaks against its release, and each stop by hand, which a release would lift too. */
  public List<Evidence> blocks() {
    // Where tasks say what to inspect, the reasons for an inspection would only repeat them.
    Set<Objection.Kind> repeated =
        live.blockingTasks().isEmpty()
            ? Set.of()
            : Set.of(Objection.Kind.INSPECTION_DUE, Objection.Kind.STRONG_UNMEASURED);
    return Stream.concat(
            live.state().objections().stream()
                .filter(objection -> !repeated.contains(objection.kind()))
                .map(Objection::evidence),
            byHand().map(Hold::evidence))
        .toList();
  }

  public long passedTasks() {
    return restart().tasks().stream().filter(task -> !task.blocks()).count();
  }

  /**
   * Whether it may be released along with others: nobody has stopped it for a reason of their own.
   */
  public boolean ready() {
    return live.step() == LiveSegment.Next.RELEASE && byHand().findAny().isEmpty();
  }

  /** When it should reopen; missing while it shakes, or where damage must first be repaired. */
  public @Nullable Instant reopens() {
    boolean failed =
        restart().tasks().stream().anyMatch(task -> task.state() == InspectionTask.State.FAILED);
    return failed || live.step() == LiveSegment.Next.WAIT_FOR_SHAKING ? null : inspected;
  }

  /** The key of the words that stand in for a time, if there is anything to say. */
  public @Nullable String outlook() {
    return switch (live.step()) {
      case RELEASE, APPROVE, STORING -> "restart.now";
      case REPAIR -> "restart.afterRepair";
      case INSPECT, AWAIT_RESULTS -> "restart.noEstimate";
      case RAISE -> "state.running";
      default -> null;
    };
  }

  /** The limits that a release by the table would add. */
  public List<Heartbeat.Restricted> tableLimits() {
    return live.stands() ? restart().byTable() : List.of();
  }

  /** All that an action on it answers, as a {@link Ticked} brings it back. */
  public String seen() {
    RestartState.PendingRelease approval = restart().approval();
    int lowest =
        restart().restrictions().stream().mapToInt(SpeedRestriction::limitKmH).min().orElse(0);
    return version + " " + lowest + " " + (approval == null ? "-" : approval.id());
  }

  /** The limit that follows one of its restrictions; missing where that is full speed. */
  public @Nullable Integer stepAbove(SpeedRestriction restriction) {
    return restart().stepAbove(restriction.limitKmH()).orElse(null);
  }

  /** The same as {@link #seen}, for one of its restrictions. */
  public String seenOf(SpeedRestriction restriction) {
    return version + " " + restriction.limitKmH() + " " + restriction.id();
  }

  private Stream<Hold> byHand() {
    return live.state().holds().stream().filter(hold -> hold.reason() == StopReason.DISPATCHER);
  }
}
