// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.shortlist.ui.internal.Icons;

/** Actions from lambdas. */
public final class Actions {
  private Actions() {}

  /** A menu item. */
  public static IAction of(String label, Runnable code) {
    return of(label, IAction.AS_PUSH_BUTTON, action -> code.run());
  }

  /** A button or a menu item with an icon. */
  public static IAction of(String label, Icons icon, Runnable code) {
    IAction action = of(label, code);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** An action of any style, whose code is given the action. */
  public static IAction of(String label, int style, Consumer<IAction> code) {
    IAction action =
        new Action(label, style) {
          @Override
          public void run() {
            code.accept(this);
          }
        };
    action.setToolTipText(Action.removeMnemonics(label));
    return action;
  }
}
