// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.StudyFaults;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.widgets.Actions;

/** The strip above every page: the study's title, whether it can run, and what to do with it. */
final class EditorHeader {
  private final StudyEditor editor;
  private final EditedStudy draft;
  private final Form form;
  private int visited = -1;

  EditorHeader(StudyEditor editor, EditedStudy draft, Form form) {
    this.editor = editor;
    this.draft = draft;
    this.form = form;
    editor.getToolkit().decorateFormHeading(form);
    form.setForeground(editor.getToolkit().getColors().getForeground());
    form.setImage(Icons.STUDY.image());
    form.addMessageHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> showNext()));
    ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    bar.add(item("header.test", Icons.CHECK, StudyActions::check, false));
    bar.add(item("header.plan", Icons.PLAN, StudyActions::plan, false));
    bar.add(new Separator());
    bar.add(item("header.run", Icons.RUN, StudyActions::run, true));
    bar.add(new Separator());
    bar.add(item("header.results", Icons.RESULTS, StudyActions::showResults, false));
    bar.add(item("header.validate", Icons.VALIDATE, StudyActions::validate, false));
    bar.add(item("header.report", Icons.REPORT, StudyActions::report, false));
    // The form's own tool bar would put a button's text under its icon, and double its height.
    form.getToolBarManager()
        .add(
            new ControlContribution("actions") {
              @Override
              protected Control createControl(@Nullable Composite parent) {
                Control tools = bar.createControl(parent);
                tools.addListener(SWT.Dispose, event -> bar.dispose());
                return tools;
              }
            });
    form.updateToolBar();
  }

  void update() {
    String title =
        LegacyActionTools.escapeMnemonics(
            draft
                .toml()
                .map(toml -> toml.string(KeyPath.of("title")).strip())
                .filter(given -> !given.isEmpty())
                .orElse(StudyFiles.name(editor.getPartName())));
    if (!title.equals(form.getText())) {
      form.setText(title);
    }
    StudyFaults faults = draft.faults();
    long errors = faults.errors();
    if (errors > 0) {
      String text =
          errors == 1
              ? EditorMessages.get("header.error")
              : EditorMessages.get("header.errors", errors);
      show(text, IMessageProvider.ERROR);
    } else if (!faults.all().isEmpty()) {
      int count = faults.all().size();
      String text =
          count == 1
              ? EditorMessages.get("header.warning")
              : EditorMessages.get("header.warnings", count);
      show(text, IMessageProvider.WARNING);
    } else if (form.getMessageType() != IMessageProvider.NONE) {
      form.setMessage(null, IMessageProvider.NONE);
    }
  }

  private void show(String text, int type) {
    if (!text.equals(form.getMessage())) {
      visited = -1;
      form.setMessage(text, type);
      // The form's pure red is too dim on a dark theme, and the icon says as much.
      for (Control child : form.getHead().getChildren()) {
        if (child instanceof Hyperlink link) {
          link.setForeground(form.getForeground());
        }
      }
    }
  }

  /** Each click on the count leads to the next fault. */
  private void showNext() {
    StudyFaults faults = draft.faults();
    if (!faults.all().isEmpty()) {
      visited = (visited + 1) % faults.all().size();
      editor.finder().show(faults.all().get(visited));
    }
  }

  private ActionContributionItem item(
      String label, Icons icon, Consumer<Path> work, boolean worded) {
    ActionContributionItem item =
        new ActionContributionItem(
            Actions.of(EditorMessages.get(label), icon, () -> editor.perform(work)));
    item.setMode(worded ? ActionContributionItem.MODE_FORCE_TEXT : 0);
    return item;
  }
}
