// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.Analyses;
import org.shortlist.ui.internal.commands.StudyCommand;
import org.shortlist.ui.internal.widgets.Actions;

/** What qualifies the result, every factor's verdict and effect, and the falling upper limit. */
public final class ShortlistView extends ScreeningView {

  /** For the workbench. */
  public ShortlistView() {
    super(HelpContext.SHORTLIST_VIEW, UiMessages.get("shortlistView.emptyShortlist"));
  }

  @Override
  Content createContent(Composite parent, StatusBar status, FactorLink selection) {
    addActions(getViewSite().getActionBars().getToolBarManager());
    getViewSite()
        .getActionBars()
        .getMenuManager()
        .appendToGroup(
            IWorkbenchActionConstants.MB_ADDITIONS,
            StudyCommand.EXPORT.action(UiMessages.get("shortlistView.export")));
    Composite stack = new Composite(parent, SWT.NONE);
    Notices notices = new Notices(stack);
    FindingsTable table = new FindingsTable(stack, status.controls(), selection::publish);
    LimitPane limit = new LimitPane(stack);
    stack.setLayout(new ResultLayout(notices, table, limit));
    status.addResponses();
    status.addWorkers();
    status.leaveDoubtsToView();
    enableCopy(List.of(table.rows()));
    return new Content() {

      @Override
      public void show(ShownResult state, boolean fresh) {
        notices.show(state.result());
        table.show(state, fresh);
        limit.show(state);
      }

      @Override
      public void select(List<String> factors) {
        table.select(factors);
      }

      @Override
      public void setFocus() {
        table.rows().control().setFocus();
      }
    };
  }

  private static void addActions(IToolBarManager tools) {
    CurrentScreening current = CurrentScreening.get();
    Stream.of(
            StudyCommand.CHECK.action(UiMessages.get("shortlistView.check")),
            StudyCommand.PLAN.action(UiMessages.get("shortlistView.plan")),
            StudyCommand.VALIDATE.action(UiMessages.get("shortlistView.validate")),
            Actions.of(
                UiMessages.get("shortlistView.summary"),
                Icons.SUMMARY,
                () ->
                    current
                        .state()
                        .ifPresentOrElse(
                            state -> Analyses.summarize(),
                            StudyCommand.SHOW_RESULTS::executeInFocus)),
            StudyCommand.REPORT.action(UiMessages.get("shortlistView.report")),
            StudyCommand.COMPARE.action(UiMessages.get("shortlistView.compare")))
        .forEach(action -> tools.insertBefore(RunActions.GROUP, action));
    tools.add(new Separator());
    tools.add(new ScreeningsMenu());
  }
}
