package org.quakebrake.core.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.inspection.InspectionNeed;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.SourceEstimate;

/** What a hold's own figures call for, beside or for want of an estimate along the track. */
record HoldNeeds(ProtectionLayout layout, SegmentStretches stretches) {
  /** About how far an estimate's upper bound lies above its median. */
  private static final double UPPER_BOUND = 2.5;

  /** Stands in where no magnitude is known. A large one gives the higher SI value. */
  private static final double ASSUMED_MAGNITUDE = 7;

  /**
   * Measured shaking outranks every estimate (rule 4).
   *
   * @param located whether a located earthquake's estimate speaks for the rest of the segment
   */
  List<InspectionNeed> measured(LiveHold hold, boolean located) {
    Measured measured = Objects.requireNonNull(hold.snapshot().measured());
    List<InspectionSite> where =
        layout
            .station(measured.station())
            .filter(station -> located && !measured.clipped())
            .flatMap(station -> stretches.nearest(hold.segment(), station.position()))
            .map(List::of)
            .orElse(stretches.of(hold.segment()));
    return on(
        where,
        new ShakingLevel(measured.siKine(), measured.peakGal(), measured.intensity()),
        measured.clipped(),
        hold);
  }

  /** All of the segment, by what was predicted for it. */
  List<InspectionNeed> predicted(LiveHold hold, Optional<SourceEstimate> source) {
    return hold.predictedGal() < layout.limitGal(hold.segment())
        ? List.of()
        : on(stretches.of(hold.segment()), level(hold, source), false, hold);
  }

  /** An inspection that is owed ends only with a result (rule 11), so it is a slow run at least. */
  List<InspectionNeed> owed(LiveHold debt) {
    InspectionDue slowRun = new InspectionDue(Measured.Inspection.SLOW_RUN, null);
    return stretches.of(debt.segment()).stream()
        .map(
            stretch ->
                new InspectionNeed(stretch, slowRun, level(debt, Optional.empty()), debt.alert()))
        .toList();
  }

  private static ShakingLevel level(LiveHold hold, Optional<SourceEstimate> source) {
    double magnitude = source.map(SourceEstimate::magnitude).orElse(ASSUMED_MAGNITUDE);
    double gal = Math.max(1, Math.rint(UPPER_BOUND * hold.predictedGal()));
    return new ShakingLevel(
        gal * Math.pow(10, GroundMotion.logKinePerGal(magnitude)),
        gal,
        GroundMotion.intensityAtOneGal(magnitude) + 2 * Math.log10(gal));
  }

  private List<InspectionNeed> on(
      List<InspectionSite> sites, ShakingLevel level, boolean cutOff, LiveHold hold) {
    return sites.stream()
        .flatMap(site -> layout.planner().needs(site, level, cutOff, hold.alert()).stream())
        .toList();
  }
}
