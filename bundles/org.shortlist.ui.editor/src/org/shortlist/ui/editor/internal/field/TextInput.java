// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.shortlist.engine.connector.Setting;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.internal.widgets.Controls;

/** A text, number, file, list or map, typed into a box. */
final class TextInput implements ValueWidget {
  private final Setting setting;
  private final Text text;

  TextInput(
      FormWidgets kit, Composite parent, Setting setting, Supplier<Path> folder, Runnable changed) {
    this.setting = setting;
    switch (setting.type()) {
      case TEXT_LIST, TEXT_MAP -> {
        text = kit.lines(parent, setting.isRequired() ? 4 : 3);
      }
      case INTEGER, NUMBER -> {
        text = kit.text(parent);
        GridDataFactory.swtDefaults().hint(Controls.width(text, 18), SWT.DEFAULT).applyTo(text);
      }
      case FILE -> {
        Composite row = kit.group(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        text = kit.text(row);
        kit.button(row, EditorMessages.get("field.browse"), () -> browse(folder.get()));
      }
      default -> text = kit.text(parent);
    }
    setting.defaultValue().ifPresent(value -> text.setMessage(TypedValues.of(value)));
    text.addListener(SWT.Modify, event -> changed.run());
  }

  @Override
  public Control control() {
    return text;
  }

  @Override
  public void show(Optional<Object> value) {
    boolean fits = value.map(given -> TypedValues.fits(setting.type(), given)).orElse(true);
    text.setEditable(fits);
    text.setToolTipText(fits ? null : EditorMessages.get("field.sourceOnly"));
    text.setText(value.map(TypedValues::of).orElse("").replace("\n", Text.DELIMITER));
  }

  @Override
  public Optional<Object> value() {
    return TypedValues.parse(setting.type(), text.getText());
  }

  private void browse(Path folder) {
    StudyFiles.choose(text.getShell(), folder, "*")
        .ifPresent(file -> text.setText(StudyFiles.relative(folder, file)));
  }
}
