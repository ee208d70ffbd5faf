package org.quakebrake.core.signal;

/** The design of a filter of two sections, which runs in floating point or on integers alone. */
public record FourthOrder(Section first, Section second) {
  private static final double ALARM_LOW_HZ = 0.05;
  private static final double ALARM_HIGH_HZ = 5;

  /** Where the live intensity filter has exactly the gain of JMA's curve. */
  private static final double INTENSITY_ANCHOR_HZ = 1.5;

  /** Second-order Butterworth filters at both ends of a band. */
  public static FourthOrder band(double lowHz, double highHz, double rateHz) {
    return new FourthOrder(Section.highPass(lowHz, rateHz), Section.lowPass(highHz, rateHz));
  }

  /** The filter behind the alarm acceleration. */
  public static FourthOrder alarm(double rateHz) {
    return band(ALARM_LOW_HZ, ALARM_HIGH_HZ, rateHz);
  }

  /**
   * A recursive stand-in for JMA's intensity curve. Its analogue prototype, with zeros at 0 and
   * 1.686 Hz, was fitted to the curve within 2% from 0.15 to 15 Hz. Poles and zeros are mapped by z
   * = exp(s/rate), which is stable at every rate.
   */
  public static FourthOrder intensity(double rateHz) {
    double zero = pole(1.686, rateHz);
    double angle = 2 * Math.PI * 0.5869 / rateHz;
    double damping = 0.7527;
    double radius = Math.exp(-damping * angle);
    double turn = Math.cos(angle * Math.sqrt(1 - damping * damping));
    Section slow = new Section(1, -1 - zero, zero, -2 * radius * turn, radius * radius);
    double lower = pole(5.308, rateHz);
    double upper = pole(13.39, rateHz);
    // This zero takes back most of the gain that the mapping adds near half the rate.
    Section fast = new Section(1, 0.25, 0, -lower - upper, lower * upper);
    double gain =
        slow.gainAt(INTENSITY_ANCHOR_HZ, rateHz) * fast.gainAt(INTENSITY_ANCHOR_HZ, rateHz);
    return new FourthOrder(slow, fast.times(JmaIntensity.weight(INTENSITY_ANCHOR_HZ) / gain));
  }

  public Filter floating() {
    return new Floating(new Biquad(first), new Biquad(second));
  }

  public IntegerFilter integer() {
    return new IntegerFilter(this);
  }

  private static double pole(double hz, double rateHz) {
    return Math.exp(-2 * Math.PI * hz / rateHz);
  }

  private record Floating(Biquad first, Biquad second) implements Filter {
    @Override
    public double next(double sample) {
      return second.next(first.next(sample));
    }
  }
}
