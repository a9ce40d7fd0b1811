// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The study above its search on the left, and the results on the right at full height. */
public final class ScreeningPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.51f, editors);
    results.addView(ShortlistUi.SHORTLIST_VIEW);
    results.addView(ShortlistUi.RUNS_VIEW);
    results.addPlaceholder(ShortlistUi.PAGE_VIEW + ":*");
    IFolderLayout search = layout.createFolder("tree", IPageLayout.BOTTOM, 0.52f, editors);
    search.addView(ShortlistUi.BIFURCATION_VIEW);
    if (HostPart.CONSOLE.isPresent()) {
      search.addView(IConsoleConstants.ID_CONSOLE_VIEW);
      layout.addShowViewShortcut(IConsoleConstants.ID_CONSOLE_VIEW);
    }
    search.addView(IPageLayout.ID_PROBLEM_VIEW);
    search.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder("projects", IPageLayout.LEFT, 0.27f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);

    if (HostPart.DEBUG_UI.isPresent()) {
      layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    }
    layout.addActionSet(ShortlistUi.ID + ".actionSet");
    Stream.of(
            ShortlistUi.SHORTLIST_VIEW,
            ShortlistUi.BIFURCATION_VIEW,
            ShortlistUi.RUNS_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    Stream.of(
            ShortlistUi.STUDY_WIZARD,
            ShortlistUi.EXAMPLE_WIZARD,
            "org.eclipse.ui.wizards.new.folder",
            "org.eclipse.ui.wizards.new.file")
        .forEach(layout::addNewWizardShortcut);
  }
}
