// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.shortlist.engine.Response;
import org.shortlist.study.Progress;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ResultState;
import org.shortlist.ui.internal.StateWords;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.Workers;

/** The top of a view: where the screening stands, and how far to trust it. */
final class StatusBar {

  /** The characters that the choice of a response may take from the controls beside it. */
  private static final int WIDEST_CHOICE = 23;

  private final Composite bar;
  private final Label icon;
  private final Label status;
  private final Composite controls;
  private final List<Consumer<ShownResult>> updates = new ArrayList<>();
  private boolean tellsDoubts = true;
  private boolean countsJournal;

  StatusBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(7, 3).spacing(6, 3).applyTo(bar);
    icon = new Label(bar, SWT.NONE);
    icon.setImage(Icons.RESULTS.image());
    status = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(status);
    controls = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(6).applyTo(controls);
    GridDataFactory.swtDefaults().exclude(true).applyTo(controls);
  }

  /** Where a view adds its own controls. */
  Composite controls() {
    Controls.setShown(controls, true);
    return controls;
  }

  /** For a view that lists the doubts itself, and has so many controls that they need a row. */
  void leaveDoubtsToView() {
    tellsDoubts = false;
    ((GridData) status.getLayoutData()).horizontalSpan = 2;
    ((GridData) controls.getLayoutData()).horizontalSpan = 3;
  }

  /** For the view of the journal, which may hold more runs than the search has counted. */
  void countJournal() {
    countsJournal = true;
  }

  /** Adds the choice of a response, which shows only if there are several. */
  void addResponses() {
    Label label = new Label(controls(), SWT.NONE);
    label.setText(UiMessages.get("statusBar.response"));
    Combo combo = new Combo(controls, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection, event -> CurrentScreening.get().setResponse(combo.getSelectionIndex()));
    updates.add(
        shown -> {
          String[] names = shown.responses().stream().map(Response::name).toArray(String[]::new);
          if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
            for (Control control : List.of(label, combo)) {
              control.setVisible(names.length > 1);
              RowDataFactory.swtDefaults().exclude(names.length < 2).applyTo(control);
              control.requestLayout();
            }
            ((RowData) combo.getLayoutData()).width =
                Math.min(
                    combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x,
                    Controls.width(combo, WIDEST_CHOICE));
          }
          if (combo.getSelectionIndex() != shown.response()) {
            combo.select(shown.response());
          }
        });
  }

  /** Adds the number of workers. */
  void addWorkers() {
    CurrentScreening current = CurrentScreening.get();
    Spinner spinner = Workers.spinner(controls());
    spinner.addModifyListener(event -> current.setWorkers(spinner.getSelection()));
    updates.add(
        shown -> {
          if (spinner.getSelection() != current.workers()) {
            spinner.setSelection(current.workers());
          }
          spinner.setEnabled(!current.isAtWork());
        });
  }

  void show(ShownResult shown) {
    ResultState state = shown.result();
    String stage =
        CurrentScreening.get().isPausing()
            ? UiMessages.get("statusBar.pausing")
            : StateWords.status(state);
    String text =
        state.otherWork().isPresent()
            ? stage
            : UiMessages.get("shared.statusOf", StateWords.name(state.session()), stage);
    if (Controls.setText(
            status,
            text + (tellsDoubts ? doubts(state) : "") + (countsJournal ? journal(state) : ""))
        && status.computeSize(status.getSize().x, SWT.DEFAULT).y != status.getSize().y) {
      status.requestLayout();
    }
    if (!icon(state).image().equals(icon.getImage())) {
      icon.setImage(icon(state).image());
    }
    updates.forEach(update -> update.accept(shown));
  }

  private static String journal(ResultState state) {
    int runs =
        state.progress().status() == Progress.Status.RUNNING ? 0 : state.session().runs().size();
    return state.hasResult() && runs > state.progress().snapshot().runs()
        ? " " + UiMessages.get("statusBar.journalRuns", Figures.number(runs))
        : "";
  }

  private static String doubts(ResultState state) {
    int warnings = state.progress().warnings().size();
    return state.verdict().map(verdict -> " " + verdict.text().replaceFirst(":.*", ".")).orElse("")
        + (warnings == 0 ? "" : " " + Noun.WARNING.count(warnings).replace(' ', '\u00A0') + ".");
  }

  /** Only a result that nothing casts doubt on gets a plain icon. */
  private static Icons icon(ResultState state) {
    Progress progress = state.progress();
    Page.Tone verdict = state.verdict().map(Page.Standing::tone).orElse(Page.Tone.NEUTRAL);
    if (progress.status() == Progress.Status.RUNNING || state.otherWork().isPresent()) {
      return Icons.RUN;
    }
    if (progress.status() == Progress.Status.FAILED || verdict == Page.Tone.BAD) {
      return Icons.FAILED;
    }
    if (!state.outOfDate().isEmpty()
        || !progress.warnings().isEmpty()
        || verdict == Page.Tone.DOUBT) {
      return Icons.DOUBT;
    }
    if (progress.status() == Progress.Status.PAUSED) {
      return state.hasResult() ? Icons.PAUSE : Icons.STUDY;
    }
    return verdict == Page.Tone.GOOD ? Icons.HOLDS : Icons.RESULTS;
  }
}
