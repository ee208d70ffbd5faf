package org.quakebrake.core.verification;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.quakebrake.core.verification.world.Episode.BadNetwork;
import org.quakebrake.core.verification.world.Storyline;

/** The deciding node's queue. A message waits in it for as long as no engine takes it. */
final class SimulatedBroker {
  private record Waiting(long dueMs, long number, Runnable delivery) {}

  private final PriorityQueue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Waiting::dueMs).thenComparingLong(Waiting::number));
  private final List<BadNetwork> troubles;
  private final SplittableRandom random;
  private long posted;

  SimulatedBroker(Storyline story) {
    troubles = story.all(BadNetwork.class);
    random = new SplittableRandom(story.seed());
  }

  void post(long ms, Runnable delivery) {
    for (BadNetwork trouble : troubles) {
      if (ms >= trouble.ms() && ms < trouble.ms() + trouble.seconds() * 1000L) {
        int copies =
            random.nextDouble() < trouble.loss()
                ? 0
                : random.nextDouble() < trouble.repeats() ? 2 : 1;
        for (; copies > 0; copies--) {
          queue.add(
              new Waiting(ms + random.nextInt(trouble.mostDelayMs() + 1), posted++, delivery));
        }
        return;
      }
    }
    queue.add(new Waiting(ms, posted++, delivery));
  }

  void deliver(long ms) {
    while (!queue.isEmpty() && queue.peek().dueMs() <= ms) {
      queue.remove().delivery().run();
    }
  }
}
