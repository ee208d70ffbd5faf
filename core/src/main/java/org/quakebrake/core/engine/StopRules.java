package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.release.Reach;
import org.quakebrake.core.release.Wait;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

/**
 * Finds the segments that an estimate, a P wave or measured shaking threatens. It needs memory
 * alone.
 */
record StopRules(ProtectionLayout layout) {
  /** Reports come each second, so shaking has ended only when two have been below the limit. */
  static final double REPORTS_S = 2;

  /** The segments in an estimate's damage area, nearest first. */
  List<Threat> damageArea(
      SourceEstimate estimate, StopReason reason, String source, Threat.AnsweredBy answeredBy) {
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
                source,
                reach.predictedGal(),
                estimate.at(),
                layout.shakingEnds(estimate, near.segment()),
                answeredBy,
                () -> reach.describe(Evidence.of(finding)).with("stations", estimate.stations())));
      }
    }
    return threats;
  }

  List<Threat> pWave(Station station, Detection detection) {
    return guarded(station.id(), detection.predictedGal())
        .map(
            segment ->
                new Threat(
                    segment,
                    StopReason.P_WAVE_SHAKING,
                    "P wave " + station.id() + " " + detection.onset(),
                    detection.predictedGal(),
                    detection.at(),
                    Seconds.after(
                        shakingEnds(station, detection),
                        layout.farEndKm(segment, station.position()) / Wait.SLOW_S_KM_S),
                    Threat.AnsweredBy.WAYSIDE,
                    () ->
                        describe("stop.p_wave", station.id(), detection.predictedGal(), segment)
                            .with("seconds", Seconds.between(detection.onset(), detection.at()))))
        .toList();
  }

  /** A sensor that clips has reached every limit, for all that is known. */
  List<Threat> measured(Shaking shaking) {
    return shaken(
        shaking,
        StopReason.MEASURED_SHAKING,
        shaking.clipped() ? "stop.clipped" : "stop.measured",
        0);
  }

  List<Threat> measuredLate(Shaking shaking, Instant now) {
    return shaken(
        shaking, StopReason.INSPECTION_DUE, "stop.late", Seconds.between(shaking.at(), now));
  }

  /** So has one that broke off while its shaking rose, unless its missing reports still come. */
  List<Threat> brokenOff(Shaking last) {
    return layout.guardedBy(last.station()).stream()
        .map(
            segment ->
                new Threat(
                    segment,
                    StopReason.MEASURED_SHAKING,
                    "silence " + last.station(),
                    layout.limitGal(segment),
                    last.at(),
                    Seconds.after(last.at(), REPORTS_S),
                    Threat.AnsweredBy.WAYSIDE,
                    () -> describe("stop.broke_off", last.station(), last.gal(), segment)))
        .toList();
  }

  /**
   * The segments that a station's shaking will reach at their limit, beside those that it guards.
   *
   * @param works which stations can show that it did not
   */
  List<Threat> nearby(Station station, Shaking shaking, Predicate<String> works) {
    ShakingModel model = layout.model();
    if (model.carriedGal(shaking, 0) < layout.lowestLimitGal()) {
      return List.of();
    }
    List<Threat> threats = new ArrayList<>();
    for (Segments.Near near : layout.segments().within(station.position(), model.carryKm())) {
      Segment segment = near.segment();
      double gal = model.carriedGal(shaking, near.distanceKm());
      if (gal >= layout.limitGal(segment)
          && !layout.waysideOf(segment.id()).contains(station.id())) {
        threats.add(
            new Threat(
                segment,
                StopReason.NEARBY_SHAKING,
                "nearby " + station.id(),
                gal,
                shaking.at(),
                Seconds.after(shaking.at(), REPORTS_S + near.distanceKm() / Wait.SLOW_S_KM_S),
                hasNearerWitness(segment, station.position(), works)
                    ? Threat.AnsweredBy.WAYSIDE
                    : Threat.AnsweredBy.INSPECTION,
                () ->
                    describe("stop.nearby", station.id(), gal, segment)
                        .with("measured", shaking.gal())
                        .with("distance", near.distanceKm())));
      }
    }
    return threats;
  }

  /** The name under which a wayside station's shaking threatens its segments. */
  static String shakingAt(String station) {
    return "shaking " + station;
  }

  /**
   * Whether a wayside station is much nearer than a shaken place to the track beside that place.
   */
  private boolean hasNearerWitness(Segment segment, Position shaken, Predicate<String> works) {
    Polyline way = layout.segments().way(segment.id()).orElseThrow();
    Polyline.Passing nearest = way.nearest(shaken);
    Position track = way.at(nearest.alongKm());
    return layout.waysideOf(segment.id()).stream()
        .filter(works)
        .flatMap(station -> layout.station(station).stream())
        .anyMatch(station -> station.position().distanceKm(track) <= nearest.offsetKm() / 2);
  }

  /** When the shaking behind a P wave will have passed the station that saw it. */
  private Instant shakingEnds(Station station, Detection detection) {
    StationEstimate own = detection.estimate();
    double km = own == null ? layout.get(ControlSettings.UNSEEN_SOURCE_KM) : own.distanceKm();
    Instant sArrival =
        Objects.requireNonNullElse(
            detection.sArrival(), Seconds.after(detection.onset(), km / layout.spKmS(station)));
    return Seconds.after(sArrival, own == null ? 0 : Wait.ruptureS(own.magnitude()));
  }

  private List<Threat> shaken(Shaking shaking, StopReason reason, String finding, double lateS) {
    return guarded(shaking.station(), shaking.clipped() ? Double.POSITIVE_INFINITY : shaking.gal())
        .map(
            segment ->
                new Threat(
                    segment,
                    reason,
                    shakingAt(shaking.station()),
                    Math.max(shaking.gal(), layout.limitGal(segment)),
                    shaking.at(),
                    Seconds.after(shaking.at(), REPORTS_S),
                    Threat.AnsweredBy.INSPECTION,
                    () -> {
                      Evidence evidence =
                          describe(finding, shaking.station(), shaking.gal(), segment);
                      return lateS > 0 ? evidence.with("seconds", lateS) : evidence;
                    }))
        .toList();
  }

  /** The station's own segments whose limit {@code gal} reaches. */
  private Stream<Segment> guarded(String station, double gal) {
    return gal < layout.lowestLimitGal()
        ? Stream.empty()
        : layout.guardedBy(station).stream().filter(segment -> gal >= layout.limitGal(segment));
  }

  private Evidence describe(String finding, String station, double gal, Segment segment) {
    return Evidence.of(finding)
        .with("station", station)
        .with("gal", gal)
        .with("limit", layout.limitGal(segment));
  }
}
