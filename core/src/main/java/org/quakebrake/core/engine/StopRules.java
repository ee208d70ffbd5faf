package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.release.Reach;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;

/**
 * Finds the segments that an estimate, a P wave or measured shaking threatens. It needs memory
 * alone.
 */
record StopRules(ProtectionLayout layout) {

  /** The segments in an estimate's damage area, nearest first. */
  List<Threat> damageArea(SourceEstimate estimate, StopReason reason) {
    double widestKm = layout.model().damageRadiusKm(estimate, layout.lowestLimitGal());
    if (widestKm <= 0) {
      return List.of();
    }
    String finding = reason == StopReason.EXTERNAL_WARNING ? "stop.warning" : "stop.estimate";
    List<Threat> threats = new ArrayList<>();
    for (Segments.Near near : layout.segments().within(estimate.epicentre(), widestKm)) {
      Reach reach = layout.reach(estimate, near.segment(), near.distanceKm());
      if (reach.reaches()) {
        threats.add(
            new Threat(
                near.segment(),
                reason,
                reach.predictedGal(),
                () -> reach.describe(Evidence.of(finding)).with("stations", estimate.stations())));
      }
    }
    return threats;
  }

  /** An assumed hypocentre has no magnitude: it marks a place where JMA measured strong shaking. */
  List<Threat> aroundAssumedHypocentre(Position place, double intensity) {
    if (intensity < layout.get(ControlSettings.ASSUMED_INTENSITY)) {
      return List.of();
    }
    return layout.segments().within(place, layout.get(ControlSettings.ASSUMED_RADIUS_KM)).stream()
        .map(
            near ->
                new Threat(
                    near.segment(),
                    StopReason.EXTERNAL_WARNING,
                    layout.limitGal(near.segment()),
                    () ->
                        Evidence.of("stop.assumed")
                            .with("distance", near.distanceKm())
                            .with("intensity", intensity)))
        .toList();
  }

  List<Threat> pWave(Detection detection) {
    return atLimit(
        detection.station(),
        detection.predictedGal(),
        StopReason.P_WAVE_SHAKING,
        () ->
            Evidence.of("stop.p_wave")
                .with("seconds", Seconds.between(detection.onset(), detection.at())));
  }

  List<Threat> measured(Shaking shaking) {
    return atLimit(
        shaking.station(),
        shaking.gal(),
        StopReason.MEASURED_SHAKING,
        () -> Evidence.of(shaking.clipped() ? "stop.clipped" : "stop.measured"));
  }

  List<Threat> measuredLate(Shaking shaking, Instant now) {
    return atLimit(
        shaking.station(),
        shaking.gal(),
        StopReason.INSPECTION_DUE,
        () -> Evidence.of("stop.late").with("seconds", Seconds.between(shaking.at(), now)));
  }

  List<Threat> nearby(Station station, Shaking shaking) {
    ShakingModel model = layout.model();
    if (model.carriedGal(shaking, 0) < layout.lowestLimitGal()) {
      return List.of();
    }
    List<Threat> threats = new ArrayList<>();
    for (Segments.Near near : layout.segments().within(station.position(), model.carryKm())) {
      double gal = model.carriedGal(shaking, near.distanceKm());
      double limitGal = layout.limitGal(near.segment());
      if (gal >= limitGal) {
        threats.add(
            new Threat(
                near.segment(),
                StopReason.NEARBY_SHAKING,
                gal,
                () ->
                    Evidence.of("stop.nearby")
                        .with("station", station.id())
                        .with("measured", shaking.gal())
                        .with("distance", near.distanceKm())
                        .with("gal", gal)
                        .with("limit", limitGal)));
      }
    }
    return threats;
  }

  private List<Threat> atLimit(
      String station, double gal, StopReason reason, Supplier<Evidence> evidence) {
    if (gal < layout.lowestLimitGal()) {
      return List.of();
    }
    return layout.guardedBy(station).stream()
        .filter(segment -> gal >= layout.limitGal(segment))
        .map(
            segment ->
                new Threat(
                    segment,
                    reason,
                    gal,
                    () ->
                        evidence
                            .get()
                            .with("station", station)
                            .with("gal", gal)
                            .with("limit", layout.limitGal(segment))))
        .toList();
  }
}
