package org.quakebrake.web.alert;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;
import org.quakebrake.web.cancellation.LiftedHolds;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Names;

/** The page of the alert that the request's {@code id} names. */
@Named
@RequestScoped
public class AlertReport {
  /** Drawing hundreds of stations takes a while, so the rest are drawn only when asked for. */
  private static final int STATIONS_DRAWN = 6;

  @Inject HttpServletRequest request;
  @Inject Node node;
  @Inject DatabaseHealth database;
  @Inject Alerts alerts;
  @Inject Holds holds;
  @Inject Orders orders;
  @Inject Triggers triggers;
  @Inject Waveforms waveforms;
  @Inject CurrentSettings settings;
  @Inject Names names;
  @Inject Format format;

  private @Nullable AlertSummary summary;
  private List<Trigger> seenBy = List.of();
  private List<AlertTimeline.Event> story = List.of();
  private List<LiftedHolds> lifted = List.of();
  private @Nullable List<PickView> picks;

  @PostConstruct
  void load() {
    Optional.ofNullable(request.getParameter("id"))
        .filter(id -> database.up())
        .flatMap(alerts::find)
        .ifPresent(this::read);
  }

  private void read(Alert alert) {
    List<Hold> held = holds.ofAlert(alert.id());
    List<PastOrder> ordered = orders.ofAlert(alert.id());
    summary = new AlertSummary(alert, held);
    seenBy = triggers.ofAlert(alert.id());
    lifted = LiftedHolds.of(held, ordered);
    story =
        new AlertTimeline(format.words(), names::segment)
            .picks(seenBy.isEmpty() ? alert.picks() : getDetections())
            .warning(alert.warning())
            .estimates(alerts.estimates(alert.id()))
            .holds(held, ordered)
            .events();
  }

  /** Missing if there is no such alert. */
  public @Nullable AlertSummary getSummary() {
    return summary;
  }

  public List<AlertTimeline.Event> getStory() {
    return story;
  }

  public boolean isExercise() {
    return node.status() == Status.EXERCISE;
  }

  public int getTriggerCount() {
    return seenBy.size();
  }

  /** Every trigger, earliest first. The story tells of these too, so that the two agree. */
  public List<Detection> getDetections() {
    return seenBy.stream().map(Trigger::detection).toList();
  }

  public PastOrder.Fate fate(PastOrder order) {
    return order.fate(format.getNow(), settings.get().get(ControlSettings.OVERDUE_S));
  }

  /** Why a hold that has ended was lifted. */
  public LiftedHolds.Grounds grounds(Lift lift) {
    return LiftedHolds.Grounds.of(lift);
  }

  /** What came of the end of a hold. */
  public LiftedHolds.Result result(Hold hold) {
    return lifted.stream()
        .filter(together -> together.holds().stream().anyMatch(one -> one.id().equals(hold.id())))
        .findAny()
        .orElseThrow()
        .result();
  }

  /** The triggers that are drawn, earliest first. */
  public List<PickView> getPicks() {
    if (picks == null) {
      picks =
          seenBy.stream()
              .limit(
                  "all".equals(request.getParameter("stations")) ? seenBy.size() : STATIONS_DRAWN)
              .map(this::view)
              .toList();
    }
    return picks;
  }

  private PickView view(Trigger trigger) {
    Detection detection = trigger.detection();
    return new PickView(
        trigger.id(),
        detection,
        waveforms
            .of(trigger.id())
            .map(samples -> PickView.Drawings.of(samples, detection, settings.get()))
            .orElse(null));
  }
}
