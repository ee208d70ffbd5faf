package org.quakebrake.core.source;

import java.time.Instant;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Shaking;

/** When an earthquake's waves reach a place, and how hard they shake it. */
public final class ShakingModel {
  /** The limit that the damage line is drawn for. */
  private static final double LINE_GAL = 40;

  private final Settings settings;
  private final TravelTimes times;
  private final GroundMotion motion;

  public ShakingModel(Settings settings) {
    this.settings = settings;
    this.times = new TravelTimes(settings);
    this.motion = new GroundMotion(settings);
  }

  /**
   * How far from the epicentre trains are stopped, widened by the epicentre's uncertainty; 0 for
   * nowhere. A lower limit counts as a larger earthquake, by the growth of shaking with magnitude.
   */
  public double damageRadiusKm(SourceEstimate source, double limitGal) {
    double magnitude =
        source.magnitude()
            + Math.log10(LINE_GAL / limitGal) / settings.get(NetworkSettings.SHAKING_MAGNITUDE);
    double doubt =
        Math.max(0, source.magnitudeUncertainty() - settings.get(NetworkSettings.MAGNITUDE_ERROR));
    if (magnitude - settings.get(NetworkSettings.DAMAGE_DOUBT) * doubt
        < settings.get(NetworkSettings.DAMAGE_LEAST_MAGNITUDE)) {
      return 0;
    }
    double lineKm =
        Math.pow(
            10,
            settings.get(NetworkSettings.DAMAGE_SLOPE) * magnitude
                + settings.get(NetworkSettings.DAMAGE_INTERCEPT));
    return Math.min(lineKm, settings.get(NetworkSettings.DAMAGE_MOST_KM))
        + settings.get(NetworkSettings.DAMAGE_WIDENING) * source.uncertaintyKm();
  }

  /** The median peak of the alarm acceleration. Single sites differ from it by a factor of two. */
  public double peakGal(SourceEstimate source, double epicentralKm) {
    return peakGal(source.magnitude(), source.depthKm(), epicentralKm);
  }

  /** The same for a source that is known. */
  public double peakGal(double magnitude, double depthKm, double epicentralKm) {
    return Math.pow(10, motion.logGal(magnitude, depthKm, epicentralKm));
  }

  public Instant pArrival(SourceEstimate source, double epicentralKm) {
    return Seconds.after(source.origin(), times.p(epicentralKm, source.depthKm()));
  }

  public Instant sArrival(SourceEstimate source, double epicentralKm) {
    return Seconds.after(source.origin(), times.s(epicentralKm, source.depthKm()));
  }

  /** When S arrives if it is slow and the epicentre is a standard error farther away. */
  public Instant latestSArrival(SourceEstimate source, double epicentralKm) {
    return Seconds.after(
        source.origin(), times.slowestS(epicentralKm + source.uncertaintyKm(), source.depthKm()));
  }

  public double pFrontKm(SourceEstimate source, Instant time) {
    return times.pFrontKm(Seconds.between(source.origin(), time), source.depthKm());
  }

  public double sFrontKm(SourceEstimate source, Instant time) {
    return times.pFrontKm(Seconds.between(source.origin(), time) / times.ratio(), source.depthKm());
  }

  /** The shaking that a station's measurement predicts {@code km} away, whatever its source. */
  public double carriedGal(Shaking measured, double km) {
    return km > carryKm()
        ? 0
        : measured.gal() * Math.pow(0.5, km / settings.get(NetworkSettings.CARRY_HALVING_KM));
  }

  public double carryKm() {
    return settings.get(NetworkSettings.CARRY_KM);
  }
}
