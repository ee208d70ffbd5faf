package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.release.ReleaseRules;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.shaking.SegmentRisk;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;

/**
 * Puts the standing holds before the release rules, and their proposals before the guard. It also
 * stops the segments whose inspection falls due. A defect costs only the hold that meets it.
 */
final class HoldReviewer {
  /**
   * A coda gets this long after the wait to die down, before the rules are taken to have failed.
   */
  private static final double SETTLING_S = 20;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final StationReports reports;
  private final DistantShaking distant;
  private final LiveAlerts alerts;
  private final TrainControl control;
  private final ReleaseGuard guard;

  HoldReviewer(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      StationReports reports,
      DistantShaking distant,
      LiveAlerts alerts,
      TrainControl control,
      ReleaseGuard guard) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.reports = reports;
    this.distant = distant;
    this.alerts = alerts;
    this.control = control;
    this.guard = guard;
  }

  void review(Traffic traffic, History history) {
    ReleaseRules rules = new ReleaseRules(layout.get().settings(), traffic, history);
    ReleaseFactsCollector collector = new ReleaseFactsCollector(layout.get(), reports, clock.now());
    for (SegmentProtection segment : control.held()) {
      for (LiveHold hold : segment.holds()) {
        if (!outputs.contain(
            "A hold could not be reviewed", () -> review(segment, hold, collector, rules))) {
          segment.leaveToDispatcher(hold, Evidence.of("safety.defect"));
        }
        outputs.contain("A hold could not be journalled", () -> control.journalIfChanged(hold));
      }
    }
  }

  private void review(
      SegmentProtection protection,
      LiveHold hold,
      ReleaseFactsCollector collector,
      ReleaseRules rules) {
    LiveAlert alert = alerts.find(hold.alert()).orElse(null);
    Segment segment = layout.get().segments().find(hold.segment()).orElse(null);
    if (alert == null || segment == null || (hold.isManual() && !hold.awaitsS(clock.now()))) {
      return;
    }
    ReleaseFacts facts =
        collector.of(
            alert, segment, hold.raisers(), hold.warnedGal(), protection.trainsHeldSince());
    alert
        .estimate()
        .map(
            source ->
                Objects.requireNonNullElse(facts.checked(), layout.get().reach(source, segment)))
        .map(reach -> expectedGal(alert, segment).orElse(reach.predictedGal()))
        .ifPresent(gal -> hold.expect(facts.waiting().sArrival(), gal));
    hold.setCheckOver(
        Seconds.between(facts.waiting().end(), clock.now()) >= SETTLING_S
            && facts.waiting().hasSettledAtTheWayside());
    facts.waiting().overruling().ifPresent(why -> protection.leaveToDispatcher(hold, why));
    if (!hold.isManual()) {
      judge(protection, hold, facts, rules);
    }
  }

  /** The track's estimate, once it rests on a location. Until then the S-P check knows better. */
  private static Optional<Double> expectedGal(LiveAlert alert, Segment segment) {
    return alert
        .shaking()
        .source()
        .filter(LiveAlert::isLocated)
        .flatMap(source -> alert.shaking().riskTo(segment.id()))
        .map(SegmentRisk::gal);
  }

  /** The first rule whose proposal the guard grants gives the reason. */
  private void judge(
      SegmentProtection segment, LiveHold hold, ReleaseFacts facts, ReleaseRules rules) {
    GroundState ground = null;
    ReleaseGuard.Verdict granted = null;
    List<Review> reviews = new ArrayList<>();
    for (Review review : rules.review(facts)) {
      if (!review.lifts()) {
        reviews.add(review);
        continue;
      }
      ground = ground == null ? facts.ground(doubtsAbout(segment, facts.segment())) : ground;
      ReleaseGuard.Verdict verdict =
          guard.decide(segment, rules.proposal(review.rule(), hold, segment.version()), ground);
      if (verdict.objections().isEmpty()) {
        granted = granted == null ? verdict : granted;
        reviews.add(
            verdict.leavesInspectionOwed()
                ? Review.lifts(review.rule(), rules.owingInspection(facts))
                : review);
      } else {
        reviews.add(Review.keeps(review.rule(), verdict.objections().get(0).evidence()));
      }
    }
    hold.reviewed(reviews);
    if (granted != null) {
      Review first = reviews.stream().filter(Review::lifts).findFirst().orElseThrow();
      control.lift(granted, first.rule(), first.evidence(), null, null);
    }
  }

  private List<Objection> doubtsAbout(SegmentProtection protection, Segment segment) {
    List<Objection> doubts = new ArrayList<>(strongShakingAround(segment));
    doubts.addAll(new ShakingDoubts(layout.get(), alerts, clock.now()).about(protection));
    return doubts;
  }

  /** No guarded rule answers for this, not even the one that finds no train. */
  private List<Objection> strongShakingAround(Segment segment) {
    return layout.get().get(ControlSettings.POLICY) == ControlSettings.Policy.PUBLISHED
        ? List.of()
        : distant.towards(segment, layout.get().get(ControlSettings.WAIT_S)).stream()
            .map(evidence -> new Objection(Objection.Kind.SHAKING, evidence))
            .toList();
  }

  /** Gives one more hold to each segment that has proved worse than its holds said. */
  void holdForWorsening() {
    for (SegmentProtection segment : control.held()) {
      segment
          .holdForWorsening(
              layout.get().limitGal(segment.segment()),
              layout.get().get(ControlSettings.REGROWTH),
              layout.get().waysideOf(segment.segment()).stream().anyMatch(reports::works))
          .ifPresent(
              hold -> {
                alerts.find(hold.alert()).ifPresent(alert -> alert.add(hold));
                control.begin(hold);
              });
    }
  }

  /** Stops each segment that owes an inspection, unless no train is known to be due. */
  void stopForInspections(Traffic traffic, Consumer<SegmentProtection> planTasks) {
    for (SegmentProtection segment : control.all()) {
      if (segment.owesInspection()
          && !outputs.contain(
              "The timetable could not be asked",
              () -> stopForInspection(segment, traffic, planTasks))) {
        stopForInspection(segment, Traffic.UNKNOWN, planTasks);
      }
    }
  }

  private void stopForInspection(
      SegmentProtection segment, Traffic traffic, Consumer<SegmentProtection> planTasks) {
    Instant now = clock.now();
    Instant due = Seconds.after(now, layout.get().get(ControlSettings.INSPECTION_LEAD_MIN) * 60);
    Outlook outlook = traffic.outlook(segment.segment(), now, due, now);
    if (!(outlook instanceof Outlook.Clear) || !segment.restrictions().isEmpty()) {
      outputs.contain("Inspections could not be planned", () -> planTasks.accept(segment));
      LiveHold hold =
          control.stopForDebts(
              segment,
              outlook instanceof Outlook.Busy busy
                  ? Evidence.of("stop.inspection").with("train", busy.train())
                  : Evidence.of("stop.inspection_unknown"));
      alerts.find(hold.alert()).ifPresent(alert -> alert.add(hold));
    }
  }

  /** Lists, with its alert, each train that a new hold has caught. */
  void listTrains(Supplier<Traffic> traffic) {
    Map<Instant, List<Train>> trainsByMoment = new HashMap<>();
    for (SegmentProtection segment : control.held()) {
      for (LiveHold hold : segment.holds()) {
        if (hold.takeFresh()) {
          alerts
              .find(hold.alert())
              .ifPresent(
                  alert ->
                      trainsByMoment
                          .computeIfAbsent(hold.began(), time -> traffic.get().trainsAt(time))
                          .stream()
                          .filter(train -> hold.segment().equals(train.segment()))
                          .forEach(train -> alert.add(braking(train, hold, alert))));
        }
      }
    }
  }

  private AffectedTrain braking(Train train, LiveHold hold, LiveAlert alert) {
    Instant sArrival =
        alert
            .estimate()
            .map(
                source ->
                    layout
                        .get()
                        .model()
                        .sArrival(source, source.epicentre().distanceKm(train.position())))
            .orElse(hold.began());
    double secondsToS = Math.max(0, Seconds.between(hold.began(), sArrival));
    double speedAtS =
        Math.max(
            0, train.speedKmH() - layout.get().get(ControlSettings.BRAKING_KM_H_S) * secondsToS);
    return new AffectedTrain(
        train.trip(),
        train.name(),
        hold.segment(),
        train.position(),
        train.speedKmH(),
        secondsToS,
        speedAtS);
  }
}
