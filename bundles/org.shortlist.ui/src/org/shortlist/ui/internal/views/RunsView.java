package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.engine.Response;
import org.shortlist.study.Progress;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.RowTable;

/** The journal: each run's seed, outputs and time, beside the selected run's inputs. */
public final class RunsView extends ScreeningView {
  /** For the workbench. */
  public RunsView() {
    super(HelpContext.RUNS_VIEW, Messages.emptyRuns);
  }

  @Override
  Content createContent(Composite parent, StatusBar status, FactorLink selection) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    RowTable<RunRecord> runs = new RowTable<>(sash, SWT.MULTI, Messages.runs, RunRecord::number);
    runs.setIcon(run -> run.failure().isPresent() ? Icons.FAILED : Icons.SUCCEEDED);
    RunDetails details = new RunDetails(sash, selection::publish);
    runs.onSelection(chosen -> details.show(chosen.stream().findFirst()));
    runs.control().addListener(SWT.DefaultSelection, event -> details.openLog());
    sash.setWeights(66, 34);
    enableCopy(List.of(runs, details.inputs()));
    return new Content() {

      @Override
      public void show(Shown state, boolean fresh) {
        List<RunRecord> all = state.session().runs();
        runs.setColumns(columns(outputs(state, all)));
        if (fresh) {
          runs.select(List.of());
          details.setProblem(state.snapshot().problem());
        }
        runs.setRows(() -> newestFirst(all));
        if (state.progress().status() == Progress.Status.FAILED) {
          Optional<RunRecord> failed =
              newestFirst(all).stream().filter(run -> run.failure().isPresent()).findFirst();
          runs.select(failed.map(RunRecord::number).stream().toList());
          details.show(failed);
        }
      }

      @Override
      public void select(List<String> factors) {
        details.inputs().select(factors.size() == 1 ? factors : List.of());
      }

      @Override
      public void setFocus() {
        runs.control().setFocus();
      }
    };
  }

  private static List<RunRecord> newestFirst(List<RunRecord> runs) {
    List<RunRecord> reversed = new ArrayList<>(runs);
    Collections.reverse(reversed);
    return reversed;
  }

  /** The responses, and then some of whatever else the model answers. */
  private static List<String> outputs(Shown state, List<RunRecord> runs) {
    Stream<String> others =
        runs.stream()
            .filter(run -> run.failure().isEmpty())
            .limit(1)
            .flatMap(run -> run.outputs().keySet().stream().sorted().limit(20));
    return Stream.concat(state.responses().stream().map(Response::name), others)
        .distinct()
        .toList();
  }

  private static List<Column<RunRecord>> columns(List<String> outputs) {
    List<Column<RunRecord>> columns = new ArrayList<>();
    columns.add(whole(Messages.runNumber, 8, RunRecord::number));
    columns.add(whole(Messages.seed, 11, run -> run.run().seed()));
    columns.add(whole(Messages.factorsHigh, 6, run -> run.run().scenario().high().cardinality()));
    columns.add(
        Column.figures(
            Messages.time,
            8,
            run -> run.time().isZero() ? "" : Figures.time(run.time()),
            run -> run.time().toNanos()));
    for (String name : outputs) {
      ToDoubleFunction<RunRecord> value = run -> run.outputs().getOrDefault(name, Double.NaN);
      columns.add(Column.figures(name, 10, run -> output(value.applyAsDouble(run)), value));
    }

    columns.add(
        Column.words(
            Messages.failure, 12, run -> run.failure().orElse("").lines().findFirst().orElse("")));
    return columns;
  }

  /** Runs may differ only in late digits, so outputs get more of them than effects do. */
  private static String output(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.8g", value) : "";
  }

  private static Column<RunRecord> whole(
      String title, int characters, ToIntFunction<RunRecord> value) {
    return Column.figures(
        title, characters, run -> Integer.toString(value.applyAsInt(run)), value::applyAsInt);
  }
}
