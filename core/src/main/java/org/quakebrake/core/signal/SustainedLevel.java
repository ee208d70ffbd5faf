package org.quakebrake.core.signal;

import java.util.Arrays;

/** The level that a stream has exceeded for JMA's 0.3 s in all: a min-heap of its top samples. */
final class SustainedLevel {
  private final double[] heap;

  SustainedLevel(double rateHz) {
    heap = new double[JmaIntensity.samplesCounted(rateHz)];
  }

  void add(double value) {
    if (value <= heap[0]) {
      return;
    }
    int place = 0;
    for (int child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= value) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = value;
  }

  /** The level, or 0 until 0.3 s have passed. */
  double level() {
    return heap[0];
  }

  void reset() {
    Arrays.fill(heap, 0);
  }
}
