// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorActionBarContributor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.shortlist.ui.editor.internal.draft.Topic;

/**
 * Connects the Edit menu to the page in front. Undo belongs to the table on the Factors page and to
 * the study's text on all others; the text's other actions apply only in the source.
 */
@NonNullByDefault({})
public final class EditMenuContributor extends MultiPageEditorActionBarContributor {
  private static final List<String> OF_THE_SOURCE =
      List.of(
          ITextEditorActionConstants.CUT,
          ITextEditorActionConstants.COPY,
          ITextEditorActionConstants.PASTE,
          ITextEditorActionConstants.DELETE,
          ITextEditorActionConstants.SELECT_ALL,
          ITextEditorActionConstants.FIND);

  private StudyEditor editor;

  /**
   * A site for the source that has a contributor. The platform's search overlay switches the text's
   * actions off and on through it, and fails on the usual site of a nested editor.
   */
  static IEditorSite siteOf(StudyEditor outer, IEditorPart nested) {
    IEditorActionBarContributor relay =
        new EditorActionBarContributor() {
          @Override
          public void setActiveEditor(IEditorPart part) {
            if (outer.getEditorSite().getActionBarContributor()
                instanceof EditMenuContributor real) {
              real.setActivePage(outer.getActiveEditor() == null ? null : part);
            }
          }
        };
    return new MultiPageEditorSite(outer, nested) {
      @Override
      public IEditorActionBarContributor getActionBarContributor() {
        return relay;
      }
    };
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof StudyEditor study ? study : null;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(IEditorPart nested) {
    StudyEditor study = editor;
    IActionBars bars = getActionBars();
    if (study == null || bars == null) {
      return;
    }
    for (String id : OF_THE_SOURCE) {
      bars.setGlobalActionHandler(id, nested == null ? null : study.source().getAction(id));
    }
    if (study.getActivePage() == Topic.FACTORS.ordinal()) {
      study.tableHistory().fillActionBars(bars);
    } else {
      for (String id : List.of(ITextEditorActionConstants.UNDO, ITextEditorActionConstants.REDO)) {
        bars.setGlobalActionHandler(id, study.source().getAction(id));
      }
    }
    bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), study.revertAction());
    bars.updateActionBars();
  }
}
