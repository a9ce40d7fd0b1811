// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.tests.support.Ui;

/** Fills in forms by their labels, as a user does. */
final class Forms {
  private Forms() {}

  /** Waits until the editor has read, checked and shown everything. */
  static void settle() {
    int[] quiet = {0};
    Ui.waitFor(
        "the editor to settle",
        () -> {
          boolean busy = Job.getJobManager().find(Background.FAMILY).length > 0;
          quiet[0] = busy ? 0 : quiet[0] + 1;
          return quiet[0] > 10;
        });
  }

  /** The box, list and help beside each label of this text. */
  static List<Control> cells(Control root, String label) {
    return Ui.all(root, Label.class).stream()
        .filter(one -> Action.removeMnemonics(one.getText()).equals(label + ":"))
        .map(
            one -> {
              List<Control> siblings = List.of(one.getParent().getChildren());
              return siblings.get(siblings.indexOf(one) + 1);
            })
        .toList();
  }

  static Control cell(Control root, String label) {
    return cells(root, label).stream()
        .reduce((first, last) -> last)
        .orElseThrow(
            () -> new AssertionError("There is no field " + label + " in " + Ui.text(root)));
  }

  /** The box of the last field with a label. */
  static Text text(Control root, String label) {
    return Ui.all(cell(root, label), Text.class).get(0);
  }

  static Combo combo(Control root, String label) {
    return Ui.all(cell(root, label), Combo.class).get(0);
  }

  /** Empties a field, and types a character at a time. */
  static void type(Control root, String label, String value) {
    Text text = text(root, label);
    text.setText("");
    value.chars().forEach(next -> text.append(Character.toString(next)));
    settle();
  }

  static void choose(Control root, String label, String choice) {
    Combo combo = combo(root, label);
    assertTrue(combo.indexOf(choice) >= 0, choice + " in " + List.of(combo.getItems()));
    combo.select(combo.indexOf(choice));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Presses the tool bar's button whose tip starts with a text. */
  static void press(Control root, String tip) {
    ToolItem item =
        Ui.all(root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(one -> (one.getText() + one.getToolTipText()).startsWith(tip))
            .findFirst()
            .orElseThrow(() -> new AssertionError("There is no tool " + tip));
    assertTrue(item.isEnabled(), tip + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** Chooses an item of a control's context menu. */
  static void chooseFromMenu(Control control, String label) {
    control.getMenu().notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(control.getMenu().getItems())
            .filter(one -> Action.removeMnemonics(one.getText()).startsWith(label))
            .findFirst()
            .orElseThrow();
    assertTrue(item.isEnabled(), label + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** Follows the last link with a text. */
  static void follow(Control root, String text) {
    Event enter = new Event();
    enter.character = SWT.CR;
    Ui.all(root, Hyperlink.class).stream()
        .filter(link -> link.isVisible() && link.getText().equals(text))
        .reduce((first, last) -> last)
        .orElseThrow(() -> new AssertionError("There is no link " + text))
        .notifyListeners(SWT.KeyDown, enter);
    settle();
  }

  /** All that a user can read in a control. */
  static String words(Control root) {
    return Ui.text(root)
        + Ui.all(root, Hyperlink.class).stream()
            .filter(Control::isVisible)
            .map(Hyperlink::getText)
            .collect(Collectors.joining("\n", "\n", ""));
  }

  static void assertShows(Control root, String text) {
    assertTrue(words(root).contains(text), text + " is not in:\n" + words(root));
  }
}
