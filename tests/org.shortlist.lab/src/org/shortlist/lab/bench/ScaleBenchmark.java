// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;

/** A whole study, from reading its files to saving its result, as the number of factors grows. */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  /** Prints a row for each size, after one study to warm up. */
  public static void main(String[] args) throws IOException, InputException {
    measure(10_000);
    System.out.println("factors  runs  seconds  journal kB");
    for (int factors : new int[] {1000, 10_000, 100_000}) {
      System.out.println(measure(factors));
    }
  }

  private static String measure(int factors) throws IOException, InputException {
    try (LinearStudy study = new LinearStudy(factors, 10, 0)) {
      long start = System.nanoTime();
      Session session = study.open(1);
      int runs = Benchmarks.finish(session).snapshot().runs();
      return String.format(
          Locale.ROOT,
          "%7d %5d %8.2f %11d",
          factors,
          runs,
          Benchmarks.secondsSince(start),
          Files.size(session.outputFolder().resolve("journal.jsonl")) / 1000);
    }
  }
}
