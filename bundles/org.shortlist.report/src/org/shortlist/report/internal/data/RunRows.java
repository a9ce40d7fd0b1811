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
    ExportColumns<RunRecord> columns = new ExportColumns<>();
    columns.add("run", run -> ExportCell.of(run.number()));
    columns.add("seed", run -> ExportCell.of(run.run().seed()));
    columns.add("seconds", run -> run.time().isZero() ? ExportCell.EMPTY : seconds(run));
    columns.add("failure", run -> ExportCell.text(run.failure().orElse("")));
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

  private static ExportCell seconds(RunRecord run) {
    return ExportCell.of(run.time().toNanos() / 1e9);
  }

  private static void addOutput(ExportColumns<RunRecord> columns, String name) {
    columns.add(name, run -> ExportCell.of(run.outputs().getOrDefault(name, Double.NaN)));
  }

  /** Nearly all of what may be millions of cells are low or high, so those two are made once. */
  private static void addLevels(ExportColumns<RunRecord> columns, Factor factor, int row) {
    ExportCell low = ExportCell.of(factor.low());
    ExportCell high = ExportCell.of(factor.high());
    columns.add(
        factor.name(),
        run -> {
          double coded = run.run().scenario().coded(row);
          if (Math.abs(coded) != 1) {
            return ExportCell.of(factor.levelAt(coded));
          }
          return coded < 0 ? low : high;
        });
  }
}
