// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shortlist.engine.connector.Setting;
import org.shortlist.ui.editor.internal.EditorMessages;

/** One of a few values, or none. A value that is not among them is shown as it stands. */
final class ChoiceInput implements ValueWidget {
  private final Setting setting;
  private final Function<Object, String> label;
  private final Combo combo;
  private final List<Optional<Object>> offered = new ArrayList<>();

  ChoiceInput(
      FormWidgets kit,
      Composite parent,
      Setting setting,
      Function<Object, String> label,
      Runnable changed) {
    this.setting = setting;
    this.label = label;
    combo = kit.combo(parent);
    combo.addListener(SWT.Selection, event -> changed.run());
  }

  @Override
  public Control control() {
    return combo;
  }

  @Override
  public void show(Optional<Object> value) {
    offered.clear();
    Optional<Object> shown = value.or(setting::defaultValue);
    if (shown.isEmpty() || (!setting.isRequired() && setting.defaultValue().isEmpty())) {
      offered.add(Optional.empty());
    }
    List<?> choices =
        setting.type() == Setting.Type.FLAG ? List.of(true, false) : setting.choices();
    choices.forEach(choice -> offered.add(Optional.<Object>of(choice)));
    if (!offered.contains(shown)) {
      offered.add(shown);
    }
    String none =
        setting.isRequired()
            ? EditorMessages.get("field.choose")
            : EditorMessages.get("field.unset");
    combo.setItems(offered.stream().map(one -> one.map(label).orElse(none)).toArray(String[]::new));
    combo.select(offered.indexOf(shown));
  }

  @Override
  public Optional<Object> value() {
    return offered.get(Math.max(0, combo.getSelectionIndex()));
  }
}
