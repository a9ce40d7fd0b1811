// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.Henriksen;

/** A run's own simulator, in hours. SSJ's default one is static, and workers would share it. */
public final class Clock {
  /** The hours in a week. */
  public static final double WEEK = 168;

  private final Simulator simulator = new Simulator(new Henriksen());

  /** A clock at zero with no events. */
  public Clock() {
    simulator.init();
  }

  /** The simulator, for events and statistics. */
  public Simulator simulator() {
    return simulator;
  }

  /** The simulated time. */
  public double now() {
    return simulator.time();
  }

  /** Does something once, after a delay. */
  public void after(double hours, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(hours);
  }

  /** Does something at every multiple of an interval. */
  public void every(double hours, Runnable action) {
    after(
        hours,
        () -> {
          action.run();
          every(hours, action);
        });
  }

  /** Simulates up to a time, and looks each simulated week whether the run was cancelled. */
  public void runUntil(double end) throws InterruptedException {
    while (now() < end) {
      after(Math.min(WEEK, end - now()), simulator::stop);
      simulator.start();
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }
  }
}
