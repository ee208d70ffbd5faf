package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;

/** Turns an incident's threats into holds. It needs memory alone. */
record HoldPlacer(
    ProtectionLayout layout,
    ReleaseFactsCollector factsCollector,
    TrainControl control,
    AlertJournaller journaller,
    LiveAlerts liveAlerts,
    @Nullable Observation cause,
    Instant now) {
  /** The stations that count as having raised an alert: the first few that saw it. */
  private static final int RAISERS = 5;

  void hold(LiveAlert liveAlert, List<Threat> threats) {
    Optional<LiveAlert> mainShock =
        threats.isEmpty() || journaller.knows(liveAlert)
            ? Optional.empty()
            : liveAlerts.overshadowing(liveAlert, now);
    for (Threat threat : threats) {
      if (mainShock.filter(larger -> keepsStopped(larger, threat.segment())).isPresent()) {
        continue;
      }
      Optional<LiveHold> earlier = liveAlert.newestHoldOn(threat.segment().id());
      if (earlier.filter(LiveHold::stands).isPresent()) {
        earlier.get().note(threat);
      } else if (threat.reason() == StopReason.MEASURED_SHAKING
          || isNew(liveAlert, threat, earlier)) {
        begin(liveAlert, threat);
      }
    }
  }

  /** Whether an incident holds a segment in a way that no wayside station's calm will end. */
  private boolean keepsStopped(LiveAlert liveAlert, Segment segment) {
    return liveAlert
        .newestHoldOn(segment.id())
        .filter(LiveHold::stands)
        .filter(hold -> hold.isManual() || layout.waysideOf(segment.id()).isEmpty())
        .isPresent();
  }

  /**
   * A prediction stops nothing where it was already answered, or where the shaking has been
   * measured and is over.
   */
  private boolean isNew(LiveAlert liveAlert, Threat threat, Optional<LiveHold> lifted) {
    if (lifted.isEmpty()
        && Seconds.between(liveAlert.firstSign(), now) < layout.get(ControlSettings.WAIT_S)) {
      return true;
    }
    if (lifted.filter(LiveHold::owesInspection).isPresent()) {
      return false;
    }
    ReleaseFacts facts = factsCollector.of(liveAlert, threat.segment(), List.of(), 0, now);
    boolean fromSource =
        threat.reason() == StopReason.P_WAVE_ESTIMATE
            || threat.reason() == StopReason.EXTERNAL_WARNING;
    if (fromSource && facts.waiting().measuredCalm()) {
      return false;
    }
    return lifted
        .map(
            hold ->
                hold.isOutgrownBy(threat, layout.get(ControlSettings.REGROWTH))
                    || hold.wasLiftedWrongly(facts))
        .orElse(true);
  }

  /** Names the station and the sample that set the stop off, so that its delay can be told. */
  private Evidence withCause(Evidence evidence) {
    return cause == null
        ? evidence
        : evidence.with("seen_by", cause.station()).with("seen_at", cause.at().toString());
  }

  private void begin(LiveAlert liveAlert, Threat threat) {
    String segment = threat.segment().id();
    Instant sArrival =
        liveAlert.estimate().isPresent()
            ? factsCollector.sArrival(liveAlert, threat.segment())
            : null;
    LiveHold hold =
        new LiveHold(
            new Hold(
                Ids.of(liveAlert.id(), segment, threat.reason(), now),
                segment,
                liveAlert.id(),
                threat.reason(),
                now,
                withCause(threat.evidence().get()),
                sArrival,
                threat.gal(),
                null,
                false,
                List.of(),
                null),
            liveAlert.picks().limit(RAISERS).map(Detection::station).toList());
    hold.note(threat);
    boolean firstStanding = !liveAlert.stillHolds();
    liveAlert.add(hold);
    if (firstStanding) {
      journaller.tell(liveAlert, layout, now);
    }
    control.begin(hold, now);
  }
}
