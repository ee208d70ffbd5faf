package org.quakebrake.core.protection;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;

/** A hold as it changes, with the threats that it stands for. */
public final class LiveHold {
  private final Hold first;
  private final List<String> raisers;
  private final Map<String, StandingThreat> threats = new LinkedHashMap<>();

  private @Nullable String alert;
  private @Nullable Instant sArrival;
  private @Nullable Double predictedGal;
  private @Nullable Measured measured;
  private boolean manual;
  private List<Review> reviews;
  private @Nullable Lift lift;
  private boolean assessed;
  private boolean checkOver;
  private boolean changed;
  private boolean fresh = true;

  /** Follows a hold that the stations in {@code raisers} caused. */
  public LiveHold(Hold hold, List<String> raisers) {
    this.first = hold;
    this.raisers = raisers;
    alert = hold.alert();
    sArrival = hold.sArrival();
    predictedGal = hold.predictedGal();
    measured = hold.measured();
    manual = hold.manual();
    reviews = hold.reviews();
    lift = hold.lift();
    assessed = hold.assessed();
  }

  /** A hold that belongs to no alert's review, and waits for a dispatcher. */
  public static LiveHold manual(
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

  /** A further hold like this one, which begins with one of its threats. */
  LiveHold sequel(String id, Threat threat, Instant now) {
    LiveHold next =
        new LiveHold(
            new Hold(
                id,
                segment(),
                alert,
                threat.reason(),
                now,
                threat.evidence().get(),
                sArrival,
                predictedGal,
                measured,
                manual,
                reviews,
                null),
            raisers);
    next.threats.putAll(threats);
    next.fresh = false;
    return next;
  }

  public Hold snapshot() {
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
        lift,
        assessed);
  }

  public String id() {
    return first.id();
  }

  public String segment() {
    return first.segment();
  }

  public StopReason reason() {
    return first.reason();
  }

  public Instant began() {
    return first.began();
  }

  public Evidence evidence() {
    return first.evidence();
  }

  public @Nullable String alert() {
    return alert;
  }

  public @Nullable Lift lift() {
    return lift;
  }

  public List<String> raisers() {
    return raisers;
  }

  public boolean stands() {
    return lift == null;
  }

  public boolean isManual() {
    return manual;
  }

  public boolean owesInspection() {
    return lift != null && lift.inspectionOwed();
  }

  public boolean reachedLimit() {
    return measured != null && measured.atLimit();
  }

  public boolean isAssessed() {
    return assessed;
  }

  /** Its segment's tasks are, or no longer are, all that it calls for. */
  public void setAssessed(boolean now) {
    changed |= assessed != now;
    assessed = now;
  }

  /** Whether the release rules have had all the time that they need. */
  public boolean isCheckOver() {
    return manual || checkOver;
  }

  public void setCheckOver(boolean over) {
    checkOver = over;
  }

  double measuredGal() {
    return measured == null ? 0 : measured.peakGal();
  }

  public double predictedGal() {
    return Objects.requireNonNullElse(predictedGal, 0.0);
  }

  /** Whether it has changed since this was last asked. */
  public boolean takeChange() {
    boolean was = changed;
    changed = false;
    return was;
  }

  /** Whether this is the first time that it is asked, so that its trains are listed once. */
  public boolean takeFresh() {
    boolean was = fresh;
    fresh = false;
    return was;
  }

  public void moveTo(String otherAlert) {
    alert = otherAlert;
    changed = true;
  }

  Map<String, StandingThreat> threats() {
    return threats;
  }

  /** The threats whose sources stand by them. */
  Stream<Threat> supported() {
    return threats.values().stream()
        .filter(threat -> !threat.withdrawn())
        .map(StandingThreat::word);
  }

  /** The most that any source but its alert's own estimate stands by. */
  public double warnedGal() {
    return supported()
        .filter(threat -> threat.answeredBy() != Threat.AnsweredBy.RULE)
        .filter(threat -> threat.reason() != StopReason.MEASURED_SHAKING)
        .mapToDouble(Threat::gal)
        .max()
        .orElse(0);
  }

  void note(Threat threat, long nowMs) {
    threats.put(threat.source(), StandingThreat.of(threat, threats.get(threat.source()), nowMs));
    if (threat.reason() != StopReason.MEASURED_SHAKING && threat.gal() > predictedGal()) {
      predict(threat.gal());
    }
  }

  public boolean awaitsS(Instant now) {
    return sArrival != null && now.isBefore(sArrival);
  }

  /** Notes what its alert's estimate expects. Once the rules have given up, that only rises. */
  public void expect(Instant arrival, double estimatedGal) {
    changed |= sArrival == null || Math.abs(Seconds.between(sArrival, arrival)) >= 1;
    sArrival = arrival;
    predict(Math.max(estimatedGal, manual ? predictedGal() : warnedGal()));
  }

  private void predict(double gal) {
    changed |= predictedGal == null || Math.abs(predictedGal - gal) >= gal / 10;
    predictedGal = gal;
  }

  /** Takes in a wayside station's report. At the limit, no rule may lift the hold any more. */
  void measure(Measured report, double limitGal) {
    Measured after = report.after(measured);
    if (!after.equals(measured)) {
      measured = after;
      changed = true;
      if (after.atLimit()) {
        assessed &= !report.atLimit();
        leaveToDispatcher(
            Evidence.of(after.peakGal() >= limitGal ? "safety.measured" : "safety.cut_off")
                .with("station", after.station())
                .with("peak", after.peakGal())
                .with("limit", limitGal));
      }
    }
  }

  void leaveToDispatcher(Evidence why) {
    manual = true;
    reviews = Review.allKeep(why);
    changed = true;
  }

  public void reviewed(List<Review> found) {
    changed |= !findings(found).equals(findings(reviews));
    reviews = found;
  }

  private static List<String> findings(List<Review> reviews) {
    return reviews.stream().map(review -> review.evidence().finding()).toList();
  }

  void end(Lift how) {
    lift = how;
    changed = true;
  }

  /**
   * Ends its debt: by an inspection, or with neither name nor result by a hold that takes it on.
   */
  void settle(@Nullable String by, @Nullable String inspection) {
    Lift owing = Objects.requireNonNull(lift);
    end(new Lift(owing.at(), owing.reason(), owing.evidence(), by, inspection, false));
  }
}
