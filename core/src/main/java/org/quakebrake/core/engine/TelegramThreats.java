package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.Wait;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.ForecastAreas;
import org.quakebrake.core.warning.Warning;

/**
 * Finds the segments that a JMA telegram threatens, by the worst of all that it says: its
 * hypocentre, its areas and its highest intensity.
 */
record TelegramThreats(ProtectionLayout layout, ForecastAreas areas, Warning warning) {
  /** How long forecast shaking lasts, where no magnitude says that it lasts longer. */
  private static final double LEAST_SHAKING_S = 15;

  /** Each product of JMA speaks for itself. */
  static String sourceOf(Warning warning) {
    return "JMA " + warning.event() + " " + warning.product();
  }

  /** One for each segment. */
  List<Threat> all() {
    return Threat.worstOfEach(
        Stream.of(byHypocentre(), byAreas(), aroundEpicentre()).flatMap(List::stream));
  }

  private List<Threat> byHypocentre() {
    return LiveAlert.estimateOf(warning)
        .map(
            source ->
                new StopRules(layout)
                    .damageArea(
                        source,
                        StopReason.EXTERNAL_WARNING,
                        sourceOf(warning),
                        Threat.AnsweredBy.WAYSIDE))
        .orElse(List.of());
  }

  private List<Threat> byAreas() {
    List<Threat> threats = new ArrayList<>();
    for (AreaForecast area : warning.areas()) {
      for (Segment segment : layout.segments().all()) {
        if (mayReachLimit(area.intensity(), segment)
            && layout
                .segments()
                .way(segment.id())
                .filter(way -> areas.touches(area.code(), way))
                .isPresent()) {
          threats.add(
              threat(
                  segment, area.intensity(), Evidence.of("stop.area").with("area", area.name())));
        }
      }
    }
    return threats;
  }

  /**
   * An assumed hypocentre marks where JMA measured strong shaking. Any other is the best guess at
   * the place of a forecast that no known area accounts for.
   */
  private List<Threat> aroundEpicentre() {
    Position epicentre = warning.epicentre();
    Double intensity = warning.intensity();
    if (epicentre == null || intensity == null || (!warning.assumed() && isPlaced(intensity))) {
      return List.of();
    }
    return layout
        .segments()
        .within(epicentre, layout.get(ControlSettings.ASSUMED_RADIUS_KM))
        .stream()
        .filter(near -> mayReachLimit(intensity, near.segment()))
        .map(
            near ->
                threat(
                    near.segment(),
                    intensity,
                    Evidence.of(warning.assumed() ? "stop.assumed" : "stop.forecast")
                        .with("distance", near.distanceKm())))
        .toList();
  }

  private boolean isPlaced(double intensity) {
    return warning.areas().stream()
        .anyMatch(area -> area.intensity() >= intensity && areas.knows(area.code()));
  }

  /** A forecast gives the lower bound of a class, which is up to one unit wide. */
  private boolean mayReachLimit(double intensity, Segment segment) {
    return intensity >= layout.get(ControlSettings.ASSUMED_INTENSITY)
        && galOf(intensity + 1) >= layout.limitGal(segment);
  }

  private Threat threat(Segment segment, double intensity, Evidence evidence) {
    Position epicentre = warning.epicentre();
    double travelS = epicentre == null ? 0 : layout.farEndKm(segment, epicentre) / Wait.SLOW_S_KM_S;
    Instant origin =
        warning.assumed() || warning.origin() == null ? warning.issued() : warning.origin();
    Instant arrives = Seconds.later(warning.issued(), Seconds.after(origin, travelS));
    Instant until = Seconds.after(arrives, LEAST_SHAKING_S);
    return new Threat(
        segment,
        StopReason.EXTERNAL_WARNING,
        sourceOf(warning),
        Math.max(galOf(intensity), layout.limitGal(segment)),
        warning.issued(),
        LiveAlert.estimateOf(warning)
            .map(source -> Seconds.later(until, layout.shakingEnds(source, segment)))
            .orElse(until),
        Threat.AnsweredBy.WAYSIDE,
        () -> evidence.with("intensity", intensity));
  }

  /** Kawasumi's relation, from which the instrumental intensity was derived. */
  private static double galOf(double intensity) {
    return Math.pow(10, (intensity - 0.7) / 2);
  }
}
