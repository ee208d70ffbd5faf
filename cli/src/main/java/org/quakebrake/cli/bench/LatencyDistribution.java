package org.quakebrake.cli.bench;

import java.time.Duration;
import org.HdrHistogram.Histogram;

/** A distribution of delays. */
final class LatencyDistribution {
  private final Histogram micros = new Histogram(3);

  void add(Duration delay) {
    micros.recordValue(Math.max(0, delay.toNanos() / 1000));
  }

  long count() {
    return micros.getTotalCount();
  }

  /** NaN, which meets no target, if nothing was measured. */
  double ms(double percentile) {
    return count() == 0 ? Double.NaN : micros.getValueAtPercentile(percentile) / 1000.0;
  }
}
