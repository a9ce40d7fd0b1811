// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How often the controller is asked, on a clock that the test moves. */
class PollingTest {
  private static final long TICK_MILLIS = 100;

  private long now;
  private final Polling polling = new Polling(() -> now);

  /** The times of the questions while so many of ten models have exited. */
  private List<Long> questions(long millis, int exited, boolean eachEndsRound) {
    List<Long> times = new ArrayList<>();
    for (long end = now + millis; now < end; now += TICK_MILLIS) {
      if (polling.isTimeToAsk(10, exited)) {
        times.add(now);
        if (eachEndsRound) {
          polling.progressed();
        }
      }
    }
    return times;
  }

  @Test
  void instantRoundsAreHeldToSteadyRate() {
    assertEquals(7, questions(34_000, 10, true).size());
    assertEquals(60, questions(600_000, 10, true).size());
  }

  @Test
  void trickleOfExitsIsGatheredAndLongRunsAreAskedForOnceInMinute() {
    assertEquals(6, questions(34_000, 3, true).size());
    questions(300_000, 0, false);
    assertEquals(10, questions(600_000, 0, false).size());
    long finished = now;
    assertTrue(
        questions(1_000, 10, true).get(0) - finished < 500, "A finished round is not kept waiting");
  }

  @Test
  void jobThatWindsUpSlowlyIsAskedForLessAndLess() {
    assertTrue(questions(600_000, 10, false).size() < 20);
  }
}
