package org.quakebrake.core.engine;

import java.util.List;
import java.util.function.Supplier;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;

/** Takes in what the stations measure, and what they fail to, and stops what that threatens. */
final class ShakingIntake {
  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final StationReports reports;
  private final DistantShaking distant;
  private final TrainControl control;
  private final HoldPlacer placer;
  private final AlertService alerts;
  private final TakeoverState takeover;

  ShakingIntake(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      StationReports reports,
      DistantShaking distant,
      TrainControl control,
      HoldPlacer placer,
      AlertService alerts,
      TakeoverState takeover) {
    this.layout = layout;
    this.clock = clock;
    this.reports = reports;
    this.distant = distant;
    this.control = control;
    this.placer = placer;
    this.alerts = alerts;
    this.takeover = takeover;
  }

  void take(Station station, Shaking shaking) {
    reports.report(shaking).ifPresent(this::brokeOff);
    Supplier<LiveAlert> alert = () -> alerts.shakenBy(station, shaking.at());
    placer.place(rules().measured(shaking), shaking, alert);
    measure(shaking, shaking.clipped());
    if (station.role() != Station.Role.HOME && shaking.gal() >= reports.strongGal()) {
      List<Threat> nearby = rules().nearby(station, shaking, reports::works);
      // A machine beside a station shakes nothing else. Just after a takeover, though, the engine
      // may have missed the P wave that would tell the two apart.
      if (reports.feelsAnEarthquake(station.id())
          || takeover.isRecent()
          || alerts.expectsShaking(station, shaking.at())) {
        placer.place(nearby, shaking, alert);
        distant.note(station, shaking.gal());
      } else {
        placer.keepStopped(nearby);
      }
    }
    alerts.heard(shaking);
  }

  void takeLate(Shaking shaking) {
    reports.reportLate(shaking);
    List<Threat> threats = rules().measuredLate(shaking, clock.now());
    if (!threats.isEmpty()) {
      placer.placeLate(threats);
      measure(shaking, shaking.clipped());
    }
  }

  void fault(Station station) {
    reports.fault(station.id()).ifPresent(this::brokeOff);
  }

  /** Looks for wayside stations that have stopped sending while their shaking rose. */
  void missStations() {
    reports.missed().forEach(this::brokeOff);
  }

  private void brokeOff(StationReports.BreakOff breakOff) {
    Shaking last = breakOff.last();
    layout
        .get()
        .station(last.station())
        .filter(station -> !station.inMaintenanceAt(clock.now()))
        .ifPresent(
            station -> {
              placer.place(
                  rules().brokenOff(last), last, () -> alerts.shakenBy(station, last.at()));
              if (breakOff.lost()) {
                measure(last, true);
              }
            });
  }

  /** With {@code cutOff}, the report's figures are only lower bounds. */
  private void measure(Shaking shaking, boolean cutOff) {
    for (Segment segment : layout.get().guardedBy(shaking.station())) {
      SegmentProtection protection = control.find(segment.id()).orElse(null);
      if (protection != null && protection.isHeld()) {
        double limitGal = layout.get().limitGal(segment);
        List<LiveHold> below =
            protection.holds().stream().filter(hold -> !hold.reachedLimit()).toList();
        protection.measure(
            new Measured(
                shaking.station(),
                shaking.gal(),
                shaking.intensity(),
                shaking.siKine(),
                cutOff || shaking.gal() >= limitGal,
                cutOff,
                layout
                    .get()
                    .planner()
                    .onPlainTrack(
                        new ShakingLevel(shaking.siKine(), shaking.gal(), shaking.intensity()),
                        cutOff)),
            limitGal);
        below.stream().filter(LiveHold::reachedLimit).forEach(control::journalIfChanged);
      }
    }
  }

  private StopRules rules() {
    return new StopRules(layout.get());
  }
}
