// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import org.shortlist.examples.internal.Clock;

/** Like machines or people with one queue, first come first served. */
final class Servers {
  private record Job(DoubleSupplier hours, Runnable then) {}

  private final Clock clock;
  private final Queue<Job> queue = new ArrayDeque<>();
  private int idle;

  Servers(Clock clock, int count) {
    this.clock = clock;
    this.idle = count;
  }

  /** Whether a new job would find no room in a buffer of so many places. */
  boolean isFull(int places) {
    return idle == 0 && queue.size() >= places;
  }

  /** Queues a job, whose length is asked for when it starts. */
  void serve(DoubleSupplier hours, Runnable then) {
    queue.add(new Job(hours, then));
    startNext();
  }

  private void startNext() {
    if (idle > 0 && !queue.isEmpty()) {
      Job job = queue.remove();
      idle--;
      clock.after(
          job.hours().getAsDouble(),
          () -> {
            idle++;
            startNext();
            job.then().run();
          });
    }
  }
}
