// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Problem;
import org.shortlist.study.RunRecord;
import org.shortlist.text.internal.DecimalPoints;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.RowTable;

/** One run's inputs and, if it failed, the cause, the end of its log and the way to its folder. */
final class RunDetails {
  private static final int LOG_BYTES = 8000;

  /** Beside a log, the inputs get this many rows. */
  private static final int INPUT_ROWS = 2;

  private final Consumer<Boolean> showsFailure;
  private final Label title;
  private final Composite failure;
  private final Text log;
  private final Background logReader;
  private final Background measurer;
  private final RowTable<Input> inputs;
  private String culprits = "";
  private List<Factor> factors = List.of();
  private Optional<RunRecord> shown = Optional.empty();

  /** A factor at its coded level. */
  record Input(Factor factor, double coded) {
    String position() {
      if (factor.isDummy()) {
        return UiMessages.get("runDetails.fixed");
      }
      if (Math.abs(coded) == 1) {
        return coded > 0 ? UiMessages.get("runDetails.atHigh") : UiMessages.get("runDetails.atLow");
      }
      return coded == 0 ? UiMessages.get("runDetails.atCentre") : Figures.signed(coded);
    }
  }

  RunDetails(Composite parent, Consumer<List<String>> selected, Consumer<Boolean> showsFailure) {
    this.showsFailure = showsFailure;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(area);
    title = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).indent(6, 4).applyTo(title);
    failure = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(failure);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(failure);
    Link links = new Link(failure, SWT.NONE);
    links.setText(UiMessages.get("runDetails.failureLinks"));
    links.addListener(SWT.Selection, event -> follow(event.text));
    GridDataFactory.fillDefaults().indent(6, 0).applyTo(links);
    log = new Text(failure, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    log.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(log);
    logReader = Background.of(log);
    measurer = Background.of(area);
    inputs =
        new RowTable<>(
            area, SWT.MULTI, UiMessages.get("runDetails.inputs"), input -> input.factor().name());
    inputs.onSelection(rows -> selected.accept(rows.stream().map(it -> it.factor.name()).toList()));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(inputs.control());
    show(Optional.empty());
  }

  RowTable<Input> inputs() {
    return inputs;
  }

  void setProblem(Problem problem) {
    factors = problem.factors();
    show(Optional.empty());
    measurer.replace(
        0,
        () -> columns(problem),
        columns -> {
          inputs.setColumns(columns);
          show(shown);
        });
  }

  /** It looks at every factor. */
  private static List<Column<Input>> columns(Problem problem) {
    Stream<String> levels =
        problem.factors().stream().flatMap(it -> Stream.of(it.low().text(), it.high().text()));
    return List.of(
        Column.words(
            UiMessages.get("shared.factor"),
            FindingsTable.longest(problem, Factor::name),
            input -> input.factor.name()),
        Column.<Input>figures(
                UiMessages.get("runDetails.value"),
                10,
                input -> input.factor.levelAt(input.coded).text(),
                Input::coded)
            .linedUp(DecimalPoints.of(levels)),
        Column.words(UiMessages.get("runDetails.level"), 8, Input::position));
  }

  /** Sets the sentence on what makes the model fail, which shows with any failed run. */
  void setCulprits(String sentence) {
    culprits = sentence;
  }

  void show(Optional<RunRecord> run) {
    boolean failed = run.flatMap(RunRecord::failure).isPresent();
    if (shown.isEmpty() || failed != shown.flatMap(RunRecord::failure).isPresent()) {
      showsFailure.accept(failed);
    }
    shown = run;
    Controls.setText(
        title,
        run.map(
                    it ->
                        UiMessages.get(
                            failed ? "runDetails.failed" : "runDetails.runInputs", it.number()))
                .orElse(UiMessages.get("runDetails.selectRun"))
            + (failed ? " " + culprits : ""));
    GridDataFactory.fillDefaults()
        .grab(true, !failed)
        .hint(0, failed ? inputs.heightOf(INPUT_ROWS) : 0)
        .applyTo(inputs.control());
    Controls.setShown(failure, failed);
    title.getParent().layout(true, true);
    if (failed) {
      logReader.update(() -> report(run.get()), log::setText);
    }
    List<Factor> all = factors;
    inputs.setRows(
        () ->
            IntStream.range(0, run.isPresent() ? all.size() : 0)
                .mapToObj(row -> new Input(all.get(row), run.get().run().scenario().coded(row)))
                .toList());
  }

  void openLog() {
    shown.map(FailureText::logOf).filter(Files::exists).ifPresent(Editors::openText);
  }

  private void follow(String link) {
    if ("log".equals(link)) {
      openLog();
    } else {
      shown.map(RunRecord::folder).ifPresent(ShortlistUi::open);
    }
  }

  private static String report(RunRecord run) {
    String cause = run.failure().orElse("") + "\n\n" + run.folder() + "\n\n";
    try (InputStream in = Files.newInputStream(FailureText.logOf(run))) {
      in.skipNBytes(Math.max(0, Files.size(FailureText.logOf(run)) - LOG_BYTES));
      return cause
          + new String(in.readNBytes(LOG_BYTES), StandardCharsets.UTF_8).replace('\0', ' ');
    } catch (IOException e) {
      return cause + UiMessages.get("runDetails.noLog");
    }
  }
}
