// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;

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

  /** Waits for a page to come to the front, and returns its control. */
  public static Control page(PageView.Kind kind) {
    Ui.waitFor(
        "the page " + kind, () -> pageView(kind).filter(Ui.page()::isPartVisible).isPresent());
    Ui.settle();
    return pageView(kind).orElseThrow().getSite().getService(Composite.class);
  }

  /** A page's text, as its Copy button gives it. */
  public static String copy(PageView.Kind kind) {
    page(kind);
    ((ActionContributionItem)
            pageView(kind)
                .orElseThrow()
                .getViewSite()
                .getActionBars()
                .getToolBarManager()
                .getItems()[0])
        .getAction()
        .run();
    return Clipboards.read();
  }

  private static Optional<IViewPart> pageView(PageView.Kind kind) {
    return Optional.ofNullable(Ui.page().findViewReference(ShortlistUi.PAGE_VIEW, kind.name()))
        .map(view -> view.getView(false));
  }

  /** How many charts a page has. */
  public static long charts(Control page) {
    return Ui.all(page, Canvas.class).stream().filter(it -> it.getClass() == Canvas.class).count();
  }

  /** Follows the visible link that has a label. */
  public static void follow(Control view, String label) {
    Event event = new Event();
    event.text = label;
    Ui.all(view, Link.class).stream()
        .filter(link -> link.isVisible() && link.getText().contains(">" + label + "<"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, event);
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

  /** The cells under a heading, from the top, without the blanks that line up their decimals. */
  public static List<String> column(Table table, String heading) {
    int index =
        Arrays.stream(table.getColumns()).map(TableColumn::getText).toList().indexOf(heading);
    assertTrue(index >= 0, "There is no column " + heading);
    return Arrays.stream(table.getItems())
        .map(item -> item.getText(index).replaceAll("[\u2007\u2008]", ""))
        .toList();
  }

  /** Clicks a row. */
  public static void select(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }
}
