package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.release.ReleaseRules;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;

/**
 * Puts the standing holds before the release rules, and stops the segments whose inspection falls
 * due.
 */
record HoldReviewer(
    ProtectionLayout layout,
    ReleaseFactsCollector factsCollector,
    LiveAlerts liveAlerts,
    TrainControl control,
    Traffic traffic,
    History history) {

  /**
   * Reviews every hold; with {@code mayLift} false, the findings are noted and nothing is lifted.
   */
  void review(boolean mayLift, Instant now) {
    ReleaseRules rules = new ReleaseRules(layout.settings(), traffic, history);
    for (LiveHold hold : control.holds()) {
      Optional<LiveAlert> liveAlert = liveAlerts.find(hold.alert());
      Optional<Segment> segment = layout.segments().find(hold.segment());
      if (liveAlert.isPresent() && segment.isPresent()) {
        expect(hold, liveAlert.get(), segment.get(), now);
        if (!hold.isManual()) {
          judge(
              hold,
              factsCollector.of(
                  liveAlert.get(),
                  segment.get(),
                  hold.raisers(),
                  hold.stationsPredictedGal(),
                  control.stoppedSince(hold.segment()).orElse(hold.began())),
              rules,
              mayLift,
              now);
        }
      }
      control.journalIfChanged(hold);
    }
  }

  private void expect(LiveHold hold, LiveAlert liveAlert, Segment segment, Instant now) {
    liveAlert
        .estimate()
        .ifPresent(
            source -> {
              if (!hold.isManual() || hold.awaitsS(now)) {
                hold.expect(
                    factsCollector.sArrival(liveAlert, segment),
                    Math.max(
                        hold.stationsPredictedGal(), layout.reach(source, segment).predictedGal()));
              }
            });
  }

  private void judge(
      LiveHold hold, ReleaseFacts facts, ReleaseRules rules, boolean mayLift, Instant now) {
    Optional<Evidence> safetyRule = facts.waiting().overruling();
    if (safetyRule.isPresent()) {
      hold.leaveToDispatcher(safetyRule.get());
      return;
    }
    List<Review> reviews = rules.review(facts);
    hold.reviewed(reviews);
    ReleaseRules.lift(reviews, now)
        .filter(lift -> mayLift)
        .ifPresent(lift -> control.lift(hold, lift, facts));
  }

  void stopForInspections(Instant now) {
    double leadMin = layout.get(ControlSettings.INSPECTION_LEAD_MIN);
    for (String segment : control.owingInspection()) {
      Outlook outlook = traffic.outlook(segment, now, Seconds.after(now, leadMin * 60), now);
      if (!(outlook instanceof Outlook.Clear)) {
        String alert = control.debtsOf(segment).get(0).alert();
        Evidence evidence =
            outlook instanceof Outlook.Busy busy
                ? Evidence.of("stop.inspection").with("train", busy.train())
                : Evidence.of("stop.inspection_unknown");
        LiveHold hold =
            LiveHold.manual(
                Ids.of(control.debtsOf(segment).get(0).id()),
                segment,
                alert,
                StopReason.INSPECTION_DUE,
                evidence,
                now);
        liveAlerts.find(alert).ifPresent(liveAlert -> liveAlert.add(hold));
        control.begin(hold, now);
        control.settleInspection(segment);
      }
    }
  }

  /** Lists, with its alert, each train that a new hold has caught. */
  void listTrains() {
    Map<Instant, List<Train>> trainsByMoment = new HashMap<>();
    for (LiveHold hold : control.holds()) {
      if (hold.takeFresh()) {
        liveAlerts
            .find(hold.alert())
            .ifPresent(
                liveAlert ->
                    trainsByMoment.computeIfAbsent(hold.began(), traffic::trainsAt).stream()
                        .filter(train -> hold.segment().equals(train.segment()))
                        .forEach(train -> liveAlert.add(braking(train, hold, liveAlert))));
      }
    }
  }

  private AffectedTrain braking(Train train, LiveHold hold, LiveAlert liveAlert) {
    Instant sArrival =
        liveAlert
            .estimate()
            .map(
                source ->
                    layout
                        .model()
                        .sArrival(source, source.epicentre().distanceKm(train.position())))
            .orElse(hold.began());
    double secondsToS = Math.max(0, Seconds.between(hold.began(), sArrival));
    double speedAtS =
        Math.max(0, train.speedKmH() - layout.get(ControlSettings.BRAKING_KM_H_S) * secondsToS);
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
