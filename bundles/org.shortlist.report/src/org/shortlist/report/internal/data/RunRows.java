// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.List;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.study.RunRecord;

/** A row for each run in the journal, with all that is needed to make it again. */
public final class RunRows {
  private RunRows() {}

  /** The responses come first, then the model's other outputs, then every factor's level. */
  public static DataTable of(Problem problem, List<RunRecord> runs) {
    Columns<RunRecord> columns = new Columns<>();
    columns.add("run", run -> Cell.of(run.number()));
    columns.add("seed", run -> Cell.of(run.run().seed()));
    columns.add("seconds", run -> run.time().isZero() ? Cell.EMPTY : seconds(run));
    columns.add("failure", run -> Cell.text(run.failure().orElse("")));
    List<String> responses = problem.responses().stream().map(Response::name).toList();
    responses.forEach(response -> addOutput(columns, response));
    columns.startDetails();
    runs.stream()
        .flatMap(run -> run.outputs().keySet().stream())
        .distinct()
        .filter(output -> !responses.contains(output))
        .sorted()
        .forEach(output -> addOutput(columns, output));
    for (int row = 0; row < problem.factors().size(); row++) {
      addLevels(columns, problem.factors().get(row), row);
    }
    return columns.table("Runs", runs);
  }

  private static Cell seconds(RunRecord run) {
    return Cell.of(run.time().toNanos() / 1e9);
  }

  private static void addOutput(Columns<RunRecord> columns, String name) {
    columns.add(name, run -> Cell.of(run.outputs().getOrDefault(name, Double.NaN)));
  }

  /** Nearly all of what may be millions of cells are low or high, so those two are made once. */
  private static void addLevels(Columns<RunRecord> columns, Factor factor, int row) {
    Cell low = Cell.of(factor.low());
    Cell high = Cell.of(factor.high());
    columns.add(
        factor.name(),
        run -> {
          double coded = run.run().scenario().coded(row);
          if (Math.abs(coded) != 1) {
            return Cell.of(factor.levelAt(coded));
          }
          return coded < 0 ? low : high;
        });
  }
}
