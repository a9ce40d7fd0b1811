package org.shortlist.connector.command.internal.slurm;

import java.util.concurrent.TimeUnit;

/**
 * When to look at files, and when to ask the controller, which all users of a cluster share. Both
 * become rarer the longer nothing happens.
 */
final class Polling {
  private static final long SHORTEST_MILLIS = 100;
  private static final long LONGEST_SLEEP_MILLIS = 5_000;
  private static final long LONGEST_SILENCE_MILLIS = 60_000;

  private long changed = now();
  private long asked = changed;

  /** Notes that a task was submitted or has ended. */
  void progressed() {
    changed = now();
  }

  void sleep() throws InterruptedException {
    Thread.sleep(Math.min(LONGEST_SLEEP_MILLIS, SHORTEST_MILLIS + (now() - changed) / 20));
  }

  /** Whether to ask for the queue now: soon if a model has exited, and else now and then. */
  boolean isTimeToAsk(boolean someExited) {
    long interval =
        someExited ? 500 : Math.min(LONGEST_SILENCE_MILLIS, 2000 + (now() - changed) / 4);
    if (now() - asked < interval) {
      return false;
    }
    asked = now();
    return true;
  }

  static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
