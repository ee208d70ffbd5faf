package org.quakebrake.core.synthetic;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.TravelTimes;
import org.quakebrake.core.station.Station;

/**
 * What one station records of a breaking fault. Each patch sends its own S wave, so the shaking
 * lasts as long as the rupture does, and is strongest when the nearest part breaks. The spectra are
 * those of a {@link Quake}. Immutable.
 */
public final class RuptureWaves implements Disturbance {
  private static final double STEP_S = 0.2;

  /** Vertical P over horizontal S in each octave, such that P foretells S as in real records. */
  private static final double[] P_OVER_S = {0.1, 0.1, 0.13, 0.19, 0.26, 0.36, 0.55, 0.75};

  /** The coda gains on the direct waves up to this distance. */
  private static final double SCATTERED_KM = 120;

  /**
   * How the waves come out at one station.
   *
   * @param peakGal the alarm acceleration that they are made to reach, give or take a fifth
   * @param pGain how much stronger than usual P is beside S
   * @param turnDeg by how much the first motion misses the direction of the source
   * @param lateS how much later than the wave speeds say they arrive
   * @param seed chooses the waveform
   */
  public record Reception(double peakGal, double pGain, double turnDeg, double lateS, long seed) {}

  private final String station;
  private final long seed;
  private final Instant onset;
  private final double lagS;
  private final double strongS;
  private final double codaS;
  private final double codaShare;
  private final double riseS;
  private final double risePower;
  private final double north;
  private final double east;
  private final double[] sSpectrum;
  private final double[] pSpectrum = new double[Octaves.COUNT];

  /** The sizes of S and of P, from 0 to 1, at each step after the onset. */
  private final float[] sEnvelope;

  private final float[] pEnvelope;

  public RuptureWaves(
      Instant origin,
      RupturePlane fault,
      Station at,
      Reception reception,
      TravelTimes times,
      GroundMotion motion) {
    Position place = at.position();
    double magnitude = fault.magnitude();
    double km = fault.epicentre().distanceKm(place);
    double straightKm = Math.max(3, Math.hypot(km, fault.depthKm()));
    double nearestKm =
        Math.max(3, Math.hypot(fault.nearestTo(place).distanceKm(place), fault.depthKm()));
    double travelS = times.p(km, fault.depthKm());
    station = at.id();
    seed = reception.seed();
    onset = Seconds.after(origin, travelS + reception.lateS());
    lagS = times.s(km, fault.depthKm()) - travelS;
    strongS = fault.pulseS(nearestKm);
    riseS = fault.riseS(straightKm);
    risePower = fault.risePower();
    codaS = Math.min(45, 4 + 1.5 * strongS + 0.06 * nearestKm);
    codaShare = 0.15 + 0.25 * Math.min(1, nearestKm / SCATTERED_KM);

    double away = Math.toRadians(place.azimuthDeg(fault.epicentre()) + 180 + reception.turnDeg());
    double radial = Quake.RADIAL_OVER_VERTICAL_P * Math.sqrt(km / straightKm);
    north = radial * Math.cos(away);
    east = radial * Math.sin(away);

    int steps = (int) ((lagS + 2 * fault.ruptureS() + 3 * strongS + 8 * codaS) / STEP_S) + 2;
    sEnvelope = new float[steps];
    pEnvelope = new float[steps];
    sumPatches(fault, place, travelS, times, motion);
    sSpectrum = Quake.sSpectrum(magnitude, nearestKm, reception.peakGal() / chanceOfHigherPeaks());
    Arrays.setAll(pSpectrum, band -> reception.pGain() * sSpectrum[band] * P_OVER_S[band]);
  }

  public Instant pArrival() {
    return onset;
  }

  /** When the shaking falls for good under a tenth of its peak. */
  public Instant faded() {
    int last = sEnvelope.length - 1;
    while (last > 0 && sEnvelope[last] < 0.1) {
      last--;
    }
    return Seconds.after(onset, last * STEP_S);
  }

  @Override
  public void addTo(SampleBlock stretch) {
    double lastsS = (sEnvelope.length - 2) * STEP_S;
    if (!stretch.overlaps(onset, lastsS)) {
      return;
    }
    Octaves waves = stretch.octaves(seed);
    stretch.during(
        station,
        onset,
        lastsS,
        (sample, t) -> {
          double p = at(pEnvelope, t) * (t < riseS ? Math.pow(t / riseS, risePower) : 1);
          if (p > 1e-4) {
            double up = p * waves.mix(pSpectrum, 0, t);
            double scattered =
                p
                    * Quake.SCATTERED_OVER_VERTICAL_P
                    * Math.min(1, t * t / (Quake.SCATTERING_S * Quake.SCATTERING_S));
            stretch.add(
                sample,
                up,
                north * up + scattered * waves.mix(pSpectrum, 1, t),
                east * up + scattered * waves.mix(pSpectrum, 2, t));
          }
          if (t > lagS) {
            double s = at(sEnvelope, t);
            stretch.add(
                sample,
                Quake.VERTICAL_OVER_HORIZONTAL_S * s * waves.mix(sSpectrum, 0, t - lagS),
                s * waves.mix(sSpectrum, 1, t - lagS),
                s * waves.mix(sSpectrum, 2, t - lagS));
          }
        });
  }

  /** One patch's S wave and its coda. */
  private double pulse(double afterS) {
    double phase = afterS / (RupturePlane.PEAK_SHARE * strongS);
    return (1 - codaShare) * Math.sqrt(phase * Math.exp(1 - phase))
        + codaShare * Math.min(1, phase) * Math.exp(-afterS / codaS);
  }

  /** The patches' S waves add as energy. P is as strong as the nearest patch that it came from. */
  private void sumPatches(
      RupturePlane fault, Position place, double travelS, TravelTimes times, GroundMotion motion) {
    List<RupturePlane.Patch> patches = fault.patches();
    double saturationKm = GroundMotion.saturationKm(fault.magnitude());
    double depthKm = fault.depthKm();
    double least =
        patches.stream()
            .mapToDouble(patch -> Math.hypot(patch.place().distanceKm(place), depthKm))
            .map(straightKm -> motion.decay(straightKm, saturationKm))
            .min()
            .orElseThrow();
    double[] energy = new double[sEnvelope.length];
    for (RupturePlane.Patch patch : patches) {
      double km = patch.place().distanceKm(place);
      double size = Math.pow(10, least - motion.decay(Math.hypot(km, depthKm), saturationKm));
      double pS = patch.delayS() + times.p(km, depthKm) - travelS;
      double sS = Math.max(lagS, patch.delayS() + times.s(km, depthKm) - travelS);
      for (int step = 0; step < energy.length; step++) {
        double t = step * STEP_S;
        double grown = patch.delayS() == 0 ? 1 : Math.max(0, Math.min(1, (t - pS) / riseS));
        double fading = Math.max(0.5, Math.min(1, 1 - 0.05 * ((t - pS) / riseS - 1)));
        if (t > sS) {
          double s = size * pulse(t - sS);
          energy[step] += s * s;
          fading *= Math.exp((sS - t) / strongS);
        }
        pEnvelope[step] = (float) Math.max(pEnvelope[step], size * grown * fading);
      }
    }
    double most = Arrays.stream(energy).max().orElseThrow();
    for (int step = 0; step < energy.length; step++) {
      sEnvelope[step] = (float) Math.sqrt(energy[step] / most);
    }
  }

  /** Random waves of one power reach a higher peak the longer they last. */
  private double chanceOfHigherPeaks() {
    int strong = 0;
    for (float size : sEnvelope) {
      strong += size > 0.8 ? 1 : 0;
    }
    return Math.sqrt(Math.log(3 + 8 * strong * STEP_S) / Math.log(23));
  }

  private static double at(float[] envelope, double t) {
    int step = (int) (t / STEP_S);
    return envelope[step] + (t / STEP_S - step) * (envelope[step + 1] - envelope[step]);
  }
}
