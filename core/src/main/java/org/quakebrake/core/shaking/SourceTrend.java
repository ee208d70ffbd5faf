package org.quakebrake.core.shaking;

import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.SourceEstimate;

/**
 * What a source predicts at any place, and the ways in which the whole earthquake may depart from
 * that. Each way is a term, scaled to one standard deviation of it.
 */
final class SourceTrend {
  /** Stronger everywhere; fading faster; lying more to the east, or north; misleading P waves. */
  static final int TERMS = 5;

  static final int P_WAVE_TERM = 4;

  /** How much the decay with distance differs between earthquakes, as a share of itself. */
  private static final double DECAY_SCATTER = 0.3;

  /** The distance at which a change of the decay changes nothing. */
  private static final double PIVOT_KM = 60;

  /** Above an uncertain epicentre, the true one is about this share of the uncertainty away. */
  private static final double BLUR = 0.7;

  /** Past this, more doubt about a magnitude only says that the rupture may not have ended. */
  private static final double MOST_MAGNITUDE_ERROR = 0.5;

  private final SourceEstimate source;
  private final FaultLine fault;
  private final GroundMotion motion;
  private final UnitVector centre;
  private final UnitVector east;
  private final UnitVector north;
  private final double strikeEast;
  private final double strikeNorth;
  private final double level;
  private final double saturationKm;
  private final double pivotDecay;
  private final double belowSquared;
  private final double eventScatter;
  private final double shiftKm;

  SourceTrend(TrackGrid grid, SourceEstimate source, FaultLine fault) {
    this.source = source;
    this.fault = fault;
    motion = grid.motion();
    centre = UnitVector.of(source.epicentre());
    double quarterKm = Math.PI / 2 * Position.EARTH_RADIUS_KM;
    north = UnitVector.of(source.epicentre().moved(0, quarterKm));
    east = UnitVector.of(source.epicentre().moved(90, quarterKm));
    strikeEast = Math.sin(Math.toRadians(fault.strikeDeg()));
    strikeNorth = Math.cos(Math.toRadians(fault.strikeDeg()));
    level = motion.level(source.magnitude(), source.depthKm());
    saturationKm = GroundMotion.saturationKm(source.magnitude());
    pivotDecay = motion.decay(Math.hypot(PIVOT_KM, source.depthKm()), saturationKm);
    belowSquared = Math.pow(source.depthKm(), 2) + Math.pow(BLUR * source.uncertaintyKm(), 2);
    eventScatter =
        Math.hypot(
            grid.settings().get(ShakingSettings.EVENT_SCATTER),
            motion.perMagnitude() * Math.min(source.magnitudeUncertainty(), MOST_MAGNITUDE_ERROR));
    // The part of the fault that has not been found may lie on any side.
    double unfoundKm = Math.max(0, FaultLine.usualKm(source.magnitude()) - fault.lengthKm());
    shiftKm = Math.hypot(source.uncertaintyKm() / Math.sqrt(2), Math.min(unfoundKm, 200) / 4);
  }

  SourceEstimate source() {
    return source;
  }

  FaultLine fault() {
    return fault;
  }

  double epicentralKm(GroundPoint point) {
    return centre.chordKm(point.place());
  }

  double predict(GroundPoint point) {
    return predict(point, new double[TERMS]);
  }

  /** The median at a place, with its ground's gain. It fills in the place's {@code terms}. */
  double predict(GroundPoint point, double[] terms) {
    double eastward = east.dot(point.place());
    double northward = north.dot(point.place());
    double scale =
        epicentralKm(point)
            / Math.max(1e-9, Math.sqrt(eastward * eastward + northward * northward));
    double along = scale * (eastward * strikeEast + northward * strikeNorth);
    double onFault = Math.max(-fault.behindKm(), Math.min(fault.aheadKm(), along));
    double eastKm = scale * eastward - onFault * strikeEast;
    double northKm = scale * northward - onFault * strikeNorth;
    // Seen from the far side of the earth, a place has no direction.
    double surfaceSquared =
        centre.dot(point.place()) > 0
            ? eastKm * eastKm + northKm * northKm
            : Math.pow(epicentralKm(point), 2);
    double straightKm = Math.max(1, Math.sqrt(surfaceSquared + belowSquared));
    double decay = motion.decay(straightKm, saturationKm);
    double perKmNearer =
        motion.decayPerKm(straightKm, saturationKm) * Math.min(shiftKm, straightKm) / straightKm;
    terms[0] = eventScatter;
    terms[1] = DECAY_SCATTER * Math.max(-2, pivotDecay - decay);
    terms[2] = perKmNearer * eastKm;
    terms[3] = perKmNearer * northKm;
    terms[P_WAVE_TERM] = 0;
    return level - decay + point.gain();
  }
}
