// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Actions;

/** The picture of the search, as it grows. */
public final class BifurcationView extends ScreeningView {
  /** For the workbench. */
  public BifurcationView() {
    super(HelpContext.BIFURCATION_VIEW, UiMessages.get("bifurcationView.emptyBifurcation"));
  }

  @Override
  Content createContent(Composite parent, StatusBar status, FactorLink selection) {
    status.addResponses();
    TreePane tree =
        new TreePane(
            parent,
            selection::publish,
            getViewSite().getActionBars().getStatusLineManager()::setMessage);
    IAction widen =
        Actions.of(
            UiMessages.get("bifurcationView.widen"),
            IAction.AS_CHECK_BOX,
            action -> tree.widen(action.isChecked()));
    widen.setImageDescriptor(Icons.WIDEN.descriptor());
    widen.setChecked(true);
    IActionBars bars = getViewSite().getActionBars();
    for (IAction action :
        List.of(
            Actions.of(
                UiMessages.get("bifurcationView.zoomIn"),
                Icons.ZOOM_IN,
                () -> tree.window().zoomBy(2)),
            Actions.of(
                UiMessages.get("bifurcationView.zoomOut"),
                Icons.ZOOM_OUT,
                () -> tree.window().zoomBy(0.5)),
            Actions.of(
                UiMessages.get("bifurcationView.zoomFit"),
                Icons.ZOOM_FIT,
                () -> tree.window().zoomBy(0)),
            widen)) {
      bars.getToolBarManager().insertBefore(RunActions.GROUP, action);
      bars.getMenuManager().appendToGroup(IWorkbenchActionConstants.MB_ADDITIONS, action);
    }
    return tree;
  }
}
