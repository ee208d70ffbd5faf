package org.quakebrake.core.synthetic;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.TravelTimes;

/**
 * A made-up earthquake. Its waves arrive as the default wave speeds say; their peaks, their spectra
 * and the growth of P follow regressions on K-NET records.
 */
public record Quake(Instant origin, Position epicentre, double depthKm, double magnitude)
    implements Disturbance {
  private static final TravelTimes TIMES = new TravelTimes(Settings.defaults());

  /** Its own coefficients, so that a new calibration changes no made-up earthquake. */
  private static final ShakingModel SHAKING =
      new ShakingModel(
          Settings.defaults()
              .with(
                  "made-up earthquakes",
                  Map.of(
                      NetworkSettings.SHAKING_INTERCEPT.key(), "-0.67503",
                      NetworkSettings.SHAKING_MAGNITUDE.key(), "0.69303",
                      NetworkSettings.SHAKING_DEPTH.key(), "0.00708",
                      NetworkSettings.SHAKING_ABSORPTION.key(), "0.00362",
                      ShakingSettings.NEAR_SPREADING.key(), "0")));

  /** For each octave: the logarithm of horizontal S at magnitude 5 and 50 km, and its slopes. */
  private static final double[] S_LEVEL = {-1.75, -1.18, -0.63, -0.14, 0.2, 0.31, 0.08, -0.39};

  private static final double[] PER_MAGNITUDE = {0.79, 0.73, 0.65, 0.59, 0.52, 0.46, 0.45, 0.45};
  private static final double[] PER_DECADE = {-0.5, -0.5, -0.5, -0.55, -0.66, -0.75, -0.95, -1.15};

  /** Vertical P over horizontal S, in each octave. */
  private static final double[] P_OVER_S = {0.12, 0.13, 0.12, 0.12, 0.15, 0.25, 0.5, 0.75};

  /** The peak of the horizontal vector over one component's root mean square. */
  private static final double PEAK_FACTOR = 2.7;

  static final double RADIAL_OVER_VERTICAL_P = 0.45;
  static final double SCATTERED_OVER_VERTICAL_P = 0.6;
  static final double SCATTERING_S = 1.2;
  static final double VERTICAL_OVER_HORIZONTAL_S = 0.4;
  private static final double CODA_SHARE = 0.15;

  public Instant pArrival(Position place) {
    return Seconds.after(origin, TIMES.p(epicentre.distanceKm(place), depthKm));
  }

  public Instant sArrival(Position place) {
    return Seconds.after(origin, TIMES.s(epicentre.distanceKm(place), depthKm));
  }

  /** The alarm acceleration that it is made to reach at a place, give or take a third. */
  public double peakGal(Position place) {
    return SHAKING.peakGal(magnitude, depthKm, epicentre.distanceKm(place));
  }

  /**
   * This earthquake with stronger or weaker P and S waves. A fault sends its strongest P where it
   * sends its weakest S, and an explosion sends no S at all.
   */
  public Disturbance radiating(double pGain, double sGain) {
    return new Radiating(this, pGain, sGain);
  }

  record Radiating(Quake quake, double pGain, double sGain) implements Disturbance {
    @Override
    public void addTo(SampleBlock stretch) {
      quake.addTo(stretch, pGain, sGain);
    }
  }

  @Override
  public void addTo(SampleBlock stretch) {
    addTo(stretch, 1, 1);
  }

  private void addTo(SampleBlock stretch, double pGain, double sGain) {
    Position place = stretch.station().position();
    double km = epicentre.distanceKm(place);
    double straightKm = Math.max(3, Math.hypot(km, depthKm));
    double travelS = TIMES.p(km, depthKm);
    double lagS = TIMES.s(km, depthKm) - travelS;
    double strongS = 1.5 + Math.pow(10, 0.5 * magnitude - 2.5) + 0.02 * straightKm;
    double codaS = Math.min(40, 4 + 1.5 * strongS);
    double lastsS = lagS + 3 * strongS + 8 * codaS;
    Instant onset = Seconds.after(origin, travelS);
    if (!stretch.overlaps(onset, lastsS)) {
      return;
    }
    double[] sSpectrum = sSpectrum(magnitude, straightKm, stretch.siteGain() * peakGal(place));
    double[] pSpectrum = new double[Octaves.COUNT];
    Arrays.setAll(pSpectrum, octave -> pGain * sSpectrum[octave] * P_OVER_S[octave]);
    // All earthquakes begin alike, and the larger ones keep growing for longer.
    double riseS = 1.5 * Math.pow(10, 0.3 * (magnitude - 5)) * Math.pow(straightKm / 50, 0.4);
    double risePower = Math.max(0.35, Math.min(1.1, 0.6 + 0.2 * (magnitude - 5)));
    double away = Math.toRadians(place.azimuthDeg(epicentre) + 180);
    double radial = RADIAL_OVER_VERTICAL_P * Math.sqrt(km / straightKm);
    double north = radial * Math.cos(away);
    double east = radial * Math.sin(away);
    // The waves depend on the place and size alone, so an earthquake sounds the same at any time.
    Octaves waves = stretch.octaves(Double.hashCode(magnitude));
    stretch.during(
        stretch.station().id(),
        onset,
        lastsS,
        (sample, t) -> {
          double afterS = t - lagS;
          double p =
              (t < riseS
                      ? Math.pow(t / riseS, risePower)
                      : Math.max(0.5, 1 - 0.05 * (t / riseS - 1)))
                  * (afterS > 0 ? Math.exp(-afterS / strongS) : 1);
          double up = p * waves.mix(pSpectrum, 0, t);
          double scattered =
              p * SCATTERED_OVER_VERTICAL_P * Math.min(1, t * t / (SCATTERING_S * SCATTERING_S));
          stretch.add(
              sample,
              up,
              north * up + scattered * waves.mix(pSpectrum, 1, t),
              east * up + scattered * waves.mix(pSpectrum, 2, t));
          if (afterS > 0) {
            double s = sGain * sEnvelope(afterS, strongS, codaS);
            stretch.add(
                sample,
                VERTICAL_OVER_HORIZONTAL_S * s * waves.mix(sSpectrum, 0, afterS),
                s * waves.mix(sSpectrum, 1, afterS),
                s * waves.mix(sSpectrum, 2, afterS));
          }
        });
  }

  private static double sEnvelope(double afterS, double strongS, double codaS) {
    double phase = afterS / (0.3 * strongS);
    return (1 - CODA_SHARE) * Math.sqrt(phase * Math.exp(1 - phase))
        + CODA_SHARE * Math.min(1, phase) * Math.exp(-afterS / codaS);
  }

  /**
   * Each octave's amplitude, scaled so that what passes the 5 Hz alarm filter has the given peak.
   */
  static double[] sSpectrum(double magnitude, double straightKm, double peakGal) {
    double[] spectrum = new double[Octaves.COUNT];
    double passed = 0;
    for (int octave = 0; octave < spectrum.length; octave++) {
      spectrum[octave] =
          Math.pow(
              10,
              S_LEVEL[octave]
                  + PER_MAGNITUDE[octave] * (magnitude - 5)
                  + PER_DECADE[octave] * Math.log10(straightKm / 50));
      passed += spectrum[octave] * spectrum[octave] / (1 + Math.pow(Octaves.hertz(octave) / 5, 4));
    }
    double scale = peakGal / PEAK_FACTOR / Math.sqrt(passed);
    return Arrays.stream(spectrum).map(amplitude -> amplitude * scale).toArray();
  }
}
