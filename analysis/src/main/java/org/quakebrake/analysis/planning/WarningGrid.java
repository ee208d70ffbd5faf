package org.quakebrake.analysis.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.synthetic.RupturePlane;

/**
 * The warning by where an earthquake starts: for one of a set size in each cell, with no scatter,
 * at the segment nearest to it.
 *
 * @param leadS row by row; not a number where that segment stays under its limit
 */
public record WarningGrid(PlanArea area, double[] leadS) {
  public static final double MAGNITUDE = 7.5;
  public static final double DEPTH_KM = 30;

  private static final double MARGIN_KM = 220;
  private static final double FINEST_KM = 10;
  private static final double MOST_CELLS_A_SIDE = 90;

  static WarningGrid of(QuickNetwork network, Settings settings) {
    List<Position> track = PlannedSegment.track(network.segments());
    PlanArea finest = PlanArea.around(track, MARGIN_KM, FINEST_KM);
    double coarser = Math.max(finest.rows(), finest.columns()) / MOST_CELLS_A_SIDE;
    PlanArea area = PlanArea.around(track, MARGIN_KM, FINEST_KM * Math.max(1, coarser));
    GroundMotion motion = new GroundMotion(settings);
    double[] leadS = new double[area.rows() * area.columns()];
    for (int cell = 0; cell < leadS.length; cell++) {
      Position epicentre = area.centre(cell / area.columns(), cell % area.columns());
      UnitVector from = UnitVector.of(epicentre);
      PlannedSegment nearest =
          Collections.min(
              network.segments(),
              Comparator.comparingDouble(
                  segment ->
                      segment.places().stream()
                          .mapToDouble(place -> place.vector().chordKm(from))
                          .min()
                          .orElseThrow()));
      RupturePlane fault =
          new Scenario(MAGNITUDE, epicentre, DEPTH_KM, null)
              .broadsideTo(PlannedSegment.track(List.of(nearest)))
              .fault();
      leadS[cell] =
          network
              .respond(
                  new DrawnEarthquake(0, 0, fault, DrawnEarthquake.Luck.NONE, motion),
                  List.of(nearest))
              .stream()
              .filter(stop -> stop.exposure().strong())
              .mapToDouble(QuickNetwork.Stop::leadS)
              .findFirst()
              .orElse(Double.NaN);
    }
    return new WarningGrid(area, leadS);
  }
}
