package org.quakebrake.core.detection;

import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Biquad;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.FourthOrder;
import org.quakebrake.core.signal.Section;

/** The frequency bands that detection listens to, designed once for a station's rate. */
final class Bands {
  private static final double DRIFT_HZ = 0.3;
  private static final double LOW_CORNER_HZ = 7;
  private static final double SLOW_CORNER_HZ = 3.5;
  private static final double DISPLACEMENT_HZ = 0.15;

  private final FourthOrder wide;
  private final FourthOrder low;
  private final FourthOrder slow;
  private final FourthOrder envelope;
  private final FourthOrder shear;
  private final FourthOrder direction;
  private final FourthOrder velocity;
  private final FourthOrder displacement;
  private final Section unslow;

  Bands(Settings settings, double rateHz) {
    wide = FourthOrder.band(2, 20, rateHz);
    low = FourthOrder.band(DRIFT_HZ, LOW_CORNER_HZ, rateHz);
    slow = FourthOrder.band(DRIFT_HZ, SLOW_CORNER_HZ, rateHz);
    envelope =
        FourthOrder.band(
            settings.get(EstimateSettings.ENVELOPE_LOW_HZ),
            settings.get(EstimateSettings.ENVELOPE_HIGH_HZ),
            rateHz);
    shear = FourthOrder.band(2, 8, rateHz);
    direction = FourthOrder.band(1, 5, rateHz);
    velocity = new FourthOrder(low.first(), Section.integrator(DRIFT_HZ, rateHz));
    displacement =
        new FourthOrder(
            Section.highPass(DISPLACEMENT_HZ, rateHz),
            Section.doubleIntegrator(DISPLACEMENT_HZ, rateHz));
    unslow = Section.highPass(0.7, rateHz);
  }

  /** 2 to 20 Hz, where a P wave stands out best. */
  Filter wide() {
    return wide.floating();
  }

  /** Up to about 5 Hz, with a steep edge: what harms a train. */
  Filter low() {
    return Steep.of(low);
  }

  /** Up to about 3 Hz, with a steep edge: what a train hardly makes. */
  Filter slow() {
    return Steep.of(slow);
  }

  /** Everything but the offset and the slowest motion. */
  Filter open() {
    return new Biquad(unslow);
  }

  Filter envelope() {
    return envelope.floating();
  }

  /** 2 to 8 Hz, where S stands out best. */
  Filter shear() {
    return shear.floating();
  }

  /** 1 to 5 Hz, for the published direction windows. */
  Filter direction() {
    return direction.floating();
  }

  /** From gal to cm/s, above 0.3 Hz. */
  Filter velocity() {
    return velocity.floating();
  }

  /** From gal to cm, above 0.15 Hz. */
  Filter displacement() {
    return displacement.floating();
  }

  private record Steep(Biquad highPass, Biquad lowPass, Biquad again) implements Filter {
    static Steep of(FourthOrder band) {
      return new Steep(
          new Biquad(band.first()), new Biquad(band.second()), new Biquad(band.second()));
    }

    @Override
    public double next(double sample) {
      return again.next(lowPass.next(highPass.next(sample)));
    }
  }
}
