// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.StateWords;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.StudyCommand;
import org.shortlist.ui.internal.widgets.Actions;

/** The drop-down that switches between the screenings opened so far. */
final class ScreeningsMenu extends Action implements IMenuCreator {
  private final MenuManager menu = new MenuManager();

  ScreeningsMenu() {
    super(UiMessages.get("screeningsMenu.screenings"), AS_DROP_DOWN_MENU);
    setImageDescriptor(Icons.SCREENINGS.descriptor());
    setToolTipText(UiMessages.get("screeningsMenu.screenings"));
    setMenuCreator(this);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(ScreeningsMenu::fill);
  }

  private static void fill(IMenuManager items) {
    CurrentScreening current = CurrentScreening.get();
    for (Session session : ShortlistCore.service().sessions()) {
      if (Files.exists(session.study().file())) {
        String label =
            UiMessages.get("shared.statusOf", StateWords.name(session), StateWords.status(session));
        IAction item =
            Actions.of(
                // Without a last @, one in a name would start an accelerator.
                LegacyActionTools.escapeMnemonics(label) + "@",
                AS_CHECK_BOX,
                action -> current.show(session));
        item.setChecked(current.session().equals(Optional.of(session)));
        items.add(item);
      }
    }
    items.add(new Separator());
    items.add(StudyCommand.OPEN_RESULTS.action(UiMessages.get("shared.openResults")));
    items.add(Actions.of(UiMessages.get("screeningsMenu.clearViews"), current::clear));
  }

  @Override
  public void runWithEvent(Event event) {
    if (event.widget instanceof ToolItem item) {
      Menu shown = getMenu(item.getParent());
      Rectangle bounds = item.getBounds();
      shown.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
      shown.setVisible(true);
    }
  }

  @Override
  public Menu getMenu(Control parent) {
    return menu.createContextMenu(parent);
  }

  @Override
  public @Nullable Menu getMenu(Menu parent) {
    return null;
  }

  @Override
  public void dispose() {
    menu.dispose();
  }
}
