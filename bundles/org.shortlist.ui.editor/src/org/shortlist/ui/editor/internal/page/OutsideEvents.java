// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.Arrays;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchPartSite;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.internal.FactorSelection;
import org.shortlist.ui.internal.ShortlistUi;

/**
 * What an editor hears from outside: factors selected in a view, and signs that its files may have
 * changed. The workspace does not notice a spreadsheet program's save, so coming back counts too.
 */
@NonNullByDefault({})
final class OutsideEvents implements ISelectionListener, IPartListener2, IResourceChangeListener {
  private final StudyEditor editor;
  private final EditedStudy draft;
  private final FactorsPage factors;
  private final Listener returned = event -> revisit();
  private boolean watching;

  OutsideEvents(StudyEditor editor, EditedStudy draft, FactorsPage factors) {
    this.editor = editor;
    this.draft = draft;
    this.factors = factors;
  }

  void watch() {
    watching = true;
    IWorkbenchPartSite site = editor.getSite();
    site.getPage().addSelectionListener(this);
    site.getPage().addPartListener(this);
    site.getWorkbenchWindow().getShell().addListener(SWT.Activate, returned);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  void dispose() {
    if (!watching) {
      return;
    }
    watching = false;
    IWorkbenchPartSite site = editor.getSite();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    site.getPage().removeSelectionListener(this);
    site.getPage().removePartListener(this);
    if (site.getWorkbenchWindow().getShell() != null) {
      site.getWorkbenchWindow().getShell().removeListener(SWT.Activate, returned);
    }
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part != editor
        && selection instanceof FactorSelection chosen
        && !chosen.isEmpty()
        && chosen.study().equals(draft.file())) {
      factors.select(chosen.names());
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      revisit();
    }
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (event.getDelta() != null && hasFileChanges(event.getDelta())) {
      ShortlistUi.later(this::revisit);
    }
  }

  /** Markers and the like come and go without any file changing. */
  private static boolean hasFileChanges(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & IResourceDelta.CONTENT) != 0
        || Arrays.stream(delta.getAffectedChildren()).anyMatch(OutsideEvents::hasFileChanges);
  }

  private void revisit() {
    if (watching) {
      draft.revisit();
    }
  }
}
