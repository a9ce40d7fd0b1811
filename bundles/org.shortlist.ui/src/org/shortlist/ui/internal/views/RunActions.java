// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.internal.commands.StudyCommand;
import org.shortlist.ui.internal.widgets.Actions;

/** The buttons and the menu that every view has. */
final class RunActions {
  /** A view's own buttons go before this group. */
  static final String GROUP = "screening";

  private final IAction run = StudyCommand.RUN.action(UiMessages.get("runActions.run"));
  private final IAction pause = StudyCommand.PAUSE.action(UiMessages.get("runActions.pause"));
  private final IAction cancel = StudyCommand.CANCEL.action(UiMessages.get("runActions.cancel"));
  private final IAction reload =
      StudyCommand.SHOW_RESULTS.action(UiMessages.get("runActions.reload"));

  private final IAction keep =
      Actions.of(
          UiMessages.get("runActions.keepRuns"),
          () -> CurrentScreening.get().launch().ifPresent(Screenings::runKeepingRuns));

  RunActions(IActionBars bars) {
    IToolBarManager tools = bars.getToolBarManager();
    tools.add(new Separator(GROUP));
    Stream.of(run, pause, cancel).forEach(tools::add);
    IMenuManager menu = bars.getMenuManager();
    Stream.of(run, keep, pause, cancel).forEach(menu::add);
    menu.add(new Separator());
    reload.setActionDefinitionId(IWorkbenchCommandConstants.FILE_REFRESH);
    bars.setGlobalActionHandler(ActionFactory.REFRESH.getId(), reload);
    menu.add(reload);
    menu.add(StudyCommand.OPEN_RESULTS.action(UiMessages.get("shared.openResults")));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  void update() {
    CurrentScreening current = CurrentScreening.get();
    boolean resumes =
        current
            .state()
            .filter(state -> state.hasResult() && state.outOfDate().isEmpty())
            .map(state -> state.progress().snapshot())
            .filter(snapshot -> snapshot.runs() > 0 && !snapshot.finished())
            .isPresent();
    String label = resumes ? UiMessages.get("runActions.resume") : UiMessages.get("runActions.run");
    if (!label.equals(run.getText())) {
      run.setText(label);
      run.setToolTipText(Action.removeMnemonics(label));
    }
    reload.setEnabled(current.session().isPresent() && !current.isAtWork());
    run.setEnabled(!current.isAtWork());
    keep.setEnabled(reload.isEnabled());
    pause.setEnabled(current.canPause());
    cancel.setEnabled(current.isAtWork());
  }
}
