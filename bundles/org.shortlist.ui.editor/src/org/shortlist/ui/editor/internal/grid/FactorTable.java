// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.services.IServiceLocator;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.FactorFile;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.sheet.SheetImport;
import org.shortlist.ui.internal.widgets.Controls;

/** The whole factor table: a filter and tools above the grid, and below it what there is to say. */
public final class FactorTable {
  private static final int LEAST_HEIGHT = 60;
  private static final int LEAST_FILTER = 12;

  private final EditedStudy draft;
  private final Consumer<List<String>> selected;
  private final Text filter;
  private final Composite start;
  private final FactorGrid grid;
  private final Cursor cursor;
  private final GridActions actions;
  private final Notice notice;
  private final Label status;
  private final Hyperlink file;
  private List<Integer> selection = List.of();

  /**
   * Fills a page.
   *
   * @param selected is told the names of the selected factors
   * @param typed is told when {@link #hasTyping} may have changed
   */
  public FactorTable(
      FormWidgets kit,
      Composite parent,
      EditedStudy draft,
      IServiceLocator services,
      Consumer<List<String>> selected,
      Runnable typed) {
    this.draft = draft;
    this.selected = selected;
    Composite top = kit.group(parent, 2);
    filter = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(EditorMessages.get("table.filter"));
    FormWidgets.wide()
        .align(SWT.FILL, SWT.CENTER)
        .minSize(Controls.width(filter, LEAST_FILTER), 0)
        .applyTo(filter);
    start = kit.group(parent, 1);
    grid = new FactorGrid(parent, draft, this::selectionChanged);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(LEAST_HEIGHT, LEAST_HEIGHT)
        .applyTo(grid.table());
    cursor = new Cursor(grid, typed);
    actions = new GridActions(draft, grid, cursor, services);
    kit.toolkit().adapt(actions.createToolBar(top));
    kit.paragraph(start, EditorMessages.get("table.empty"));
    actions.createFirstSteps(kit, start);
    notice = new Notice(kit, parent);
    Composite bottom = kit.group(parent, 2);
    status = kit.help(bottom, "");
    file = kit.link(bottom, "", this::chooseFile);
    file.setToolTipText(EditorMessages.get("table.choose"));
    filter.addListener(SWT.Modify, event -> grid.look(grid.lens().filtered(filter.getText())));
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) {
            event.doit = false;
            grid.select(grid.shown().stream().limit(1).toList());
            setFocus();
          }
        });
  }

  /** Catches up with the draft, and tells whether the page must be laid out again. */
  public boolean update() {
    FactorFile factors = draft.factors();
    grid.update();
    grid.table().setEnabled(factors.isEditable());
    boolean empty = factors.isEditable() && factors.sheet().size() == 0;
    String name =
        factors
            .file()
            .map(Path::getFileName)
            .map(Path::toString)
            .orElse(EditorMessages.get("table.none"));
    boolean resized = start.getVisible() != empty || !name.equals(file.getText());
    Controls.setShown(start, empty);
    file.setText(name);
    return describe() || resized;
  }

  /** Selects rows, and lifts a filter that hides any of them. */
  public void reveal(List<Integer> rows) {
    if (!new HashSet<>(grid.shown()).containsAll(rows)) {
      filter.setText("");
    }
    grid.select(rows);
  }

  /** Whether a cell holds typing that is not yet in the table. */
  public boolean hasTyping() {
    return cursor.hasTyping();
  }

  /** Takes what is being typed into the table. */
  public void commit() {
    cursor.commit();
  }

  /** Gives the grid the focus. */
  public void setFocus() {
    grid.table().setFocus();
  }

  /** Whether the widgets are gone. */
  public boolean isDisposed() {
    return filter.isDisposed();
  }

  private void selectionChanged(List<Integer> rows) {
    selection = rows;
    if (!filter.getText().equals(grid.lens().filter())) {
      filter.setText(grid.lens().filter()); // An action has lifted the filter.
    }
    if (describe()) {
      grid.table().getParent().layout(true, true);
      // A notice that has appeared must not hide its own row.
      if (rows.size() == 1) {
        grid.table().showSelection();
      }
    }
    selected.accept(grid.sheet().names(rows));
  }

  private boolean describe() {
    actions.update(selection.size());
    List<Integer> faulty =
        selection.stream().filter(draft.faults().byRow()::containsKey).limit(1).toList();
    boolean resized =
        notice.show(faulty.isEmpty() ? List.of() : draft.faults().ofRow(faulty.get(0)));
    return setStatus(summary()) || resized;
  }

  /** Tells whether the line's height has changed, since laying the page out takes long. */
  private boolean setStatus(String text) {
    int width = status.getSize().x;
    int before = status.computeSize(width, SWT.DEFAULT).y;
    return Controls.setText(status, text) && status.computeSize(width, SWT.DEFAULT).y != before;
  }

  private String summary() {
    String size = Figures.number(grid.sheet().size());
    StringBuilder text =
        new StringBuilder(
            grid.lens().filter().isBlank()
                ? EditorMessages.get("table.count", size)
                : EditorMessages.get("table.filtered", Figures.number(grid.shown().size()), size));
    if (selection.size() > 1) {
      text.append(' ')
          .append(EditorMessages.get("table.selected", Figures.number(selection.size())));
    }
    if (!draft.faults().byRow().isEmpty()) {
      text.append(' ')
          .append(
              EditorMessages.get("table.faulty", Figures.number(draft.faults().byRow().size())));
    }
    if (grid.lens().isSorted()) {
      text.append(' ').append(EditorMessages.get("table.sorted"));
    }
    if (draft.factors().isDirty() && !draft.factors().file().equals(draft.namedTable())) {
      text.append(' ').append(EditorMessages.get("table.other"));
    }
    return text.toString();
  }

  private void chooseFile() {
    StudyFiles.choose(file.getShell(), draft.folder(), SheetImport.FILES)
        .ifPresent(
            chosen ->
                draft.set(
                    EditedStudy.FACTORS, Optional.of(StudyFiles.relative(draft.folder(), chosen))));
  }
}
