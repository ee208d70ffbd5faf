package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.shaking.SegmentRisk;
import org.quakebrake.core.shaking.ShakingField;
import org.quakebrake.core.source.SourceEstimate;

/**
 * Finds the segments on which some stretch is likely enough to reach its limit. Near track is
 * stopped at once. Distant track has time for better evidence, and uses it while the outcome is
 * open.
 *
 * @param toldAt when the first station first told of the earthquake
 */
record ChanceRule(ProtectionLayout layout, ShakingField field, Instant toldAt, Instant now) {
  /** How long distant track waits for a second station, from the first one's first word. */
  private static final double SECOND_STATION_S = 1;

  /** From this chance, more evidence would rarely spare the stop. */
  private static final double LIKELY = 0.7;

  private static final double WORSE = 1.05;

  /** Soonest first. A segment that is {@code threatened} already has nothing to wait for. */
  List<Threat> threats(String name, Threat.AnsweredBy answeredBy, Set<String> threatened) {
    SourceEstimate source = field.source().orElse(null);
    if (source == null) {
      return List.of();
    }
    double least = layout.get(ShakingSettings.STOP_PROBABILITY);
    List<SegmentRisk> due = new ArrayList<>();
    for (SegmentRisk risk : field.risks()) {
      if ((risk.chance() >= least || isInDamageArea(risk, source))
          && (threatened.contains(risk.stretch().segment().id()) || !mayWait(risk, source))) {
        due.add(risk);
      }
    }
    due.sort(Comparator.comparing(SegmentRisk::sArrival));
    return due.stream().map(risk -> threat(risk, source, name, answeredBy)).toList();
  }

  /** Whether a threat says more than the one that was placed before it. */
  static boolean isNews(Threat threat, @Nullable Threat placed) {
    return placed == null
        || threat.gal() > WORSE * placed.gal()
        || Seconds.between(placed.until(), threat.until()) > 1;
  }

  /** The published damage area gives way only to a chance that would allow a release. */
  private boolean isInDamageArea(SegmentRisk risk, SourceEstimate source) {
    return risk.chance() >= layout.get(ShakingSettings.RELEASE_PROBABILITY)
        && layout.reach(source, risk.stretch().segment()).reaches();
  }

  private boolean mayWait(SegmentRisk risk, SourceEstimate source) {
    boolean firstWord = source.stations() == 1 && Seconds.between(toldAt, now) < SECOND_STATION_S;
    return Seconds.between(now, risk.sArrival()) > layout.get(ShakingSettings.DISTANT_S)
        && (firstWord || isInDoubt(risk, source));
  }

  /** Inside the published damage area there is no doubt worth a second of braking. */
  private boolean isInDoubt(SegmentRisk risk, SourceEstimate source) {
    return risk.chance() < LIKELY && !layout.reach(source, risk.stretch().segment()).reaches();
  }

  private Threat threat(
      SegmentRisk risk, SourceEstimate source, String name, Threat.AnsweredBy answeredBy) {
    Segment segment = risk.stretch().segment();
    return new Threat(
        segment,
        StopReason.P_WAVE_ESTIMATE,
        name,
        risk.gal(),
        now,
        layout.shakingEnds(source, segment),
        answeredBy,
        () ->
            risk.describe(Evidence.of("stop.chance"))
                .with("magnitude", source.magnitude())
                .with("distance", layout.distanceKm(segment, source.epicentre()))
                .with("stations", source.stations()));
  }
}
