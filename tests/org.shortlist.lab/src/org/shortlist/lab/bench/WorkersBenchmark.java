// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.util.Locale;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;

/**
 * One worker against sixteen, on a model that sleeps a second, with 8 of 1,024 factors important.
 */
public final class WorkersBenchmark {
  private WorkersBenchmark() {}

  /** Prints both times and their ratio. */
  public static void main(String[] args) throws IOException, InputException {
    double alone = seconds(1);
    System.out.printf(
        Locale.ROOT, "16 workers are %.1f times as fast as one%n", alone / seconds(16));
  }

  private static double seconds(int jobs) throws IOException, InputException {
    try (LinearStudy study = new LinearStudy(1024, 8, 1000)) {
      long start = System.nanoTime();
      Progress progress = Benchmarks.finish(study.open(jobs));
      double seconds = Benchmarks.secondsSince(start);
      System.out.printf(
          Locale.ROOT,
          "%d at once: %.1f s for %d runs, and %d not needed%n",
          jobs,
          seconds,
          progress.snapshot().runs(),
          progress.runsAhead());
      return seconds;
    }
  }
}
