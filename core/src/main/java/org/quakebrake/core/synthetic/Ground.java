package org.quakebrake.core.synthetic;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/**
 * Seeded background noise plus disturbances, at any station and time. The same moment always has
 * the same samples, however it is asked for. Immutable, so it may be shared between threads.
 */
public final class Ground {
  public static final double RATE_HZ = 100;
  private static final double NOISE_GAL = 0.01;
  private static final double HOME_NOISE_GAL = 0.5;

  private final long seed;
  private final List<Disturbance> disturbances;
  private final Map<String, Double> siteGains;

  /** Ground at rest. */
  public Ground(long seed) {
    this(seed, List.of(), Map.of());
  }

  private Ground(long seed, List<Disturbance> disturbances, Map<String, Double> siteGains) {
    this.seed = seed;
    this.disturbances = disturbances;
    this.siteGains = siteGains;
  }

  public Ground with(Disturbance... more) {
    return new Ground(
        seed, Stream.concat(disturbances.stream(), Stream.of(more)).toList(), siteGains);
  }

  /** Soft soil shakes a station harder than the average (a gain over 1), and rock less. */
  public Ground withSiteGain(String station, double gain) {
    Map<String, Double> gains = new HashMap<>(siteGains);
    gains.put(station, gain);
    return new Ground(seed, disturbances, gains);
  }

  /** A station's record at 100 Hz. */
  public Frame frame(Station station, Instant start, double seconds) {
    return frame(station, start, RATE_HZ, (int) Math.round(seconds * RATE_HZ));
  }

  public Frame frame(Station station, Instant start, double rateHz, int samples) {
    Frame frame =
        new Frame(
            station.id(),
            start,
            rateHz,
            new double[samples],
            new double[samples],
            new double[samples]);
    long stationSeed = Octaves.scramble(Octaves.scramble(seed) + station.id().hashCode());
    SampleBlock stretch =
        new SampleBlock(station, frame, stationSeed, siteGains.getOrDefault(station.id(), 1.0));
    double noiseGal = station.role() == Station.Role.HOME ? HOME_NOISE_GAL : NOISE_GAL;
    // The odd fraction keeps a start that lies between two samples from rounding either way.
    long first = (long) (Seconds.between(Instant.EPOCH, start) * rateHz + 0.437);
    for (int sample = 0; sample < samples; sample++) {
      long key = stationSeed + 3 * (first + sample);
      stretch.add(
          sample, noiseGal * normal(key), noiseGal * normal(key + 1), noiseGal * normal(key + 2));
    }
    disturbances.forEach(disturbance -> disturbance.addTo(stretch));
    return frame;
  }

  /** Near enough to a standard normal number: the sum of four uniform ones. */
  private static double normal(long key) {
    long bits = Octaves.scramble(key);
    long sum =
        (bits & 0xFFFF) + ((bits >>> 16) & 0xFFFF) + ((bits >>> 32) & 0xFFFF) + (bits >>> 48);
    return (sum / 65535.0 - 2) * Math.sqrt(3);
  }
}
