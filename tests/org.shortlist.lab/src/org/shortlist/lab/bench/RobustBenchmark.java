// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.robust.KnownModel;
import org.shortlist.lab.robust.SparseCase;

/**
 * The robust method's own CPU time for the first 1,000 runs of a noisy study, without the model.
 * Reopening the study replays them, so it takes as long.
 */
public final class RobustBenchmark {
  private static final int RUNS = 1000;
  private static final int IMPORTANT = 20;
  private static final double EFFECT = 10;

  /** So much that the search is still going after those runs. */
  private static final double NOISE = 25;

  private RobustBenchmark() {}

  public static void main(String[] args) {
    MarkdownTable table =
        new MarkdownTable(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            "Factors",
            "Runs",
            "Own time for a run, ms",
            "Longest step, ms",
            "In all, s");
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    for (int factors : new int[] {500, 5_000, 10_000}) {
      KnownModel known = new SparseCase(IMPORTANT, factors, EFFECT, NOISE).draw(1);
      Screening search = Screening.of(known.problem());
      long nanos = 0;
      long longest = 0;
      for (List<Run> step = search.needed();
          !step.isEmpty() && search.runs() < RUNS;
          step = search.needed()) {
        List<double[]> outputs = step.stream().map(known.model()).toList();
        long start = thread.getCurrentThreadCpuTime();
        for (int i = 0; i < step.size(); i++) {
          search.answer(step.get(i), outputs.get(i));
        }
        long spent = thread.getCurrentThreadCpuTime() - start;
        nanos += spent;
        longest = Math.max(longest, spent);
      }
      table.row(
          String.format(Locale.ROOT, "%,d", factors),
          String.format(Locale.ROOT, "%,d", search.runs()),
          String.format(Locale.ROOT, "%.1f", nanos / 1e6 / search.runs()),
          String.format(Locale.ROOT, "%.0f", longest / 1e6),
          String.format(Locale.ROOT, "%.1f", nanos / 1e9));
    }
  }
}
