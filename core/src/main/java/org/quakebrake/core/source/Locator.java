package org.quakebrake.core.source;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.quakebrake.core.settings.Settings;

/**
 * Maps where a hypocentre may lie, by an oct-tree search: it starts with coarse cells around the
 * first station and keeps splitting the most probable one. The work is the same for every
 * earthquake, and no starting guess can lead it astray.
 */
final class Locator {
  private static final double NEAREST_KM = 2;
  private static final double FARTHEST_KM = 500;
  private static final double DEEPEST_KM = 150;
  private static final int RINGS = 9;
  private static final int SECTORS = 12;
  private static final int LAYERS = 3;
  private static final int SPLITS = 110;

  /** How much the onsets' differences change across a cell, for each kilometre of its size. */
  private static final double BLUR_S_PER_KM = 0.03;

  private final Likelihood likelihood;
  private final double apertureKm;
  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(
          Comparator.comparingDouble((Cell cell) -> cell.trial().weight()).reversed());

  /**
   * A cell's centre. Distance is on a logarithmic scale and depth on a square-root one, so that
   * before any evidence near and shallow sources are the more likely.
   */
  private record Cell(
      double logKm, double azimuthRad, double rootDepth, double scale, Location.Trial trial) {}

  private Locator(Likelihood likelihood, double apertureKm) {
    this.likelihood = likelihood;
    this.apertureKm = apertureKm;
  }

  /** Locates picks that are in the order of their onsets; there must be at least one. */
  static Location locate(
      Settings settings,
      TravelTimes times,
      List<Pick> picks,
      List<UntriggeredStations.Quiet> quiet) {
    Plane plane = new Plane(picks.get(0).position(), picks.get(0).onset());
    double apertureKm =
        picks.stream()
            .mapToDouble(pick -> plane.centre().distanceKm(pick.position()))
            .max()
            .orElse(0);
    Locator locator = new Locator(new Likelihood(settings, times, plane, picks, quiet), apertureKm);
    return new Location(plane, times, locator.search());
  }

  private List<Location.Trial> search() {
    double ring = Math.log(FARTHEST_KM / NEAREST_KM) / RINGS;
    double sector = 2 * Math.PI / SECTORS;
    double layer = Math.sqrt(DEEPEST_KM) / LAYERS;
    for (int r = 0; r < RINGS; r++) {
      for (int s = 0; s < SECTORS; s++) {
        for (int l = 0; l < LAYERS; l++) {
          add(Math.log(NEAREST_KM) + (r + 0.5) * ring, s * sector, (l + 0.5) * layer, 1);
        }
      }
    }
    for (int split = 0; split < SPLITS; split++) {
      Cell cell = cells.remove();
      double step = cell.scale() / 4;
      for (int corner = 0; corner < 8; corner++) {
        add(
            cell.logKm() + ring * ((corner & 1) == 0 ? -step : step),
            cell.azimuthRad() + sector * ((corner & 2) == 0 ? -step : step),
            cell.rootDepth() + layer * ((corner & 4) == 0 ? -step : step),
            cell.scale() / 2);
      }
    }
    return cells.stream().map(Cell::trial).toList();
  }

  private void add(double logKm, double azimuthRad, double rootDepth, double scale) {
    double km = Math.exp(logKm);
    double depthKm = rootDepth * rootDepth;
    Plane.Point epicentre = Plane.Point.towards(azimuthRad, km);
    // Seen from far outside the network, even a large cell changes the onsets' differences little.
    double blurS = BLUR_S_PER_KM * scale * Math.min(apertureKm, km + depthKm);
    Likelihood.Fit fit = likelihood.at(epicentre, depthKm, blurS);
    double weight = fit.likelihood() * scale * scale * scale;
    cells.add(
        new Cell(
            logKm,
            azimuthRad,
            rootDepth,
            scale,
            new Location.Trial(epicentre, depthKm, fit.originS(), weight)));
  }
}
