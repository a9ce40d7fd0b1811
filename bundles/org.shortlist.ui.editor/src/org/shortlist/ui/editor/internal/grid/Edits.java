// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.sheet.CopyPaste;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.PercentLevels;
import org.shortlist.ui.editor.internal.sheet.RowSelection;
import org.shortlist.ui.editor.internal.sheet.SheetChange;
import org.shortlist.ui.editor.internal.sheet.SheetImport;
import org.shortlist.ui.editor.internal.sheet.SheetMerge;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.ShortlistUi;

/** What the factor table's buttons, menu and keys do to the selected rows. */
final class Edits {
  private final FactorGrid grid;
  private final Cursor cursor;

  Edits(FactorGrid grid, Cursor cursor) {
    this.grid = grid;
    this.cursor = cursor;
  }

  void add() {
    int row = afterSelection();
    grid.look(RowSelection.PLAIN);
    apply(
        EditorMessages.get("edit.add"),
        SheetChange.ofRange(grid.sheet().withNewFactor(row), row, 1));
    cursor.moveTo(grid.sheet().column("name"));
    cursor.edit("");
  }

  void delete() {
    List<Integer> gone = grid.selected();
    FactorSheet rest = grid.sheet().without(gone);
    int next = Math.min(gone.stream().min(Integer::compare).orElse(0), rest.size() - 1);
    apply(
        EditorMessages.get("edit.delete"),
        new SheetChange(rest, next < 0 ? List.of() : List.of(next)));
  }

  /** Moves past the neighbour in view, so that a step is seen also through a filter. */
  void step(int by) {
    List<Integer> rows = grid.selected();
    int place = grid.shown().indexOf(rows.get(by < 0 ? 0 : rows.size() - 1)) + by;
    if (place >= 0 && place < grid.shown().size()) {
      int neighbour = grid.shown().get(place);
      moveTo(by < 0 ? neighbour : neighbour + 1 - rows.size());
    }
  }

  void moveTo(int first) {
    List<Integer> rows = grid.selected();
    int at = Math.min(first, grid.sheet().size() - rows.size());
    apply(
        EditorMessages.get("edit.move"),
        SheetChange.ofRange(grid.sheet().moved(rows, at), at, rows.size()));
  }

  void keepOrder() {
    FactorSheet sorted = grid.sheet().reordered(grid.lens().filtered("").rows(grid.sheet()));
    grid.look(RowSelection.PLAIN.filtered(grid.lens().filter()));
    apply(EditorMessages.get("edit.order"), new SheetChange(sorted, List.of()));
  }

  /** Sets the sign in the cursor's column if that is one response's, else for all responses. */
  void setSign(Sign sign) {
    String here = grid.sheet().header().get(cursor.column());
    boolean own = here.regionMatches(true, 0, "sign:", 0, "sign:".length());
    fill(EditorMessages.get("edit.sign"), own ? here : "sign", sign.symbol());
  }

  void setGroup() {
    String title = EditorMessages.get("edit.group");
    String first = grid.sheet().cell(grid.selected().get(0), grid.sheet().column("group"));
    ask(title, EditorMessages.get("group.prompt"), first, text -> null)
        .ifPresent(group -> fill(title, "group", group));
  }

  void setPercent() {
    String title = EditorMessages.get("edit.percent");
    ask(
            title,
            EditorMessages.get("percent.prompt"),
            "5",
            text -> percent(text).isPresent() ? null : EditorMessages.get("percent.invalid"))
        .flatMap(Edits::percent)
        .ifPresent(size -> apply(title, PercentLevels.around(grid.sheet(), grid.selected(), size)));
  }

  void addColumn(String name) {
    apply(
        EditorMessages.get("edit.addColumn"),
        new SheetChange(grid.sheet().withColumn(name), grid.selected()));
    cursor.moveTo(grid.sheet().column(name));
  }

  void addOwnColumn() {
    ask(
            EditorMessages.get("edit.addColumn"),
            EditorMessages.get("addColumn.prompt"),
            "",
            text ->
                text.isBlank() || grid.sheet().column(text.strip()) >= 0
                    ? EditorMessages.get("addColumn.invalid")
                    : null)
        .ifPresent(this::addColumn);
  }

  void deleteColumn() {
    apply(
        EditorMessages.get("edit.deleteColumn"),
        new SheetChange(grid.sheet().withoutColumn(cursor.column()), grid.selected()));
  }

  void copy() {
    Clipboards.write(CopyPaste.copy(grid.sheet(), grid.selected()));
  }

  void cut() {
    copy();
    delete();
  }

  void paste() {
    String title = EditorMessages.get("edit.paste");
    String text = Clipboards.read();
    try {
      if (!text.isBlank()) {
        apply(
            title,
            CopyPaste.paste(grid.sheet(), text, grid.shown(), grid.selected(), cursor.column()));
      }
    } catch (InputException unclear) {
      ShortlistUi.showError(title, unclear);
    }
  }

  void importFile(Path folder) {
    String title = EditorMessages.get("edit.import");
    StudyFiles.choose(grid.table().getShell(), folder, SheetImport.FILES)
        .flatMap(
            file ->
                ModalWork.read(
                    PlatformUI.getWorkbench().getProgressService(),
                    title,
                    () -> SheetImport.read(file)))
        .ifPresent(
            read -> {
              SheetChange merged = SheetMerge.into(grid.sheet(), read.sheet(), grid.sheet().size());
              apply(title, new SheetChange(merged.sheet(), merged.rows(), read.note()));
            });
  }

  private int afterSelection() {
    return grid.selected().stream().max(Integer::compare).orElse(grid.sheet().size() - 1) + 1;
  }

  private void fill(String name, String column, String value) {
    FactorSheet sheet = grid.sheet().withColumn(column);
    List<Integer> rows = grid.selected();
    apply(name, new SheetChange(sheet.filled(rows, sheet.column(column), value), rows));
  }

  private void apply(String name, SheetChange change) {
    grid.apply(name, change);
    if (!change.note().isEmpty()) {
      MessageDialog.openInformation(grid.table().getShell(), name, change.note());
    }
    grid.table().setFocus();
  }

  private Optional<String> ask(String title, String prompt, String value, IInputValidator check) {
    InputDialog dialog = new InputDialog(grid.table().getShell(), title, prompt, value, check);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static Optional<BigDecimal> percent(String typed) {
    Level size = new Level(typed.replaceAll("[%±\\s]", "").replace(',', '.'));
    return size.number() > 0 ? Optional.of(new BigDecimal(size.text())) : Optional.empty();
  }
}
