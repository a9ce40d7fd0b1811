// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.SharedHeaderFormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.Fault;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.field.StudyMethod;
import org.shortlist.ui.editor.internal.grid.FactorTable;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.FactorSelection;
import org.shortlist.ui.internal.widgets.Actions;

/** The editor of a study file and its factor table. */
public final class StudyEditor extends SharedHeaderFormEditor implements ISetSelectionTarget {
  /** The editor's id. */
  public static final String ID = "org.shortlist.ui.editor.study";

  private final SourcePage source = new SourcePage(this);
  private final EditedStudy draft = new EditedStudy(source::validateEditorInputState);
  private final FactorsPage factors = new FactorsPage(this, draft);
  private final List<StudyPage> forms =
      List.of(
          new ModelPage(this, draft),
          new ResponsesPage(this, draft),
          factors,
          new MethodPage(this, draft));
  private final FaultFinder finder = new FaultFinder(this, draft, forms);
  private final OutsideEvents outside = new OutsideEvents(this, draft, factors);
  private final IAction revert = Actions.of(EditorMessages.get("editor.revert"), this::revert);
  private @Nullable EditorHeader header;
  private @Nullable UndoRedoActionGroup tableHistory;
  private boolean updateIsDue;
  private boolean wasDirty;

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (Editors.file(input).isEmpty()) {
      throw new PartInitException(EditorMessages.get("editor.notLocal"));
    }
    super.init(site, input);
    setPartName(input.getName());
  }

  @Override
  protected void createHeaderContents(@Nullable IManagedForm form) {
    header = new EditorHeader(this, draft, getHeaderForm().getForm().getForm());
  }

  @Override
  protected void addPages() {
    try {
      for (StudyPage page : forms) {
        addPage(page);
      }
      setPageText(addPage(source, getEditorInput()), EditorMessages.get("page.source"));
    } catch (PartInitException e) {
      ShortlistCore.log(getPartName(), e);
    }

    revert.setEnabled(false);
    draft.addListener(this::updateSoon);
    outside.watch();
    updateSoon();
  }

  @Override
  @NonNullByDefault({})
  protected IEditorSite createSite(IEditorPart nested) {
    return EditMenuContributor.siteOf(this, nested);
  }

  @Override
  protected void pageChange(int index) {
    factors.commitTyping();
    super.pageChange(index);

    Topic.values()[index].help().setInPart(getHeaderForm().getForm(), getSite());
    if (index < forms.size()) {
      forms.get(index).update();
      forms.get(index).showFirstError();
    }
  }

  @Override
  public void setFocus() {
    if (getActivePageInstance() instanceof StudyPage page) {
      page.setFocus();
    } else {
      super.setFocus();
    }
  }

  /** Passes on real changes only, since the workbench does much work for each. */
  @Override
  public void editorDirtyStateChanged() {
    if (wasDirty != isDirty()) {
      wasDirty = !wasDirty;
      revert.setEnabled(wasDirty);
      super.editorDirtyStateChanged();
    }
  }

  @Override
  protected void handlePropertyChange(int property) {
    if (property == PROP_DIRTY) {
      editorDirtyStateChanged();
    } else {
      super.handlePropertyChange(property);
    }
  }

  @Override
  public boolean isDirty() {
    return source.isDirty()
        || draft.factors().isDirty()
        || factors.table().filter(FactorTable::hasTyping).isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor given) {
    IProgressMonitor monitor = given == null ? new NullProgressMonitor() : given;
    factors.commitTyping();
    if (draft.factors().isDirty() && !factors.save()) {
      monitor.setCanceled(true);
    }
    if (source.isDirty()) {
      source.doSave(monitor);
    }
    draft.revisit();
    editorDirtyStateChanged();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    factors.commitTyping();
    draft.revisit();
    new SaveAs(draft)
        .run(getSite().getShell())
        .ifPresent(
            copy -> {
              draft.factors().revert();
              source.setInput(Editors.input(copy));
            });
  }

  /** Changes the study to the format in which a blank sign is unknown, as one step of undo. */
  void upgradeFormat() {
    draft.set(StudyMethod.FORMAT, Optional.of(Long.valueOf(Keys.SIGNLESS_FORMAT)));
  }

  @Override
  public void selectReveal(@Nullable ISelection selection) {
    if (selection instanceof FactorSelection chosen) {
      showFactors().select(chosen.names());
    }
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IGotoMarker.class) {
      return type.cast(finder);
    }
    // This is how a nested text editor learns that it should look for outside changes.
    return type == AbstractTextEditor.class ? type.cast(source) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    outside.dispose();
    draft.dispose();
    super.dispose();
  }

  /** The text editor closes without asking when its file is deleted, and knows of no table. */
  void closeWithSource(boolean save) {
    factors.commitTyping();
    close(save || draft.factors().isDirty());
  }

  /** Follows the text editor to its file. */
  void connect(IEditorInput input, IDocument text) {
    setInputWithNotify(input);
    setPartName(input.getName());
    Editors.file(input).ifPresent(file -> draft.connect(file, text));
  }

  /** Saves, since all actions read the files, and then acts on the study. */
  void perform(Consumer<Path> action) {
    if (!isDirty() || (getSite().getPage().saveEditor(this, false) && !isDirty())) {
      action.accept(draft.file());
    }
  }

  private void revert() {
    factors.commitTyping();
    source.doRevertToSaved();
    draft.factors().revert();
  }

  FaultFinder finder() {
    return finder;
  }

  void show(Topic topic) {
    setActivePage(topic.ordinal());
  }

  SourcePage source() {
    return source;
  }

  UndoRedoActionGroup tableHistory() {
    UndoRedoActionGroup group = tableHistory;
    if (group == null) {
      group = new UndoRedoActionGroup(getSite(), draft.factors().undoContext(), true);
      tableHistory = group;
    }
    return group;
  }

  IAction revertAction() {
    return revert;
  }

  FactorsPage showFactors() {
    show(Topic.FACTORS);
    return factors;
  }

  /** A change may rebuild the form whose widget made it, so the forms follow a moment later. */
  private void updateSoon() {
    editorDirtyStateChanged();
    if (!updateIsDue) {
      updateIsDue = true;
      getContainer().getDisplay().asyncExec(this::update);
    }
  }

  private void update() {
    updateIsDue = false;
    EditorHeader strip = header;
    if (strip == null || getContainer() == null || getContainer().isDisposed()) {
      return;
    }
    strip.update();
    for (Topic topic : Topic.values()) {
      List<Fault> faults = draft.faults().shownOn(topic);
      setPageImage(
          topic.ordinal(),
          faults.isEmpty() ? null : Notice.icon(faults.stream().anyMatch(Fault::isError)));
    }
    source.annotate(draft.file(), draft.faults().all());
    forms.stream().filter(StudyPage::isActive).forEach(StudyPage::update);
  }
}
