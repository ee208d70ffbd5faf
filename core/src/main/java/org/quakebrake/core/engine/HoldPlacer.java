package org.quakebrake.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;

/**
 * Sees to it that a hold stands for every threat. The alert says only whose hold that is, so a
 * wrong guess at the earthquake, or a failure to make one, costs no stop.
 */
final class HoldPlacer {
  /** The stations that count as having raised an alert: the first few that saw it. */
  private static final int RAISERS = 5;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final TrainControl control;
  private final LiveAlerts alerts;
  private final AlertJournaller journaller;

  HoldPlacer(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      TrainControl control,
      LiveAlerts alerts,
      AlertJournaller journaller) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.control = control;
    this.alerts = alerts;
    this.journaller = journaller;
  }

  /**
   * Holds what is threatened.
   *
   * @param cause the report that showed the threats, so that a stop's delay can be told
   * @param alert asked only where a hold needs one
   */
  void place(List<Threat> threats, @Nullable Observation cause, Supplier<LiveAlert> alert) {
    double regrowth = layout.get().get(ControlSettings.REGROWTH);
    for (Threat threat : threats) {
      SegmentProtection segment = control.of(threat.segment().id());
      Optional<LiveHold> spell = segment.holdOfSpell(threat);
      if (spell.isPresent()) {
        segment.threaten(spell.get(), threat);
      } else if (!segment.hasAnswered(threat, regrowth)
          && !outputs.contain(
              "A threat could not be put down to an alert",
              () -> place(segment, threat, cause, alert.get().survivor()))) {
        placeForDispatcher(
            segment, threat, hold -> hold.alert() == null && hold.reason() == threat.reason());
      }
    }
  }

  /** Holds what late data shows to have been shaken. It opens no alert. */
  void placeLate(List<Threat> threats) {
    threats.forEach(
        threat ->
            placeForDispatcher(control.of(threat.segment().id()), threat, LiveHold::reachedLimit));
  }

  /** Notes shaking that is too doubtful to stop a segment, but not to keep it stopped. */
  void keepStopped(List<Threat> threats) {
    for (Threat threat : threats) {
      control
          .find(threat.segment().id())
          .ifPresent(
              segment ->
                  segment.holds().stream()
                      .findFirst()
                      .ifPresentOrElse(hold -> segment.threaten(hold, threat), segment::worsen));
    }
  }

  /** A source now threatens these segments and no others. */
  void revise(String source, List<Threat> threats) {
    Set<String> still =
        threats.stream().map(threat -> threat.segment().id()).collect(Collectors.toSet());
    control.held().stream()
        .filter(segment -> !still.contains(segment.segment()))
        .forEach(segment -> segment.revise(source));
  }

  void cancel(String source) {
    control.all().forEach(segment -> segment.cancel(source));
  }

  private void place(
      SegmentProtection segment, Threat threat, @Nullable Observation cause, LiveAlert own) {
    // A lone trigger in a coda is no alert of its own where the main shock keeps the segment
    // anyway.
    Optional<LiveAlert> mainShock =
        journaller.knows(own)
            ? Optional.empty()
            : alerts.overshadowing(own, clock.now()).filter(main -> keepsStopped(main, segment));
    LiveAlert alert = mainShock.orElse(own);
    Threat word = mainShock.isPresent() ? threat.beyondRules() : threat;
    segment
        .holdOfAlert(alert.id(), word)
        .ifPresentOrElse(hold -> segment.threaten(hold, word), () -> begin(alert, word, cause));
  }

  /** Whether an alert holds a segment in a way that no wayside station's calm will end. */
  private boolean keepsStopped(LiveAlert alert, SegmentProtection segment) {
    return segment.holds().stream()
        .filter(hold -> alert.id().equals(hold.alert()))
        .anyMatch(hold -> hold.isManual() || layout.get().waysideOf(segment.segment()).isEmpty());
  }

  private void begin(LiveAlert alert, Threat threat, @Nullable Observation cause) {
    String segment = threat.segment().id();
    Evidence evidence = threat.evidence().get();
    LiveHold hold =
        new LiveHold(
            new Hold(
                Ids.of(alert.id(), segment, threat.source(), clock.now()),
                segment,
                alert.id(),
                threat.reason(),
                clock.now(),
                cause == null
                    ? evidence
                    : evidence
                        .with("seen_by", cause.station())
                        .with("seen_at", cause.at().toString()),
                alert
                    .estimate()
                    .map(source -> layout.get().sArrival(source, threat.segment()))
                    .orElse(null),
                threat.gal(),
                null,
                false,
                List.of(),
                null),
            alert.picks().limit(RAISERS).map(Detection::station).toList());
    boolean firstStanding = !alert.stillHolds();
    alert.add(hold);
    if (firstStanding) {
      outputs.contain(
          "An alert could not be journalled",
          () -> journaller.tell(alert, layout.get(), clock.now()));
    }
    control.begin(hold, threat);
  }

  private void placeForDispatcher(
      SegmentProtection segment, Threat threat, Predicate<LiveHold> serves) {
    segment.holds().stream()
        .filter(serves)
        .findFirst()
        .ifPresentOrElse(
            hold -> segment.threaten(hold, threat),
            () ->
                control.begin(
                    LiveHold.manual(
                        Ids.of(segment.segment(), threat.source(), threat.at(), clock.now()),
                        segment.segment(),
                        null,
                        threat.reason(),
                        threat.evidence().get(),
                        clock.now()),
                    threat));
  }
}
