// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.shortlist.engine.Fault;
import org.shortlist.table.SafeFiles;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.grid.FactorTable;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.toml.TomlText;
import org.shortlist.ui.internal.FactorSelection;

/** The inputs and their levels. */
final class FactorsPage extends StudyPage {
  private @Nullable FactorTable table;
  private Optional<Supplier<List<Integer>>> wanted = Optional.empty();

  FactorsPage(StudyEditor editor, EditedStudy draft) {
    super(editor, draft, Topic.FACTORS);
  }

  @Override
  Object shape(TomlText toml) {
    return Topic.FACTORS;
  }

  @Override
  void build(Composite parent, Fields fields, TomlText toml) {
    table =
        new FactorTable(
            fields.kit(), parent, draft, getSite(), this::publish, editor::editorDirtyStateChanged);
  }

  @Override
  boolean refresh() {
    boolean resized = table().map(FactorTable::update).orElse(false);
    if (draft.factors().isEditable() && wanted.isPresent()) {
      List<Integer> rows = wanted.get().get();
      wanted = Optional.empty();
      table().ifPresent(shown -> shown.reveal(rows));
    }
    return resized;
  }

  /** The reader is not told of a table that cannot be read, and finds that out for itself. */
  @Override
  List<Fault> faults() {
    return draft.factors().faults().isEmpty() ? super.faults() : draft.factors().faults();
  }

  @Override
  public void setFocus() {
    table().ifPresentOrElse(FactorTable::setFocus, super::setFocus);
  }

  /** Selects rows, as soon as the table has been read and is shown. */
  void select(Supplier<List<Integer>> rows) {
    wanted = Optional.of(rows);
    update();
  }

  /** Selects factors by name. */
  void select(List<String> names) {
    Set<String> chosen = new HashSet<>(names);
    select(
        () -> {
          FactorSheet sheet = draft.factors().sheet();
          List<String> all = sheet.names(sheet.allRows());
          return sheet.allRows().stream().filter(row -> chosen.contains(all.get(row))).toList();
        });
  }

  /** Takes what is being typed in a cell into the table. */
  void commitTyping() {
    table().ifPresent(FactorTable::commit);
  }

  /**
   * Saves the table, and tells whether it did. It asks before it overwrites another program's save.
   */
  boolean save() {
    Shell shell = editor.getSite().getShell();
    String title = EditorMessages.get("editor.saveTable");
    Path file = draft.factors().file().orElseThrow();
    if (draft.factors().isOutdated()
        && !MessageDialog.openQuestion(
            shell, title, EditorMessages.get("editor.overwrite", file.getFileName()))) {
      return false;
    }
    try {
      draft.factors().save();
      return true;
    } catch (IOException failed) {
      MessageDialog.openError(
          shell, title, EditorMessages.get("editor.notSaved", file, SafeFiles.reason(failed)));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  /** The table's widgets, once the page has been shown. */
  Optional<FactorTable> table() {
    FactorTable shown = table;
    return shown == null || shown.isDisposed() ? Optional.empty() : Optional.of(shown);
  }

  private void publish(List<String> names) {
    if (isActive() && getSite().getPage().getActivePart() == editor) {
      getSite().getSelectionProvider().setSelection(new FactorSelection(draft.file(), names));
    }
  }
}
