// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.ui.PlatformUI;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.engine.Fault;
import org.shortlist.table.Table;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.SheetChange;
import org.shortlist.ui.internal.widgets.Background;

/**
 * The factor table in an editor: its file, its unsaved cells and their undo history. Unsaved cells
 * are never dropped unasked, whatever happens to the file. For the UI thread only.
 */
public final class FactorFile {
  private static final int UNDO_STEPS = 200;

  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IUndoContext context = new ObjectUndoContext(this);
  private final Background reader = new Background(EditorMessages.get("job.read"));
  private final Runnable changed;
  private Optional<Path> file = Optional.empty();
  private Optional<StoredTable> stored = Optional.empty();
  private SheetChange current = new SheetChange(FactorSheet.EMPTY, List.of());
  private boolean dirty;

  /** A table that is yet to be written. */
  @FunctionalInterface
  public interface Copy {
    /** Makes a new file, in the dialect of the original. */
    void writeTo(Path target) throws IOException;
  }

  FactorFile(Runnable changed) {
    this.changed = changed;
    history.setLimit(context, UNDO_STEPS);
  }

  /** The file; empty if the study names none. */
  public Optional<Path> file() {
    return file;
  }

  /** The cells. */
  public FactorSheet sheet() {
    return current.sheet();
  }

  /** The latest edit, undo or reading. */
  public SheetChange current() {
    return current;
  }

  /** Whether the cells are there to be edited: the file was read, or is yet to be made. */
  public boolean isEditable() {
    return stored.isPresent() && faults().isEmpty();
  }

  /** Why the file could not be read. */
  public List<Fault> faults() {
    return stored.isPresent() ? stored.get().faults() : List.of();
  }

  /** Whether there are unsaved cells. */
  public boolean isDirty() {
    return dirty;
  }

  /** Whether a save would overwrite what another program wrote. */
  public boolean isOutdated() {
    return stored.filter(seen -> !seen.isCurrent()).isPresent();
  }

  /** The context of the table's undo history. */
  public IUndoContext undoContext() {
    return context;
  }

  /** The row that stood at a line of the file when it was read. */
  public Optional<Integer> rowAt(int line) {
    return stored
        .flatMap(StoredTable::table)
        .flatMap(
            table ->
                FactorSheet.of(table).allRows().stream()
                    .filter(row -> table.rows().get(row).line() == line)
                    .findFirst());
  }

  /** Makes an edit that can be undone, under a name for the Edit menu. */
  public void apply(String name, List<Integer> selected, SheetChange change) {
    if (isEditable() && !change.sheet().equals(sheet())) {
      SheetEdit edit = new SheetEdit(name, new SheetChange(sheet(), selected), change, this::show);
      edit.addContext(context);
      history.add(edit);
      show(change);
    }
  }

  /** Writes the cells, with the UI alive meanwhile. */
  public void save() throws IOException, InterruptedException {
    StoredTable before = stored.orElseThrow();
    FactorSheet cells = sheet();
    AtomicReference<StoredTable> after = new AtomicReference<>(before);
    reader.cancel();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  after.set(before.write(cells));
                  WorkspaceFiles.refresh(before.file());
                } catch (IOException failed) {
                  throw new InvocationTargetException(failed);
                }
              });
    } catch (InvocationTargetException failed) {
      throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
    }
    stored = Optional.of(after.get());
    show(current);
  }

  /** The table as it is now, with its unsaved cells, to be written elsewhere on any thread. */
  public Copy copy() {
    Optional<Path> source = file;
    Optional<FactorSheet> unsaved = dirty ? Optional.of(sheet()) : Optional.empty();
    return target -> {
      if (source.filter(Files::exists).isPresent()) {
        // Not Files.copy, which would pass a read-only flag on.
        Files.write(target, Files.readAllBytes(source.get()), StandardOpenOption.CREATE_NEW);
      }
      if (unsaved.isPresent()) {
        StoredTable.read(target).write(unsaved.get());
      }
    };
  }

  /** Drops the unsaved cells, and reads the file again. */
  public void revert() {
    reset(Optional.empty());
    reloadIfChanged();
  }

  /**
   * Turns to the file that the study names. Unsaved cells go along only if their file has moved.
   */
  void follow(Optional<Path> named) {
    if (named.equals(file)) {
      return;
    }
    if (dirty) {
      named.ifPresent(this::followMove);
    } else {
      file = named;
      revert();
    }
  }

  private void followMove(Path named) {
    StoredTable before = stored.orElseThrow();
    reader.replace(
        0,
        () -> before.movedTo(named),
        moved -> {
          if (moved.isPresent()) {
            file = Optional.of(named);
            stored = moved;
            show(current);
          }
        });
  }

  void reloadIfChanged() {
    if (dirty) {
      return;
    }
    reader.cancel();
    if (file.isEmpty()) {
      return;
    }
    Path path = file.get();
    Optional<StoredTable> seen = stored;
    reader.replace(
        0,
        () -> seen.filter(StoredTable::isCurrent).orElseGet(() -> StoredTable.read(path)),
        read -> {
          if (!dirty && !Optional.of(read).equals(stored)) {
            reset(Optional.of(read));
          }
        });
  }

  /** The table as it is now, to be put together on another thread. */
  Supplier<Optional<Table>> snapshot() {
    Optional<StoredTable> seen = stored;
    FactorSheet cells = sheet();
    return () -> seen.flatMap(table -> table.holding(cells));
  }

  void dispose() {
    reader.cancel();
    history.dispose(context, true, true, true);
  }

  private void reset(Optional<StoredTable> read) {
    stored = read;
    history.dispose(context, true, true, false);
    show(new SheetChange(read.map(StoredTable::sheet).orElse(FactorSheet.EMPTY), List.of()));
  }

  private void show(SheetChange change) {
    current = change;
    dirty = stored.filter(seen -> !seen.sheet().equals(change.sheet())).isPresent();
    changed.run();
  }
}
