package org.quakebrake.web.shaking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.shaking.FaultLine;
import org.quakebrake.core.shaking.StretchShaking;

/**
 * What the map draws; {@code shaking-map.js} reads it.
 *
 * @param fault its two ends with the epicentre between them, or nothing
 * @param focus places to keep in view, besides the source and the track that may reach its limit
 */
public record ShakingLayers(
    List<TrackPiece> track,
    @Nullable Position epicentre,
    List<Position> fault,
    List<StationMark> stations,
    List<TrainWarning> trains,
    List<Position> focus) {

  /** Whether a stretch reaches its limit: by its median, by its upper bound only, or by neither. */
  public enum Reach implements WireName {
    LIKELY,
    POSSIBLE,
    UNLIKELY;

    static Reach of(StretchShaking stretch, double limitGal) {
      if (stretch.peakGal() >= limitGal) {
        return LIKELY;
      }
      return stretch.peakGalHigh() >= limitGal ? POSSIBLE : UNLIKELY;
    }
  }

  /** Neighbouring stretches of one segment that are drawn alike, and their highest figures. */
  public record TrackPiece(
      Reach reach, double kmFrom, double kmTo, double peakGal, List<List<Double>> path) {}

  static List<TrackPiece> pieces(
      List<StretchShaking> stretches, ToDoubleFunction<StretchShaking> limit) {
    Map<String, List<StretchShaking>> bySegment =
        stretches.stream()
            .collect(
                Collectors.groupingBy(
                    StretchShaking::segment, LinkedHashMap::new, Collectors.toList()));
    List<TrackPiece> pieces = new ArrayList<>();
    for (List<StretchShaking> segment : bySegment.values()) {
      List<Reach> reach =
          segment.stream().map(one -> Reach.of(one, limit.applyAsDouble(one))).toList();
      int from = 0;
      for (int i = 1; i <= segment.size(); i++) {
        if (i == segment.size() || reach.get(i) != reach.get(from)) {
          pieces.add(piece(reach.get(from), segment, from, i));
          from = i;
        }
      }
    }
    return pieces;
  }

  static List<Position> faultThrough(@Nullable Position epicentre, @Nullable FaultLine fault) {
    return epicentre == null || fault == null || fault.lengthKm() == 0
        ? List.of()
        : List.of(
            epicentre.moved(fault.strikeDeg() + 180, fault.behindKm()),
            epicentre,
            epicentre.moved(fault.strikeDeg(), fault.aheadKm()));
  }

  private static TrackPiece piece(Reach reach, List<StretchShaking> segment, int from, int to) {
    List<List<Double>> path = new ArrayList<>();
    for (int i = from; i <= to; i++) {
      path.add(boundary(segment, i));
    }
    return new TrackPiece(
        reach,
        segment.get(from).kmFrom(),
        segment.get(to - 1).kmTo(),
        segment.subList(from, to).stream().mapToDouble(StretchShaking::peakGal).max().orElseThrow(),
        path);
  }

  /** Where a stretch begins, from the centres that are stored: between two, or beyond the last. */
  private static List<Double> boundary(List<StretchShaking> segment, int index) {
    int second = Math.min(Math.max(1, index), segment.size() - 1);
    StretchShaking before = segment.get(Math.max(0, second - 1));
    StretchShaking after = segment.get(second);
    double km = index < segment.size() ? segment.get(index).kmFrom() : after.kmTo();
    double apartKm = middleKm(after) - middleKm(before);
    double share = apartKm == 0 ? 0 : (km - middleKm(before)) / apartKm;
    return List.of(
        degrees(before.latitude(), after.latitude(), share),
        degrees(before.longitude(), after.longitude(), share));
  }

  private static double middleKm(StretchShaking stretch) {
    return (stretch.kmFrom() + stretch.kmTo()) / 2;
  }

  private static double degrees(double from, double to, double share) {
    return Math.round(1e4 * (from + share * Math.IEEEremainder(to - from, 360))) / 1e4;
  }
}
