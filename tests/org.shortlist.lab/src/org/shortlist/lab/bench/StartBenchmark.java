// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/** What a user waits for at each start of the launcher, once it has built the command line. */
public final class StartBenchmark {
  private static final int REPEATS = 11;

  private StartBenchmark() {}

  /** Prints the median time of a bare start, and of opening a finished study. */
  public static void main(String[] args) throws IOException, InterruptedException {
    report("--version", "--version");
    report(
        "run, of a finished study",
        "run",
        "examples/supply-chain/old.study",
        "--out",
        "target/start-benchmark.out");
  }

  private static void report(String label, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Benchmarks.ROOT.resolve("shortlist").toString()));
    command.addAll(List.of(arguments));
    // The first start does any building, and makes the study's runs.
    seconds(command);
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      times[i] = seconds(command);
    }

    System.out.printf(
        Locale.ROOT, "%s: %.2f s, median of %d%n", label, StatUtils.percentile(times, 50), REPEATS);
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(Benchmarks.ROOT.toFile());
    builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return Benchmarks.secondsSince(start);
  }
}
