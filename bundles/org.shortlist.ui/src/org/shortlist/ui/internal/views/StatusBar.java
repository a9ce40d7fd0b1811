package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shortlist.engine.Response;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.Words;
import org.shortlist.ui.internal.commands.Analyses;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.Workers;

/** The top of a view: where the screening stands, and what the user should know or do. */
final class StatusBar {
  private static final int LONGEST_NOTE = 240;

  private final Composite bar;
  private final CLabel status;
  private final Composite controls;
  private final List<Consumer<Shown>> updates = new ArrayList<>();

  StatusBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(6, 2).applyTo(bar);
    status = new CLabel(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
    controls = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(6).applyTo(controls);
    GridDataFactory.swtDefaults().exclude(true).applyTo(controls);
    status.setText(" ");
  }

  /** Where a view adds its own controls. */
  Composite controls() {
    Controls.setShown(controls, true);
    return controls;
  }

  /** Adds the choice of a response, which shows only if there are several. */
  void addResponses() {
    Label label = new Label(controls(), SWT.NONE);
    label.setText(Messages.response);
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

  /** Adds a line that says why the screening stopped, or warns. */
  void addNote() {
    Composite line = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).exclude(true).applyTo(line);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(3, 2).applyTo(line);
    Label icon = new Label(line, SWT.NONE);
    Label note = new Label(line, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(note);
    Link more = new Link(line, SWT.NONE);
    more.setText(Messages.details);
    more.addListener(
        SWT.Selection, event -> CurrentScreening.get().session().ifPresent(Analyses::summarize));
    line.setVisible(false);
    updates.add(
        shown -> {
          String text = note(shown.progress());
          if (Controls.setText(note, text)) {
            icon.setImage(noteIcon(shown.progress()));

            Controls.setShown(line, !text.isEmpty());
            bar.getParent().layout(new Control[] {icon, note});
          }
        });
  }

  void show(Shown shown) {
    Session session = shown.session();
    String text = CurrentScreening.get().isPausing() ? Messages.pausing : Words.status(session);
    status.setText(
        LegacyActionTools.escapeMnemonics(NLS.bind(Messages.statusOf, Words.name(session), text)));
    status.setImage(icon(shown.progress().status()).image());
    updates.forEach(update -> update.accept(shown));
  }

  private static Icons icon(Progress.Status state) {
    return switch (state) {
      case RUNNING -> Icons.RUN;
      case FINISHED -> Icons.RESULTS;
      case PAUSED -> Icons.PAUSE;
      case FAILED -> Icons.FAILED;
    };
  }

  private static String note(Progress progress) {
    List<String> notes = new ArrayList<>(progress.warnings());
    if (!progress.message().isBlank()) {
      notes.add(0, progress.message());
    }
    if (notes.isEmpty()) {
      return "";
    }
    String first = notes.get(0).lines().findFirst().orElse("");
    String text = first.length() > LONGEST_NOTE ? first.substring(0, LONGEST_NOTE) + "…" : first;
    return notes.size() == 1 ? text : NLS.bind(Messages.moreWarnings, text, notes.size() - 1);
  }

  private static Image noteIcon(Progress progress) {
    String key =
        progress.status() == Progress.Status.FAILED
            ? ISharedImages.IMG_OBJS_ERROR_TSK
            : progress.warnings().isEmpty()
                ? ISharedImages.IMG_OBJS_INFO_TSK
                : ISharedImages.IMG_OBJS_WARN_TSK;
    return PlatformUI.getWorkbench().getSharedImages().getImage(key);
  }
}
