package org.quakebrake.core.synthetic;

import java.time.Instant;

/** Something that moves the ground at a station, or makes its sensor say so. */
public sealed interface Disturbance
    permits Quake,
        Quake.Radiating,
        RuptureWaves,
        Disturbance.Knock,
        Disturbance.Spike,
        Disturbance.Step,
        Disturbance.PassingTrain {
  /** Adds this disturbance's part to a stretch of one station's samples. */
  void addTo(SampleBlock stretch);

  /** A blow near the sensor: it rings at a high pitch and dies within a quarter of a second. */
  record Knock(String station, Instant at, double peakGal) implements Disturbance {
    private static final double RING_HZ = 34;
    private static final double DECAY_S = 0.06;

    @Override
    public void addTo(SampleBlock stretch) {
      double hertz = Math.min(RING_HZ, 0.4 * stretch.rateHz());
      stretch.during(
          station,
          at,
          12 * DECAY_S,
          (sample, t) -> {
            double gal = peakGal * Math.exp(-t / DECAY_S) * Math.sin(2 * Math.PI * hertz * t);
            stretch.add(sample, gal, 0.5 * gal, -0.4 * gal);
          });
    }
  }

  /** One wrong sample on every channel, as lightning causes. */
  record Spike(String station, Instant at, double gal) implements Disturbance {
    @Override
    public void addTo(SampleBlock stretch) {
      stretch.during(
          station, at, 1 / stretch.rateHz(), (sample, t) -> stretch.add(sample, gal, gal, gal));
    }
  }

  /** A lasting jump of every channel's offset, as when the sensor is tilted. */
  record Step(String station, Instant at, double gal) implements Disturbance {
    @Override
    public void addTo(SampleBlock stretch) {
      stretch.during(
          station, at, Double.POSITIVE_INFINITY, (sample, t) -> stretch.add(sample, gal, gal, gal));
    }
  }

  /** Vibration that swells and fades over {@code seconds}, mostly above 20 Hz. */
  record PassingTrain(String station, Instant at, double seconds, double peakGal)
      implements Disturbance {
    /** Each octave's share of the peak, as a root mean square. */
    private static final double[] SPECTRUM = {0, 0, 0, 0.001, 0.004, 0.015, 0.08, 0.3};

    @Override
    public void addTo(SampleBlock stretch) {
      Octaves octaves = stretch.octaves(at.hashCode());
      stretch.during(
          station,
          at,
          seconds,
          (sample, t) -> {
            double swell = peakGal * Math.pow(Math.sin(Math.PI * t / seconds), 2);
            stretch.add(
                sample,
                swell * octaves.mix(SPECTRUM, 0, t),
                0.7 * swell * octaves.mix(SPECTRUM, 1, t),
                0.7 * swell * octaves.mix(SPECTRUM, 2, t));
          });
    }
  }
}
