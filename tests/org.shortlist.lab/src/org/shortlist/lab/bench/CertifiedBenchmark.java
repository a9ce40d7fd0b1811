// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/**
 * The certified method's own CPU time for each run, from the check of the problem to the final
 * snapshot and without the model. The important factors have β = 5 and are spread evenly.
 */
public final class CertifiedBenchmark {
  private static final int WARM_UP = 3;
  private static final int TIMED = 5;

  private CertifiedBenchmark() {}

  public static void main(String[] args) {
    System.out.println("| Factors | Important | σ | Runs | Groups | Own time for a run, ms |");
    System.out.println("|---|---|---|---|---|---|");
    measure(5_000, 10, 1);
    measure(5_000, 10, 5);
    measure(5_000, 25, 1);
    measure(5_000, 50, 1);
    measure(100_000, 10, 1);
  }

  private static void measure(int factors, int important, double sigma) {

    Case subject =
        Case.of(
            Spread.normal(sigma), Polynomial.spaced(factors, 5, factors / important, important));
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    long nanos = 0;
    int runs = 0;
    int groups = 0;
    for (int seed = -WARM_UP; seed < TIMED; seed++) {
      Problem problem = subject.problem(MethodOptions.of(Method.CERTIFIED), seed);
      Function<Run, double[]> model = subject.model(seed);
      long start = thread.getCurrentThreadCpuTime();
      Screening search = Screening.of(problem);
      for (List<Run> step = search.needed(); !step.isEmpty(); step = search.needed()) {
        for (Run run : step) {
          long modelStart = thread.getCurrentThreadCpuTime();
          double[] outputs = model.apply(run);
          start += thread.getCurrentThreadCpuTime() - modelStart;
          search.answer(run, outputs);
        }
      }
      Snapshot result = search.snapshot();
      if (seed >= 0) {
        nanos += thread.getCurrentThreadCpuTime() - start;
        runs += result.runs();
        groups += result.groups().size();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %,d | %d | %.0f | %d | %d | %.2f |%n",
        factors,
        important,
        sigma,
        runs / TIMED,
        groups / TIMED,
        nanos / 1e6 / runs);
  }
}
