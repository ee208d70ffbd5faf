package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.release.ReleaseRules;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Shaking;

/**
 * A hold as it changes, with what the engine must remember in order to lift it or to stop again.
 */
final class LiveHold {
  private final Hold first;
  private final List<String> raisers;
  private final Map<StopReason, Double> threatGal = new EnumMap<>(StopReason.class);
  private @Nullable String alert;
  private @Nullable Instant sArrival;
  private @Nullable Double predictedGal;
  private @Nullable Measured measured;
  private boolean manual;
  private List<Review> reviews;
  private @Nullable Lift lift;
  private @Nullable ReleaseFacts liftedOn;
  private boolean changed;
  private boolean fresh = true;

  /** Follows a hold that the stations in {@code raisers} caused. */
  LiveHold(Hold hold, List<String> raisers) {
    this.first = hold;
    this.raisers = raisers;
    alert = hold.alert();
    sArrival = hold.sArrival();
    predictedGal = hold.predictedGal();
    measured = hold.measured();
    manual = hold.manual();
    reviews = hold.reviews();
    lift = hold.lift();
  }

  /** A hold that belongs to no alert's review, and waits for a dispatcher. */
  static LiveHold manual(
      String id,
      String segment,
      @Nullable String alert,
      StopReason reason,
      Evidence evidence,
      Instant now) {
    return new LiveHold(
        new Hold(
            id, segment, alert, reason, now, evidence, null, null, null, true, List.of(), null),
        List.of());
  }

  Hold snapshot() {
    return new Hold(
        id(),
        segment(),
        alert,
        first.reason(),
        first.began(),
        first.evidence(),
        sArrival,
        predictedGal,
        measured,
        manual,
        reviews,
        lift);
  }

  String id() {
    return first.id();
  }

  String segment() {
    return first.segment();
  }

  StopReason reason() {
    return first.reason();
  }

  Instant began() {
    return first.began();
  }

  @Nullable String alert() {
    return alert;
  }

  @Nullable Lift lift() {
    return lift;
  }

  List<String> raisers() {
    return raisers;
  }

  boolean stands() {
    return lift == null;
  }

  boolean isManual() {
    return manual;
  }

  boolean owesInspection() {
    return lift != null && lift.inspectionOwed();
  }

  boolean reachedLimit() {
    return measured != null && measured.atLimit();
  }

  /** Whether it has changed since this was last asked. */
  boolean takeChange() {
    boolean was = changed;
    changed = false;
    return was;
  }

  /** Whether this is the first time that it is asked, so that its trains are listed once. */
  boolean takeFresh() {
    boolean was = fresh;
    fresh = false;
    return was;
  }

  boolean awaitsS(Instant now) {
    return sArrival != null && now.isBefore(sArrival);
  }

  void moveTo(String otherAlert) {
    alert = otherAlert;
    changed = true;
  }

  void note(Threat threat) {
    threatGal.merge(threat.reason(), threat.gal(), Math::max);
  }

  /** The most that stations on and near the segment have predicted for it. */
  double stationsPredictedGal() {
    return Math.max(
        threatGal.getOrDefault(StopReason.P_WAVE_SHAKING, 0.0),
        threatGal.getOrDefault(StopReason.NEARBY_SHAKING, 0.0));
  }

  /** Whether a threat says clearly more than the ones that this hold answered. */
  boolean isOutgrownBy(Threat threat, double regrowth) {
    return threat.gal() > regrowth * threatGal.getOrDefault(threat.reason(), 0.0);
  }

  /** Whether a rule lifted it on facts that no longer hold. */
  boolean wasLiftedWrongly(ReleaseFacts facts) {
    return liftedOn != null
        && ((facts.reached() && !liftedOn.reached())
            || (facts.confirmed() && !liftedOn.confirmed()));
  }

  void expect(Instant arrival, double gal) {
    changed |=
        sArrival == null
            || predictedGal == null
            || Math.abs(Seconds.between(sArrival, arrival)) >= 1
            || Math.abs(predictedGal - gal) >= gal / 10;
    sArrival = arrival;
    predictedGal = gal;
  }

  /** Takes in a wayside station's report. At the limit, no rule may lift the hold any more. */
  void measure(Shaking shaking, double limitGal, Settings settings) {
    Measured before =
        measured == null
            ? new Measured(
                shaking.station(),
                0,
                shaking.intensity(),
                0,
                false,
                false,
                Measured.Inspection.NONE)
            : measured;
    double peakGal = Math.max(before.peakGal(), shaking.gal());
    double siKine = Math.max(before.siKine(), shaking.siKine());
    boolean atLimit = before.atLimit() || peakGal >= limitGal;
    boolean clipped = before.clipped() || shaking.clipped();
    Measured after =
        new Measured(
            shaking.gal() > before.peakGal() ? shaking.station() : before.station(),
            peakGal,
            Math.max(before.intensity(), shaking.intensity()),
            siKine,
            atLimit,
            clipped,
            atLimit ? inspection(siKine, clipped, settings) : Measured.Inspection.NONE);
    if (!after.equals(measured)) {
      measured = after;
      changed = true;
      if (atLimit) {
        leaveToDispatcher(
            Evidence.of("safety.measured")
                .with("station", after.station())
                .with("peak", peakGal)
                .with("limit", limitGal));
      }
    }
  }

  private static Measured.Inspection inspection(double siKine, boolean clipped, Settings settings) {
    if (clipped || siKine >= settings.get(ControlSettings.FULL_LINE_KINE)) {
      return Measured.Inspection.FULL_LINE;
    }
    return siKine >= settings.get(ControlSettings.SPOT_CHECK_KINE)
        ? Measured.Inspection.SPOT_CHECK
        : Measured.Inspection.SLOW_RUN;
  }

  void leaveToDispatcher(Evidence why) {
    manual = true;
    reviews = ReleaseRules.overruled(why);
    changed = true;
  }

  void reviewed(List<Review> found) {
    changed |= !findings(found).equals(findings(reviews));
    reviews = found;
  }

  private static List<String> findings(List<Review> reviews) {
    return reviews.stream().map(review -> review.evidence().finding()).toList();
  }

  /** Ends the hold; {@code facts} are those on which a rule decided. */
  void end(Lift how, @Nullable ReleaseFacts facts) {
    lift = how;
    liftedOn = facts;
  }

  void settleInspection() {
    if (lift != null) {
      lift =
          new Lift(lift.at(), lift.reason(), lift.evidence(), lift.by(), lift.inspection(), false);
    }
  }
}
