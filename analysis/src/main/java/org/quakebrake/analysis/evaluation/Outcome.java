package org.quakebrake.analysis.evaluation;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Detection;

/** One record's analysis beside its truth. */
record Outcome(Truth truth, RecordAnalysis analysis) {
  /** The warning that counts as being in time. */
  static final double LEAD_S = 2;

  private static final double SAME_ONSET_S = 0.5;

  /** Estimates come in steps, so one this much past a deadline still counts. */
  private static final double GRACE_S = 0.15;

  /** Measured shaking may be held back this long to rule out a spike. */
  private static final double SPIKE_CHECK_S = 0.3;

  /** Distances below this count as equal, since no method tells them apart. */
  private static final double NEAREST_KM = 5;

  /** What a missing estimate counts as. */
  private static final double MISSING_DECADES = 0.5;

  private static final double MISSING_MAGNITUDE = 1.5;

  /** Where P is not labelled, it is taken to come at most this long before the strong shaking. */
  private static final double LONGEST_P_S = 20;

  /** The trigger at the labelled onset, or the first one where the labels give no onsets. */
  Optional<RecordAnalysis.Trigger> trigger() {
    return earthquakes()
        .filter(
            trigger ->
                !truth.label().picked() || Math.abs(trigger.pS() - truth.pS()) <= SAME_ONSET_S)
        .findFirst();
  }

  Stream<RecordAnalysis.Trigger> earthquakes() {
    return analysis.detections().stream()
        .filter(trigger -> trigger.verdict() == Detection.Verdict.EARTHQUAKE);
  }

  /** The P onset, or NaN. */
  double onsetS() {
    return truth.label().picked()
        ? truth.pS()
        : trigger().map(RecordAnalysis.Trigger::pS).orElse(Double.NaN);
  }

  Optional<RecordAnalysis.Estimate> estimate(double afterS) {
    return estimates(afterS).reduce((earlier, later) -> later);
  }

  double distanceErrorDecades(double afterS) {
    return estimate(afterS)
        .map(
            estimate ->
                Math.log10(
                    Math.max(NEAREST_KM, estimate.distanceKm())
                        / Math.max(NEAREST_KM, truth.distanceKm())))
        .orElse(MISSING_DECADES);
  }

  double magnitudeError(double afterS) {
    return estimate(afterS)
        .map(estimate -> estimate.magnitude() - truth.magnitude())
        .orElse(MISSING_MAGNITUDE);
  }

  double directionErrorDeg(double afterS) {
    return truth.directionErrorDeg(
        estimates(afterS)
            .map(RecordAnalysis.Estimate::backAzimuthDeg)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null));
  }

  boolean wasStopped() {
    return !analysis.orders().isEmpty();
  }

  boolean endsReleased() {
    return standingStop(Double.POSITIVE_INFINITY).isEmpty();
  }

  boolean stoodWhenShaken() {
    return standingStop(truth.strongS() + SPIKE_CHECK_S).isPresent();
  }

  /** How long the segment had stood when the shaking reached the limit, counted from P at most. */
  double leadS() {
    double onsetS = Double.isNaN(onsetS()) ? 0 : onsetS();
    return standingStop(truth.strongS())
        .map(stop -> truth.strongS() - Math.max(stop.atS(), onsetS))
        .orElse(0.0);
  }

  /** Whether a strongly shaken segment was released at any time after its P wave. */
  boolean wasWronglyReleased() {
    double fromS = Double.isNaN(truth.pS()) ? truth.strongS() - LONGEST_P_S : truth.pS();
    return analysis.orders().stream()
        .anyMatch(order -> order.kind() == Order.Kind.RELEASE && order.atS() >= fromS);
  }

  private Stream<RecordAnalysis.Estimate> estimates(double afterS) {
    double deadlineS = onsetS() + afterS + GRACE_S;
    return trigger().stream()
        .flatMap(trigger -> trigger.estimates().stream())
        .filter(estimate -> estimate.atS() <= deadlineS);
  }

  /** A segment's orders alternate, so the newest one is its state. */
  private Optional<RecordAnalysis.Decision> standingStop(double atS) {
    return analysis.orders().stream()
        .filter(order -> order.atS() <= atS)
        .reduce((earlier, later) -> later)
        .filter(order -> order.kind() == Order.Kind.STOP);
  }
}
