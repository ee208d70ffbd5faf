package org.quakebrake.core.detection;

/**
 * How large a wave has grown since its onset. All but the last are of the vertical.
 *
 * @param start the first half second
 * @param windowS how much of the wave counts as P
 * @param sharpness B of the first 1.25 s in the envelope's band, less the background, in gal/s
 * @param growth the peak acceleration of the first 3 s over that of the first 1.5 s; near 1 for a
 *     faint wave
 * @param velocitySlope B of the velocity's envelope, in cm/s²
 * @param meanGal the mean acceleration within the window
 * @param displacementCm the peak displacement within the window
 * @param vmaxCm the peak displacement within the time set for the published formulas
 * @param peakGal the peak acceleration below 5 Hz, S included. While a train passes, it and the
 *     peak velocity are scaled up from the band below 3 Hz.
 * @param peakKine the peak velocity, S included
 * @param horizontalJump the horizontal peak of the first 3 s over that of their first half. It is
 *     large where S has already arrived.
 */
public record WaveSize(
    Start start,
    double windowS,
    double sharpness,
    double growth,
    double velocitySlope,
    double meanGal,
    double displacementCm,
    double vmaxCm,
    double peakGal,
    double peakKine,
    double horizontalJump) {

  /**
   * The first half second of the vertical.
   *
   * @param slopeC C of V = C·t, below 5 Hz, in gal/s
   */
  public record Start(double slopeC, double meanGal, double meanKine) {}
}
