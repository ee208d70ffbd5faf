package org.quakebrake.web.shaking;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.web.plot.Plot;

/**
 * One line's shaking against kilometre, as far as it may be felt.
 *
 * @param plot the median as the curve, and the limit as the reference
 * @param band the outline between the bounds at 5% and 95%
 * @param levels the labels of the upright axis, in percent from the bottom
 * @param worst the stretch whose upper bound is highest against its limit
 * @param limitGal that stretch's limit
 * @param likelyKm how much track has its median at the limit or above
 * @param possibleKm how much has its upper bound there
 */
public record ShakingProfile(
    String line,
    Plot plot,
    String band,
    List<Plot.Mark> levels,
    StretchShaking worst,
    double limitGal,
    double likelyKm,
    double possibleKm,
    List<PlacedStation> stations,
    List<PlacedTrain> trains) {
  /** A station farther from the line says little about its ground, and is only on the map. */
  private static final double BESIDE_KM = 10;

  /** A train lies within half a stretch of some stretch's centre, or of a drawing's error. */
  private static final double ON_TRACK_KM = 2;

  /** The room that a label needs, in percent of the plot. */
  private static final double LABEL_WIDTH = 24;

  private static final double LABEL_HEIGHT = 10;

  /**
   * A station on the plot, in percent from the left and from the bottom.
   *
   * @param labelled false where its label would cover that of a station which measured more
   */
  public record PlacedStation(StationMark mark, double across, double up, boolean labelled) {}

  /** A train under the plot, in the first row that has room for its label. */
  public record PlacedTrain(TrainWarning warning, double across, int row) {}

  /**
   * Gives nothing for a line that stays under the plot's floor.
   *
   * @param stretches each segment's together, by rising posts
   */
  static Optional<ShakingProfile> of(
      String line,
      List<StretchShaking> stretches,
      ToDoubleFunction<StretchShaking> limit,
      List<StationMark> stations,
      List<TrainWarning> trains) {
    List<StretchShaking> shown = shaken(stretches);
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    List<StationMark> beside =
        stations.stream()
            .filter(station -> postNear(station.position(), shown, BESIDE_KM).isPresent())
            .sorted(comparingDouble(StationMark::peakGal).reversed())
            .toList();
    ProfileScale scale =
        ProfileScale.covering(
            shown.stream().mapToDouble(StretchShaking::kmFrom).min().orElseThrow(),
            shown.stream().mapToDouble(StretchShaking::kmTo).max().orElseThrow(),
            DoubleStream.concat(
                    shown.stream()
                        .mapToDouble(one -> Math.max(one.peakGalHigh(), limit.applyAsDouble(one))),
                    beside.stream().mapToDouble(StationMark::peakGal))
                .max()
                .orElseThrow());
    StretchShaking worst =
        shown.stream()
            .max(comparingDouble(one -> one.peakGalHigh() / limit.applyAsDouble(one)))
            .orElseThrow();
    List<List<StretchShaking>> runs = unbroken(shown);
    return Optional.of(
        new ShakingProfile(
            line,
            new Plot(
                steps(runs, StretchShaking::peakGal, scale),
                steps(runs, limit, scale),
                worst.peakGalHigh(),
                List.of(),
                scale.ticks()),
            runs.stream().map(run -> outline(run, scale)).collect(joining()),
            scale.levels(),
            worst,
            limit.applyAsDouble(worst),
            kmAtLimit(shown, StretchShaking::peakGal, limit),
            kmAtLimit(shown, StretchShaking::peakGalHigh, limit),
            placeStations(beside, shown, scale),
            placeTrains(trains, shown, scale)));
  }

  public int trainRows() {
    return trains.stream().mapToInt(train -> train.row() + 1).max().orElse(0);
  }

  /** From the first post to the last at which the upper bound reaches the floor. */
  private static List<StretchShaking> shaken(List<StretchShaking> stretches) {
    List<StretchShaking> felt =
        stretches.stream().filter(one -> one.peakGalHigh() >= ProfileScale.FLOOR_GAL).toList();
    if (felt.isEmpty()) {
      return felt;
    }
    double fromKm = felt.stream().mapToDouble(StretchShaking::kmFrom).min().orElseThrow();
    double toKm = felt.stream().mapToDouble(StretchShaking::kmTo).max().orElseThrow();
    return stretches.stream().filter(one -> one.kmFrom() >= fromKm && one.kmTo() <= toKm).toList();
  }

  /** No curve is drawn across a gap in the posts, or back to where a branch begins. */
  private static List<List<StretchShaking>> unbroken(List<StretchShaking> stretches) {
    List<List<StretchShaking>> runs = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= stretches.size(); i++) {
      if (i == stretches.size() || stretches.get(i).kmFrom() != stretches.get(i - 1).kmTo()) {
        runs.add(stretches.subList(from, i));
        from = i;
      }
    }
    return runs;
  }

  private static String steps(
      List<List<StretchShaking>> runs, ToDoubleFunction<StretchShaking> gal, ProfileScale scale) {
    return runs.stream().map(run -> forwards(run, gal, scale)).collect(joining());
  }

  private static StringBuilder forwards(
      List<StretchShaking> run, ToDoubleFunction<StretchShaking> gal, ProfileScale scale) {
    StringBuilder path = new StringBuilder();
    for (StretchShaking stretch : run) {
      scale.point(path, stretch.kmFrom(), gal.applyAsDouble(stretch));
      scale.point(path, stretch.kmTo(), gal.applyAsDouble(stretch));
    }
    return path;
  }

  private static StringBuilder outline(List<StretchShaking> run, ProfileScale scale) {
    StringBuilder path = forwards(run, StretchShaking::peakGalHigh, scale);
    for (int i = run.size() - 1; i >= 0; i--) {
      scale.point(path, run.get(i).kmTo(), run.get(i).peakGalLow());
      scale.point(path, run.get(i).kmFrom(), run.get(i).peakGalLow());
    }
    return path.append('Z');
  }

  private static double kmAtLimit(
      List<StretchShaking> stretches,
      ToDoubleFunction<StretchShaking> gal,
      ToDoubleFunction<StretchShaking> limit) {
    return stretches.stream()
        .filter(one -> gal.applyAsDouble(one) >= limit.applyAsDouble(one))
        .mapToDouble(one -> one.kmTo() - one.kmFrom())
        .sum();
  }

  private static List<PlacedStation> placeStations(
      List<StationMark> strongestFirst, List<StretchShaking> stretches, ProfileScale scale) {
    List<PlacedStation> placed = new ArrayList<>();
    for (StationMark station : strongestFirst) {
      double across =
          scale.across(postNear(station.position(), stretches, BESIDE_KM).orElseThrow());
      double up = scale.up(station.peakGal());
      boolean free =
          placed.stream()
              .filter(PlacedStation::labelled)
              .noneMatch(
                  other ->
                      labelsMeet(across, other.across())
                          && Math.abs(other.up() - up) < LABEL_HEIGHT);
      placed.add(new PlacedStation(station, across, up, free));
    }
    return placed;
  }

  private static List<PlacedTrain> placeTrains(
      List<TrainWarning> trains, List<StretchShaking> stretches, ProfileScale scale) {
    List<PlacedTrain> placed = new ArrayList<>();
    for (TrainWarning train : trains) {
      List<StretchShaking> ofSegment =
          stretches.stream().filter(one -> one.segment().equals(train.segment())).toList();
      postNear(train.position(), ofSegment, ON_TRACK_KM)
          .map(scale::across)
          .ifPresent(across -> placed.add(new PlacedTrain(train, across, freeRow(placed, across))));
    }
    return placed;
  }

  private static int freeRow(List<PlacedTrain> placed, double across) {
    List<Integer> taken =
        placed.stream()
            .filter(other -> labelsMeet(across, other.across()))
            .map(PlacedTrain::row)
            .toList();
    int row = 0;
    while (taken.contains(row)) {
      row++;
    }
    return row;
  }

  /** Whether a label stands to the left of its mark, as it would leave the plot on the right. */
  public boolean pointsLeft(double across) {
    return labelStart(across) < across;
  }

  private static double labelStart(double across) {
    return across + LABEL_WIDTH > 100 ? across - LABEL_WIDTH : across;
  }

  private static boolean labelsMeet(double across, double otherAcross) {
    return Math.abs(labelStart(across) - labelStart(otherAcross)) < LABEL_WIDTH;
  }

  /** The middle of the nearest stretch, if that is within reach. */
  private static Optional<Double> postNear(
      Position place, List<StretchShaking> stretches, double reachKm) {
    double reachDeg = Math.toDegrees(reachKm / Position.EARTH_RADIUS_KM);
    ToDoubleFunction<StretchShaking> distanceKm =
        one -> place.distanceKm(new Position(one.latitude(), one.longitude()));
    return stretches.stream()
        .filter(one -> Math.abs(one.latitude() - place.latitude()) <= reachDeg)
        .filter(one -> distanceKm.applyAsDouble(one) <= reachKm)
        .min(comparingDouble(distanceKm))
        .map(one -> (one.kmFrom() + one.kmTo()) / 2);
  }
}
