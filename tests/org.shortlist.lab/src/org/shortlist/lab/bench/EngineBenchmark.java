// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/**
 * The engine's own time and memory: {@code sb} with mirrors on a model that costs nothing, with 10
 * important factors spread evenly, from the check of the problem to the final snapshot. It runs in
 * a heap of 1 GB, to show that a million factors fit.
 */
public final class EngineBenchmark {
  private static final long HEAP = 1L << 30;
  private static final int IMPORTANT = 10;
  private static final int WARM_UP = 5;
  private static final int TIMED = 9;

  private EngineBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (Runtime.getRuntime().maxMemory() > HEAP) {
      System.exit(inSmallHeap());
    }
    System.out.printf(
        Locale.ROOT, "Heap limit: %,d MB%n%n", Runtime.getRuntime().maxMemory() >> 20);
    System.out.println(
        "| Factors | User's groups | Runs | Median, ms | Thread's CPU, ms | Heap in use, MB |");
    System.out.println("|---|---|---|---|---|---|");
    // The largest of the timed sizes goes first, so that the small ones meet compiled code.
    measure(100_000, 0);
    measure(100_000, 97);
    measure(10_000, 0);
    measure(1_000, 0);
    measure(1_000_000, 0);
  }

  private static int inSmallHeap() throws IOException, InterruptedException {
    return Benchmarks.java(List.of("-Xmx" + HEAP), EngineBenchmark.class)
        .inheritIO()
        .start()
        .waitFor();
  }

  private static void measure(int size, int groups) {
    Problem problem = problem(size, groups);
    int[] important = IntStream.range(0, IMPORTANT).map(i -> size / IMPORTANT * i + i).toArray();
    DescriptiveStatistics millis = new DescriptiveStatistics(TIMED);
    DescriptiveStatistics cpuMillis = new DescriptiveStatistics(TIMED);
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    for (int i = 0; i < WARM_UP + TIMED; i++) {
      long cpuStart = thread.getCurrentThreadCpuTime();
      long start = System.nanoTime();
      finish(Screening.of(problem), important);
      millis.addValue((System.nanoTime() - start) / 1e6);
      cpuMillis.addValue((thread.getCurrentThreadCpuTime() - cpuStart) / 1e6);
    }
    Screening search = Screening.of(problem);
    Snapshot result = finish(search, important);
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    if (result.count(Verdict.IMPORTANT) != IMPORTANT) {
      throw new IllegalStateException("The search did not find the " + IMPORTANT + " factors");
    }
    System.out.printf(
        Locale.ROOT,
        "| %,d | %s | %d | %.1f | %.1f | %d |%n",
        size,
        groups == 0 ? "none" : groups + ", interleaved",
        search.runs(),
        millis.getPercentile(50),
        cpuMillis.getPercentile(50),
        heap);
  }

  private static Problem problem(int size, int groups) {
    List<Factor> factors = new ArrayList<>();
    Factor levels = Factor.of("", 0, 1);
    for (int row = 0; row < size; row++) {
      Factor factor = Factor.of("x" + row, levels.low(), levels.high());
      factors.add(groups == 0 ? factor : factor.withGroup("g" + row % groups));
    }
    return new Problem(
        factors, List.of(Response.of("y", 0.5)), MethodOptions.of(Method.SB), Randomness.NONE, 1);
  }

  private static Snapshot finish(Screening search, int[] important) {
    return search.finish(
        run -> {
          BitSet high = run.scenario().high();
          return new double[] {IntStream.of(important).filter(high::get).count()};
        });
  }
}
