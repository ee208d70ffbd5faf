package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.EventAssociator;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.warning.Warning;

/**
 * Decides every stop and every release. It has no thread and no clock of its own: one caller at a
 * time hands it observations, telegrams, dispatchers' actions and the time.
 */
public final class Engine {
  private static final long REVIEW_MS = 500;
  private static final long HEARTBEAT_MS = 1000;

  private final Status status;
  private final OrderLink link;
  private final TrainControl control;
  private final AlertJournaller journaller;
  private final LiveAlerts liveAlerts;
  private final EventAssociator network;
  private final AlertService alerts;
  private final DispatcherActions dispatcherActions;
  private final TakeoverState takeover = new TakeoverState();
  private ProtectionLayout layout;
  private Traffic traffic = Traffic.UNKNOWN;
  private History history = History.EMPTY;
  private boolean recovered;
  private boolean storageUp = true;
  private long lastReview = Long.MIN_VALUE;
  private long lastBeat = Long.MIN_VALUE;

  public Engine(Settings settings, Status status, Outputs outputs) {
    this.status = status;
    layout = new ProtectionLayout(settings, List.of(), Segments.NONE);
    link = new OrderLink(status, outputs);
    control = new TrainControl(link, outputs);
    journaller = new AlertJournaller(outputs);
    liveAlerts = new LiveAlerts(() -> layout);
    network = new EventAssociator(settings);
    alerts =
        new AlertService(() -> layout, status, control, journaller, liveAlerts, network, takeover);
    dispatcherActions = new DispatcherActions(control, outputs);
  }

  public void setSettings(Settings settings) {
    arrange(new ProtectionLayout(settings, layout.stations(), layout.segments()));
  }

  public void setStations(Collection<Station> stations) {
    arrange(new ProtectionLayout(layout.settings(), stations, layout.segments()));
  }

  public void setSegments(Segments segments) {
    layout = new ProtectionLayout(layout.settings(), layout.stations(), segments);
  }

  public void setTraffic(Traffic traffic) {
    this.traffic = traffic;
  }

  public void setHistory(History history) {
    this.history = history;
  }

  /** While nothing can be stored, stops go out and no hold is lifted. */
  public void setStorageUp(boolean storageUp) {
    this.storageUp = storageUp;
  }

  /**
   * Starts from the last situation that the engine before this one published, so that shaking which
   * goes on until {@link #recover} doubles no alert, hold or order.
   */
  public void presume(Situation last, Instant now) {
    takeover.begin(last, now);
    last.alerts().forEach(alert -> restore(alert, now));
  }

  /**
   * Takes back the state from before a restart, beside whatever has happened since. Nobody watched
   * the stations in between, so only a dispatcher lifts the holds that come back.
   */
  public void recover(Recovered stored, Instant now) {
    stored.orders().forEach(delivery -> link.restore(delivery, now));
    stored.alerts().forEach(alert -> restore(alert, now));
    for (Hold kept : stored.holds()) {
      LiveHold hold = new LiveHold(kept, List.of());
      if (kept.stands() && !kept.manual()) {
        hold.leaveToDispatcher(Evidence.of("safety.restart"));
      }
      if (control.restore(hold, now) && kept.stands()) {
        liveAlerts.find(kept.alert()).ifPresent(liveAlert -> liveAlert.add(hold));
      }
    }
    for (String segment : link.stopped()) {
      if (link.lastOrderedStop(segment) && control.holdsOn(segment).isEmpty()) {
        control.begin(
            LiveHold.manual(
                Ids.of(segment, now),
                segment,
                null,
                StopReason.INSPECTION_DUE,
                Evidence.of("stop.orphan"),
                now),
            now);
      }
    }
    takeover.catchUp(now);
    alerts.forget(takeover.refutedBy(stored.alerts()));
    recovered = true;
    stored.orders().stream()
        .map(Delivery::order)
        .sorted(Comparator.comparingLong(Order::sequence))
        .forEach(order -> link.stored(order.id(), now));
  }

  public void observe(Observation observation, Instant now) {
    layout
        .station(observation.station())
        .ifPresent(station -> alerts.observe(station, observation, now));
  }

  /**
   * Takes a JMA telegram. An old one stops nothing, except in an exercise, where it is moved to
   * now.
   */
  public void warn(Warning warning, Instant now) {
    alerts.warn(warning, now);
  }

  public Action.Outcome act(Action action, Instant now) {
    Optional<Segment> segment = layout.segments().find(action.segment());
    boolean shaking = segment.filter(known -> alerts.isShaking(known, now)).isPresent();
    Action.Outcome outcome =
        dispatcherActions.act(
            action,
            new DispatcherActions.Conditions(segment.isPresent(), shaking, mayRelease()),
            now);
    updateAlerts(now);
    return outcome;
  }

  public void acknowledge(String orderId, Instant now) {
    link.acknowledge(orderId, now);
  }

  /** Says that a release is safely stored, so that it may be sent. */
  public void stored(String orderId, Instant now) {
    link.stored(orderId, now);
  }

  /**
   * Lets time pass: reviews the holds, repeats orders and sends the heartbeat. Call it ten times a
   * second.
   */
  public void tick(Instant now) {
    if (!recovered && (!storageUp || takeover.isOverdue(now))) {
      takeover.catchUp(now);
    }
    link.repeat(layout.get(ControlSettings.RESEND_S), now);
    long beat = Math.floorDiv(now.toEpochMilli(), HEARTBEAT_MS);
    if (recovered && beat != lastBeat) {
      lastBeat = beat;
      link.beat(now);
    }
    HoldReviewer reviewer =
        new HoldReviewer(layout, alerts.factsCollector(now), liveAlerts, control, traffic, history);
    reviewer.listTrains();
    long review = Math.floorDiv(now.toEpochMilli(), REVIEW_MS);
    boolean reviewDue = review != lastReview;
    if (reviewDue) {
      lastReview = review;
      reviewer.review(mayRelease(), now);
      reviewer.stopForInspections(now);
    }
    updateAlerts(now);
    if (reviewDue) {
      alerts.retire(now);
    }
  }

  public Situation situation(Instant now) {
    Set<String> segments = new TreeSet<>(link.stopped());
    segments.addAll(control.owingInspection());
    link.unanswered().forEach(delivery -> segments.add(delivery.order().segment()));
    return new Situation(
        now,
        status,
        recovered,
        journaller.active(),
        segments.stream().map(segment -> state(segment, now)).toList());
  }

  /** The earthquake that a detection belongs to. */
  public Optional<Earthquake> earthquakeOf(Detection detection) {
    return alerts.incidentOf(detection).map(LiveAlert::earthquake);
  }

  private Situation.SegmentState state(String segment, Instant now) {
    Delivery order = link.newest(segment).orElse(null);
    boolean overdue =
        order != null
            && order.sent() != null
            && order.acknowledged() == null
            && Seconds.between(order.sent(), now) >= layout.get(ControlSettings.OVERDUE_S);
    return new Situation.SegmentState(
        segment,
        link.isStopped(segment),
        control.holdsOn(segment).stream().map(LiveHold::snapshot).toList(),
        order,
        overdue,
        !control.debtsOf(segment).isEmpty());
  }

  private void updateAlerts(Instant now) {
    ReleaseFactsCollector factsCollector = alerts.factsCollector(now);
    for (LiveAlert liveAlert : liveAlerts.all()) {
      if (!takeover.covers(liveAlert)) {
        liveAlert.setWaitOver(factsCollector.waitIsOver(liveAlert));
        journaller.update(liveAlert, layout, now);
      }
    }
  }

  private void restore(Alert alert, Instant now) {
    liveAlerts.restore(alert).ifPresent(network::restore);
    journaller.restore(alert, now);
  }

  private boolean mayRelease() {
    return recovered && storageUp;
  }

  private void arrange(ProtectionLayout newLayout) {
    layout = newLayout;
    network.configure(layout.settings(), layout.stations());
  }
}
