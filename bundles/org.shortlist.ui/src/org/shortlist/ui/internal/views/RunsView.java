// SPDX-License-Identifier: EPL-2.0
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
import org.shortlist.study.RunRecord;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.RowTable;

/** The journal: each run's seed, outputs and time, beside the selected run's inputs. */
public final class RunsView extends ScreeningView {
  /** A view of this many times its height has the details beside the runs, and else below. */
  private static final double WIDE = 1.8;

  /** The percentage of the view that the details get. */
  private static final int SHARE_OF_INPUTS = 40;

  private static final int SHARE_OF_FAILURE = 75;

  /** Runs may differ only in late digits, so outputs get more of them than effects do. */
  private static final int DIGITS = 8;

  private static final int MOST_DECIMALS = 12;
  private static final int MOST_OUTPUTS = 20;

  /** For the workbench. */
  public RunsView() {
    super(HelpContext.RUNS_VIEW, UiMessages.get("runsView.emptyRuns"));
  }

  @Override
  Content createContent(Composite parent, StatusBar status, FactorLink selection) {
    status.countJournal();
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    RowTable<RunRecord> runs =
        new RowTable<>(sash, SWT.MULTI, UiMessages.get("runsView.runs"), RunRecord::number);
    runs.setIcon(run -> run.failure().isPresent() ? Icons.FAILED : Icons.SUCCEEDED);
    RunDetails details =
        new RunDetails(
            sash,
            selection::publish,
            failed -> {
              int share = failed ? SHARE_OF_FAILURE : SHARE_OF_INPUTS;
              sash.setWeights(100 - share, share);
            });
    runs.onSelection(chosen -> details.show(chosen.stream().findFirst()));
    runs.control().addListener(SWT.DefaultSelection, event -> details.openLog());
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x > WIDE * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    runs.control().addListener(SWT.Resize, event -> runs.reveal());
    enableCopy(List.of(runs, details.inputs()));
    return new Content() {

      @Override
      public void show(ShownResult state, boolean fresh) {
        List<RunRecord> all = state.session().runs();
        runs.setColumns(columns(outputs(state, all), all));
        if (fresh) {
          runs.select(List.of());
          details.setProblem(state.snapshot().problem());
        }
        runs.setRows(() -> newestFirst(all));
        details.setCulprits(FailureText.culprits(state.progress()));
        if (!state.result().isSearching()) {
          FailureText.reported(state.progress(), all)
              .ifPresent(
                  failed -> {
                    details.show(Optional.of(failed));
                    runs.select(List.of(failed.number()));
                  });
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
  private static List<String> outputs(ShownResult state, List<RunRecord> runs) {
    Stream<String> others =
        runs.stream()
            .filter(run -> run.failure().isEmpty())
            .limit(1)
            .flatMap(run -> run.outputs().keySet().stream().sorted().limit(MOST_OUTPUTS));
    return Stream.concat(state.responses().stream().map(Response::name), others)
        .distinct()
        .toList();
  }

  private static List<Column<RunRecord>> columns(List<String> outputs, List<RunRecord> runs) {
    List<Column<RunRecord>> columns = new ArrayList<>();
    columns.add(whole(UiMessages.get("runsView.runNumber"), 6, RunRecord::number));
    columns.add(whole(UiMessages.get("runsView.seed"), 3, run -> run.run().seed()));
    columns.add(
        whole(
            UiMessages.get("runsView.factorsHigh"),
            6,
            run -> run.run().scenario().high().cardinality()));
    boolean brief = runs.stream().limit(DIGITS).allMatch(run -> run.time().getSeconds() == 0);
    String format = brief ? "%,.4f" : "%,.1f";
    ToDoubleFunction<RunRecord> seconds = run -> run.time().toNanos() / 1e9;
    columns.add(
        Column.figures(
            UiMessages.get("runsView.time"),
            6,
            run ->
                run.time().isZero()
                    ? ""
                    : String.format(Locale.ROOT, format, seconds.applyAsDouble(run)),
            seconds));
    for (String name : outputs) {
      ToDoubleFunction<RunRecord> value = run -> run.outputs().getOrDefault(name, Double.NaN);
      double first =
          runs.stream()
              .limit(DIGITS)
              .mapToDouble(value)
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0);
      columns.add(Column.figures(name, 6, run -> output(value.applyAsDouble(run), first), value));
    }

    columns.add(
        Column.words(
            UiMessages.get("runsView.failure"),
            12,
            run -> run.failure().orElse("").lines().findFirst().orElse("")));
    return columns;
  }

  /** A column's decimals suit its first outputs. One far from those gets an exponent. */
  private static String output(double value, double first) {
    if (!Double.isFinite(value)) {
      return "";
    }
    int decimals = Math.max(0, DIGITS - 1 - (first == 0 ? 0 : (int) Math.floor(Math.log10(first))));
    double digits = Math.log10(Math.abs(value)) + decimals;
    boolean fits =
        decimals <= MOST_DECIMALS && (value == 0 || digits >= DIGITS / 2 && digits < 2 * DIGITS);
    return String.format(
        Locale.ROOT, fits ? "%." + decimals + "f" : "%." + (DIGITS - 1) + "e", value);
  }

  private static Column<RunRecord> whole(
      String title, int characters, ToIntFunction<RunRecord> value) {
    return Column.figures(
        title, characters, run -> Integer.toString(value.applyAsInt(run)), value::applyAsInt);
  }
}
