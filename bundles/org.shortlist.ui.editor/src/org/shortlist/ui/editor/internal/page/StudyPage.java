// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.shortlist.engine.Fault;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Field;
import org.shortlist.ui.editor.internal.field.Fields;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * A form over a part of the study. It holds no state of its own, and is built again when the study
 * calls for other fields. A fault that has no field stands at the top.
 */
abstract class StudyPage extends FormPage {
  protected final StudyEditor editor;
  protected final EditedStudy draft;
  private final Topic topic;
  private @Nullable Built built;
  private @Nullable Control lastFocus;
  private int looseLine;

  StudyPage(StudyEditor editor, EditedStudy draft, Topic topic) {
    super(
        editor, topic.name(), EditorMessages.get("page." + topic.name().toLowerCase(Locale.ROOT)));
    this.editor = editor;
    this.draft = draft;
    this.topic = topic;
  }

  /** Whatever decides which fields there are. The form is built again when it changes. */
  abstract Object shape(TomlText toml);

  /** Makes the page's widgets. */
  abstract void build(Composite parent, Fields fields, TomlText toml);

  /** Brings the widgets that are not fields up to date, and tells whether any changed its size. */
  boolean refresh() {
    return false;
  }

  /** The faults to show on this page. */
  List<Fault> faults() {
    return draft.faults().of(topic);
  }

  @Override
  protected final void createFormContent(@Nullable IManagedForm form) {
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(8, 10).applyTo(body());

    update();
  }

  @Override
  public void setFocus() {
    Control last = lastFocus;
    if (getManagedForm() == null || (last != null && !last.isDisposed() && last.setFocus())) {
      return;
    }
    // The first field would pull a page that the user has scrolled back to the top.
    if (getManagedForm().getForm().getOrigin().y > 0 || !body().setFocus()) {
      body().forceFocus();
    }
  }

  /** Catches up with the draft. */
  final void update() {
    if (getManagedForm() == null || body().isDisposed()) {
      return;
    }
    Optional<TomlText> toml = draft.toml();
    Optional<Object> shape = toml.map(this::shape);
    Built old = built;
    Built form = old != null && old.shape().equals(shape) ? old : rebuild(toml, shape);
    form.fields().refresh();
    List<Fault> loose = new ArrayList<>(draft.faults().of(Topic.SOURCE));
    faults().stream().filter(one -> form.fields().find(one.key()).isEmpty()).forEach(loose::add);
    looseLine = loose.isEmpty() ? 1 : loose.get(0).line();
    Controls.setShown(
        form.link(), toml.isEmpty() || loose.stream().limit(1).anyMatch(this::needsSource));
    boolean resized = form.banner().show(loose, draft) | form.fields().show(faults());
    if ((toml.isPresent() && refresh()) || resized || form != old) {
      body().layout(true, true);
      getManagedForm().reflow(true);
    }
  }

  /** Scrolls to the first error of a page that the user has not scrolled. */
  final void showFirstError() {
    Built form = built;
    if (form != null
        && !form.banner().isDisposed()
        && getManagedForm().getForm().getOrigin().y == 0) {
      faults().stream()
          .filter(Fault::isError)
          .findFirst()
          .flatMap(fault -> form.fields().find(fault.key()))
          .ifPresent(field -> FormToolkit.ensureVisible(field.control().getParent()));
    }
  }

  /** Puts the cursor into the field for a fault's key; false if the page has none. */
  final boolean reveal(String key) {
    update();
    Built form = built;
    Optional<Field> field = form == null ? Optional.empty() : form.fields().find(key);
    field.ifPresent(this::focus);
    return field.isPresent();
  }

  /** Puts the cursor into a field that an edit has just added. */
  final void reveal(KeyPath path) {
    body()
        .getDisplay()
        .asyncExec(
            () -> {
              update();
              Built form = built;
              if (form != null && !form.banner().isDisposed()) {
                form.fields().at(path).ifPresent(this::focus);
              }
            });
  }

  private Built rebuild(Optional<TomlText> toml, Optional<Object> shape) {
    Built old = built;
    Optional<KeyPath> focused = old == null ? Optional.empty() : old.fields().focused();
    for (Control child : body().getChildren()) {
      child.dispose();
    }
    FormWidgets kit = new FormWidgets(editor.getToolkit());
    if (toml.isEmpty()) {
      kit.paragraph(body(), EditorMessages.get("page.broken"));
    }
    Notice banner = new Notice(kit, body());
    Hyperlink link =
        kit.link(
            body(),
            EditorMessages.get("page.showSource"),
            () -> editor.finder().showLine(looseLine));
    Built form = new Built(shape, new Fields(kit, draft), banner, link);
    built = form;
    toml.ifPresent(text -> build(body(), form.fields(), text));
    rememberFocusIn(body());
    focused.flatMap(form.fields()::at).ifPresent(field -> field.control().setFocus());
    return form;
  }

  private void rememberFocusIn(Composite parent) {
    for (Control child : parent.getChildren()) {
      child.addListener(SWT.FocusIn, event -> lastFocus = child);
      if (child instanceof Composite inner) {
        rememberFocusIn(inner);
      }
    }
  }

  /** A fault of a whole table, such as a missing response, is mended with the page's buttons. */
  private boolean needsSource(Fault fault) {
    return fault.file().equals(Optional.of(draft.file()))
        && (fault.key().contains(".") || Topic.of(fault.key()) == Topic.SOURCE);
  }

  private void focus(Field field) {
    Fields.unfold(field.control());
    getManagedForm().reflow(true);
    field.control().setFocus();
    FormToolkit.ensureVisible(field.control().getParent());
  }

  private Composite body() {
    return getManagedForm().getForm().getBody();
  }

  private record Built(Optional<Object> shape, Fields fields, Notice banner, Hyperlink link) {}
}
