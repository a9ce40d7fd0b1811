package org.shortlist.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;

/** Reads and works the three views as a user would. */
public final class Views {
  private Views() {}

  /** Brings a view to the front, gives it the focus, and returns its control. */
  public static Control activate(String id) {
    try {
      IViewPart view = Ui.page().showView(id);
      Ui.settle();
      return view.getSite().getService(Composite.class);
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** The tool bar button or menu item of a view whose label starts with a text. */
  public static IAction action(String id, String label) {
    IActionBars bars = Ui.page().findView(id).getViewSite().getActionBars();
    return Stream.of(bars.getToolBarManager(), bars.getMenuManager())
        .flatMap(manager -> Arrays.stream(manager.getItems()))
        .filter(ActionContributionItem.class::isInstance)
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> Action.removeMnemonics(action.getText()).startsWith(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no action " + label));
  }

  /** Presses such a button once it is enabled. */
  public static void press(String id, String label) {
    Ui.waitFor(label + " to be enabled", () -> action(id, label).isEnabled());
    action(id, label).run();
  }

  /** The cells under a heading, from the top. */
  public static List<String> column(Table table, String heading) {
    int index =
        Arrays.stream(table.getColumns()).map(TableColumn::getText).toList().indexOf(heading);
    assertTrue(index >= 0, "There is no column " + heading);
    return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
  }

  /** Clicks a row. */
  public static void select(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }
}
