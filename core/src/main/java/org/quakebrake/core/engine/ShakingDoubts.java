package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.shaking.SegmentRisk;
import org.quakebrake.core.source.SourceEstimate;

/** What the estimates of shaking along the track have against a segment's release. */
record ShakingDoubts(ProtectionLayout layout, LiveAlerts alerts, Instant now) {

  List<Objection> about(SegmentProtection segment) {
    List<Objection> doubts = new ArrayList<>();
    if (layout.get(ControlSettings.POLICY) == ControlSettings.Policy.PUBLISHED) {
      return doubts;
    }
    double most = layout.get(ShakingSettings.RELEASE_PROBABILITY);
    if (ShakingSettings.stopsByChance(layout.settings())) {
      most = Math.min(most, layout.get(ShakingSettings.STOP_PROBABILITY));
    }
    for (LiveAlert alert : alerts.all()) {
      SegmentRisk risk = alert.shaking().riskTo(segment.segment()).orElse(null);
      SourceEstimate source = alert.shaking().source().orElse(null);
      if (risk == null || source == null) {
        continue;
      }
      if (alert.shaking().isGrowing(now)) {
        doubts.add(
            new Objection(
                Objection.Kind.SHAKING,
                Evidence.of("guard.growing").with("magnitude", source.magnitude())));
      }
      if (risk.chance() >= most && shookItsStop(alert, source, risk, segment)) {
        doubts.add(
            new Objection(
                Objection.Kind.STRONG_UNMEASURED, risk.describe(Evidence.of("guard.chance"))));
      }
    }
    return doubts;
  }

  /**
   * Whether a real earthquake stopped the segment, or shook it while it stood. One trigger that no
   * S wave followed is left to the rules for noise.
   */
  private boolean shookItsStop(
      LiveAlert alert, SourceEstimate source, SegmentRisk risk, SegmentProtection segment) {
    boolean confirmed = source.stations() != 1;
    if (segment.holds().stream().anyMatch(hold -> alert.id().equals(hold.alert()))) {
      return confirmed || alert.picks().anyMatch(pick -> pick.sArrival() != null);
    }
    return confirmed
        && layout.shakingEnds(source, risk.stretch().segment()).isAfter(segment.stoppedSince());
  }
}
