// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.ui.internal.ShortlistUi;

/** Handles the {@link StudyCommand} whose name follows the colon in {@code plugin.xml}. */
public final class StudyHandler extends AbstractHandler implements IExecutableExtension {
  private StudyCommand command = StudyCommand.RUN;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object name) {
    command = StudyCommand.of(ShortlistUi.ID + "." + name);
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(command.isEnabled());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    command.executeInFocus();
    return null;
  }
}
