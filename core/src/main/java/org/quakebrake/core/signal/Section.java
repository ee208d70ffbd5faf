package org.quakebrake.core.signal;

/** The design of a second-order filter: (b0 + b1·z⁻¹ + b2·z⁻²) / (1 + a1·z⁻¹ + a2·z⁻²). */
public record Section(double b0, double b1, double b2, double a1, double a2) {
  /** A corner is kept below this share of the rate, so that slow sensors still get a filter. */
  private static final double HIGHEST_CORNER = 0.45;

  /** A Butterworth low-pass. */
  static Section lowPass(double cornerHz, double rateHz) {
    double warp = warp(cornerHz, rateHz);
    return butterworth(warp, warp * warp, 2 * warp * warp);
  }

  /** A Butterworth high-pass. */
  public static Section highPass(double cornerHz, double rateHz) {
    return butterworth(warp(cornerHz, rateHz), 1, -2);
  }

  /** From ground acceleration to the relative velocity of a damped pendulum. */
  static Section pendulumVelocity(double naturalHz, double damping, double rateHz) {
    double omega = 2 * Math.PI * naturalHz;
    double warp = Math.tan(omega / rateHz / 2);
    double a0 = 1 + 2 * damping * warp + warp * warp;
    double gain = warp / omega / a0;
    return new Section(
        gain, 0, -gain, 2 * (warp * warp - 1) / a0, (1 - 2 * damping * warp + warp * warp) / a0);
  }

  /** Integrates above the corner, and forgets what is slower. */
  public static Section integrator(double cornerHz, double rateHz) {
    return pendulumVelocity(cornerHz, Math.sqrt(0.5), rateHz);
  }

  /** Integrates twice above the corner, and forgets what is slower. */
  public static Section doubleIntegrator(double cornerHz, double rateHz) {
    double omega = 2 * rateHz * Math.tan(Math.PI * cornerHz / rateHz);
    return lowPass(cornerHz, rateHz).times(1 / (omega * omega));
  }

  /** The factor by which a sine wave is amplified. */
  double gainAt(double hz, double rateHz) {
    double angle = 2 * Math.PI * hz / rateHz;
    return magnitude(b0, b1, b2, angle) / magnitude(1, a1, a2, angle);
  }

  Section times(double gain) {
    return new Section(b0 * gain, b1 * gain, b2 * gain, a1, a2);
  }

  private static double magnitude(double c0, double c1, double c2, double angle) {
    return Math.hypot(c1 + (c0 + c2) * Math.cos(angle), (c0 - c2) * Math.sin(angle));
  }

  private static double warp(double cornerHz, double rateHz) {
    return Math.tan(Math.PI * Math.min(cornerHz / rateHz, HIGHEST_CORNER));
  }

  /** The bilinear transform of Butterworth's two poles, under a symmetric numerator. */
  private static Section butterworth(double warp, double outer, double middle) {
    double damped = Math.sqrt(2) * warp;
    double a0 = 1 + damped + warp * warp;
    return new Section(
        outer / a0,
        middle / a0,
        outer / a0,
        2 * (warp * warp - 1) / a0,
        (1 - damped + warp * warp) / a0);
  }
}
