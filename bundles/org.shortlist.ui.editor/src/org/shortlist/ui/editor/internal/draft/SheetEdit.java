// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.ui.editor.internal.sheet.SheetChange;

/** A step in the factor table's undo history: the table and the selection, before and after. */
final class SheetEdit extends AbstractOperation {
  private final SheetChange before;
  private final SheetChange after;
  private final Consumer<SheetChange> show;

  SheetEdit(String name, SheetChange before, SheetChange after, Consumer<SheetChange> show) {
    super(name);
    this.before = before;
    this.after = after;
    this.show = show;
  }

  @Override
  public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    show.accept(after);
    return Status.OK_STATUS;
  }

  @Override
  public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    return execute(monitor, info);
  }

  @Override
  public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    show.accept(before);
    return Status.OK_STATUS;
  }
}
