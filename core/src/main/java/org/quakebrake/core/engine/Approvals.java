package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.settings.ControlSettings;

/** The releases that wait for a second person. Anything worse voids them, a restart too. */
final class Approvals {
  /** A release as it was asked for, and the segment's version then. */
  record Request(Action release, Instant at, long version) {
    RestartState.PendingRelease published() {
      return new RestartState.PendingRelease(
          release.id(), release.by(), at, release.note(), release.inspection(), release.speed());
    }
  }

  private final Supplier<ProtectionLayout> layout;
  private final Map<String, Request> bySegment = new HashMap<>();

  Approvals(Supplier<ProtectionLayout> layout) {
    this.layout = layout;
  }

  /** From measured shaking at the limit until the segment runs at full speed, if it is so set. */
  boolean areNeededFor(SegmentProtection segment) {
    return layout.get().get(ControlSettings.SECOND_PERSON)
        && (segment.holds().stream().anyMatch(LiveHold::reachedLimit)
            || segment.inspections().tasks().stream().anyMatch(InspectionTask::measured));
  }

  /** It replaces the one that waited. */
  void ask(SegmentProtection segment, Action release, Instant now) {
    bySegment.put(segment.segment(), new Request(release, now, segment.version()));
  }

  Optional<Request> waitingOn(SegmentProtection segment) {
    return Optional.ofNullable(bySegment.get(segment.segment()))
        .filter(
            request ->
                request.version() == segment.version()
                    && (segment.isHeld()
                        || !segment.restrictions().isEmpty()
                        || segment.owesInspection()));
  }

  void end(SegmentProtection segment) {
    bySegment.remove(segment.segment());
  }
}
