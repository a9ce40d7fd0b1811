// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Empties one of a process's pipes into a sink, so that the process never waits for Shortlist. */
final class Pump implements Runnable {
  private static final int QUIET_CHECKS = 20;
  private static final int PIPE_BYTES = 4 << 20;

  private final InputStream pipe;
  private final Sink sink;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean reading;
  private volatile long total;
  private boolean detached;

  Pump(InputStream pipe, Sink sink) {
    this.pipe = pipe;
    this.sink = sink;
  }

  @Override
  public void run() {
    byte[] buffer = new byte[1 << 14];
    try (pipe) {
      int length;
      do {
        reading = true;
        length = pipe.read(buffer);
        reading = false;
      } while (length >= 0 && deliver(buffer, length));
    } catch (IOException e) {
      return; // The pipe was closed because the process was ended.
    } finally {
      ended.countDown();
    }
  }

  private synchronized boolean deliver(byte[] buffer, int length) {
    if (!detached) {
      sink.accept(buffer, length);
      total += length;
    }
    return !detached;
  }

  /**
   * Waits for the rest of the output of a process that has exited. Something that it left running
   * may hold the pipe open, so the wait also ends after a silence, or after more than a pipe holds.
   */
  void drain() throws InterruptedException {
    long start = total;
    long seen = start;
    int quiet = 0;
    while (!ended.await(100, TimeUnit.MILLISECONDS)
        && quiet < QUIET_CHECKS
        && total - start < PIPE_BYTES) {
      quiet += reading && total == seen ? 1 : 0;
      seen = total;
    }
    synchronized (this) {
      detached = true;
    }
  }
}
