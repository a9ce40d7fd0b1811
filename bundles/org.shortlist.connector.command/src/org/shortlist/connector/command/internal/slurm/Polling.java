// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * When to look at files, and when to ask the controller, which all users of a cluster share. Both
 * become rarer the longer nothing happens. However short the runs are, the controller is asked no
 * more than {@link #BURST} times and then once in {@link #STEADY_MILLIS}.
 */
final class Polling {
  static final int BURST = 4;
  static final long STEADY_MILLIS = 10_000;

  private static final long SHORTEST_SLEEP_MILLIS = 100;
  private static final long LONGEST_SLEEP_MILLIS = 5_000;
  private static final int SLEEP_SHARE = 20;
  private static final long SHORTEST_SILENCE_MILLIS = 4_000;
  private static final long LONGEST_SILENCE_MILLIS = 60_000;

  /** The time from a model's exit until Slurm has ended its job, on a quiet cluster. */
  private static final long WIND_UP_MILLIS = 400;

  private final LongSupplier clock;
  private long changed;
  private long asked;
  private long running;

  /** When the questions so far would have ended, had each taken {@link #STEADY_MILLIS}. */
  private long paidOff;

  Polling(LongSupplier clock) {
    this.clock = clock;
    changed = clock.getAsLong();
    asked = changed;
    running = changed;
    paidOff = changed;
  }

  /** Notes that a task was submitted or has ended. */
  void progressed() {
    changed = clock.getAsLong();
    asked = changed;
    running = changed;
  }

  void sleep() throws InterruptedException {
    long quiet = clock.getAsLong() - changed;
    Thread.sleep(Math.min(LONGEST_SLEEP_MILLIS, SHORTEST_SLEEP_MILLIS + quiet / SLEEP_SHARE));
  }

  /**
   * Whether to ask for the queue now: soon if every model has exited, since the search waits for
   * them, and else now and then.
   *
   * @param open how many tasks Slurm may not have ended
   * @param exited how many of their models have exited
   */
  boolean isTimeToAsk(int open, int exited) {
    long now = clock.getAsLong();
    running = exited < open ? now : running;
    long silence = SHORTEST_SILENCE_MILLIS + (asked - changed);
    long interval =
        exited == open
            ? Math.max(WIND_UP_MILLIS, asked - running)
            : exited > 0 ? Math.min(STEADY_MILLIS, silence) : silence;
    long since = exited == open ? Math.max(asked, running) : asked;
    if (open == 0
        || now - since < Math.min(interval, LONGEST_SILENCE_MILLIS)
        || paidOff - now > (BURST - 1) * STEADY_MILLIS) {
      return false;
    }
    asked = now;
    paidOff = Math.max(paidOff, now) + STEADY_MILLIS;
    return true;
  }

  static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
