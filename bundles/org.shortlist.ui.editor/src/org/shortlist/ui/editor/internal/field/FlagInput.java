// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shortlist.engine.connector.Setting;

/** A check box, for a flag that has a default. */
final class FlagInput implements ValueWidget {
  private final Setting setting;
  private final Button box;

  FlagInput(FormWidgets kit, Composite parent, Setting setting, String label, Runnable changed) {
    this.setting = setting;
    box = kit.toolkit().createButton(parent, label, SWT.CHECK);

    box.addListener(SWT.Selection, event -> changed.run());
  }

  @Override
  public Control control() {
    return box;
  }

  @Override
  public void show(Optional<Object> value) {
    box.setSelection(value.or(setting::defaultValue).equals(Optional.of(true)));
  }

  @Override
  public Optional<Object> value() {
    return Optional.of(box.getSelection());
  }
}
