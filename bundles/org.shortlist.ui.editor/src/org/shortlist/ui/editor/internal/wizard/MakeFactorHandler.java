// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.TemplateAddition;
import org.shortlist.draft.internal.TemplateAddition.Pointed;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.Studies;
import org.shortlist.study.Study;
import org.shortlist.study.internal.read.FactorTables;
import org.shortlist.table.SafeFiles;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.SheetMerge;
import org.shortlist.ui.internal.ShortlistUi;

/**
 * Make This a Factor: puts a placeholder for the number at the caret into the study's template, and
 * a row into its factor table. The caret may be in the template or in the user's own file, which
 * stays as it is.
 */
public final class MakeFactorHandler extends AbstractHandler {
  private record Found(Study study, TemplateAddition addition) {}

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    String title = EditorMessages.get("makeFactor.title");
    IEditorPart part = HandlerUtil.getActiveEditor(event);
    ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
    IFile file = part == null ? null : Adapters.adapt(part.getEditorInput(), IFile.class);
    Optional<Pointed> pointed =
        editor == null || file == null || file.getLocation() == null
            ? Optional.empty()
            : pointed(editor, file);
    if (pointed.isEmpty() || file == null || part == null) {
      MessageDialog.openInformation(
          ShortlistUi.shell(), title, EditorMessages.get("makeFactor.noNumber"));
    } else if (IDE.saveAllEditors(new IResource[] {file.getProject()}, true)) {
      ModalWork.read(
              PlatformUI.getWorkbench().getProgressService(),
              title,
              () -> find(file, pointed.get()))
          .ifPresent(
              found -> found.ifPresentOrElse(one -> add(one, file, part), () -> offerWizard(file)));
    }
    return null;
  }

  private static Optional<Pointed> pointed(ITextEditor editor, IFile file) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (!(editor.getSelectionProvider().getSelection() instanceof ITextSelection caret)) {
      return Optional.empty();
    }
    try {
      int line = document.getLineOfOffset(caret.getOffset());
      IRegion region = document.getLineInformation(line);
      return Pointed.at(
          path(file),
          line,
          document.get(region.getOffset(), region.getLength()),
          caret.getOffset() - region.getOffset());
    } catch (BadLocationException outside) {
      return Optional.empty();
    }
  }

  /** The nearest study of the project that has a template of the file. */
  private static Optional<Found> find(IFile file, Pointed pointed)
      throws CoreException, InputException {
    List<IResource> studies = new ArrayList<>();
    file.getProject()
        .accept(
            proxy -> {
              if (proxy.getType() == IResource.FILE
                  && proxy.getName().endsWith("." + ShortlistCore.STUDY_EXTENSION)) {
                studies.add(proxy.requestResource());
              }
              return true;
            },
            IResource.NONE);
    studies.removeIf(study -> study.getLocation() == null);
    studies.sort(
        Comparator.comparingInt(
            study -> -study.getFullPath().matchingFirstSegments(file.getFullPath())));
    List<Fault> broken = new ArrayList<>();
    for (IResource resource : studies) {
      Study study;
      try {
        study = Studies.read(path(resource), ShortlistCore.service().connectors());
      } catch (InputException unreadable) {
        if (resource.getParent().equals(file.getParent())) {
          broken.addAll(unreadable.faults());
        }
        continue;
      }
      Optional<TemplateAddition> addition = TemplateAddition.of(study.model(), pointed);
      if (addition.isPresent()) {
        return Optional.of(new Found(study, addition.get()));
      }
    }
    if (!broken.isEmpty()) {
      throw new InputException(broken);
    }
    return Optional.empty();
  }

  private static void offerWizard(IFile file) {
    if (MessageDialog.openConfirm(
        ShortlistUi.shell(),
        EditorMessages.get("makeFactor.title"),
        EditorMessages.get("makeFactor.noStudy", file.getName()))) {
      ScreenModelHandler.open(List.of(file));
    }
  }

  private static void add(Found found, IFile file, IEditorPart editor) {
    Candidate candidate = found.addition().candidate();
    String title = EditorMessages.get("makeFactor.title");
    InputDialog dialog =
        new InputDialog(
            ShortlistUi.shell(),
            title,
            EditorMessages.get(
                "makeFactor.ask",
                candidate.name(),
                candidate.number().text(),
                found.study().file().getFileName()),
            LevelSpread.USUAL.toString(),
            typed ->
                LevelSpread.parse(typed).isPresent()
                    ? null
                    : EditorMessages.get("numbersStep.badSpread"));
    if (dialog.open() == Window.OK) {
      candidate.spread(LevelSpread.parse(dialog.getValue()).orElseThrow());
      ModalWork.write(
              PlatformUI.getWorkbench().getProgressService(), title, () -> write(found, file))
          .ifPresent(
              factor ->
                  editor
                      .getEditorSite()
                      .getActionBars()
                      .getStatusLineManager()
                      .setMessage(
                          EditorMessages.get(
                              "makeFactor.done", factor.name(), factor.low(), factor.high())));
    }
  }

  /**
   * The row comes first: a factor that no template uses is reported, and a stray placeholder is
   * not.
   */
  private static Factor write(Found found, IFile file)
      throws InputException, IOException, CoreException {
    Factor factor = found.addition().candidate().factor();
    List<String> header = new ArrayList<>(List.of("name", "low", "high", "base"));
    List<String> cells =
        new ArrayList<>(
            List.of(
                factor.name(),
                factor.low().text(),
                factor.high().text(),
                factor.base().orElseThrow().text()));
    if (!factor.attribute("unit").isEmpty()) {
      header.add("unit");
      cells.add(factor.attribute("unit"));
    }
    if (factor.isLogarithmic()) {
      header.add("scale");
      cells.add("log");
    }
    Table table = FactorTables.read(found.study().factorTable());
    FactorSheet before = FactorSheet.of(table);
    FactorSheet after =
        SheetMerge.into(before, new FactorSheet(header, List.of(cells)), before.size()).sheet();
    Tables.save(table.with(after.header(), after.rows()));
    SafeFiles.replace(found.addition().file(), out -> out.write(found.addition().content()));
    file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    return factor;
  }

  private static Path path(IResource resource) {
    return resource.getLocation().toFile().toPath();
  }
}
