// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.util.OptionalDouble;

/** The time that the user allows a run. Without a timeout it never passes. */
public final class Deadline {
  private final long start = System.nanoTime();
  private final double seconds;

  /** Counts from now. */
  public Deadline(OptionalDouble timeout) {
    seconds = timeout.orElse(Double.POSITIVE_INFINITY);
  }

  /** The time since it was set. */
  public double elapsedSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Whether the time is up. */
  public boolean hasPassed() {
    return elapsedSeconds() >= seconds;
  }

  /** How long to wait before looking again. */
  public long nextWaitMillis() {
    return (long)
        Math.max(1, Math.min(ChildProcess.WATCH_MILLIS, 1000 * (seconds - elapsedSeconds())));
  }

  /** What to tell the user when it has passed. */
  public String message() {
    return Exits.timedOut(seconds);
  }
}
