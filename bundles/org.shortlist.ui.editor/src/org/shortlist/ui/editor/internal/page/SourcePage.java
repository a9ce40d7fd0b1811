// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.TextFiles;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.internal.Editors;

/**
 * The study's text. The platform's text editor also keeps the file for the forms: its encoding, its
 * undo history, and what happens when it is changed, moved or deleted outside.
 */
final class SourcePage extends TextEditor {
  private static final String ANNOTATION = "org.eclipse.ui.workbench.texteditor.";
  private static final String UNDECODED = "\uFFFD";

  private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");

  private final StudyEditor editor;
  private Annotation[] annotations = new Annotation[0];

  SourcePage(StudyEditor editor) {
    this.editor = editor;
    setSourceViewerConfiguration(new TomlColours(getPreferenceStore()));
    setHelpContextId(Topic.SOURCE.help().id());
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  void showLine(int line) {
    region(line).ifPresent(region -> selectAndReveal(region.getOffset(), region.getLength()));
  }

  /** Marks the faults of unsaved text. Those of the workspace's saved files have markers. */
  void annotate(Path file, List<Fault> faults) {
    if (getDocumentProvider().getAnnotationModel(getEditorInput())
        instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      boolean marked = !isDirty() && getEditorInput() instanceof IFileEditorInput;
      for (Fault fault : faults) {
        if (!marked && fault.file().equals(Optional.of(file))) {
          String type = ANNOTATION + (fault.isError() ? "error" : "warning");
          region(fault.line())
              .ifPresent(
                  line ->
                      added.put(
                          new Annotation(type, false, Notice.words(fault)),
                          new Position(line.getOffset(), line.getLength())));
        }
      }
      model.replaceAnnotations(annotations, added);
      annotations = added.keySet().toArray(Annotation[]::new);
    }
  }

  @Override
  protected void doSetInput(@Nullable IEditorInput input) throws CoreException {
    super.doSetInput(input);
    if (input != null) {
      Editors.file(input).ifPresent(this::recode);
      editor.connect(input, document());
    }
  }

  /**
   * Under a dark desktop without the platform's dark theme, the current line would be unreadable.
   */
  @Override
  @NonNullByDefault({})
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    super.configureSourceViewerDecorationSupport(support);
    RGB paper = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
    RGB highlight =
        PreferenceConverter.getColor(
            getPreferenceStore(),
            AbstractDecoratedTextEditorPreferenceConstants.EDITOR_CURRENT_LINE_COLOR);
    if (TomlColours.isDark(paper) && !TomlColours.isDark(highlight)) {
      support.setCursorLinePainterPreferenceKeys(null, null);
    }
  }

  /** Only {@link SaveAs} keeps the study's paths right. */
  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void close(boolean save) {
    editor.closeWithSource(save);
  }

  /**
   * Rewrites what the study's reader forgives but TOML does not. Saving a file in a Windows code
   * page as the platform has read it would destroy its accents, and a lone CR ends no line.
   */
  private void recode(Path file) {
    String text = document().get();
    if (!isDirty() && (text.contains(UNDECODED) || LONE_CR.matcher(text).find())) {
      try {
        String mended = LONE_CR.matcher(TextFiles.read(file)).replaceAll("\n");
        if (!mended.equals(text)) {
          document().set(mended);
        }
      } catch (InputException notText) {
        // The check reports it.
      }
    }
  }

  private Optional<IRegion> region(int line) {
    try {
      return Optional.of(document().getLineInformation(Math.max(0, line - 1)));
    } catch (BadLocationException shortened) {
      return Optional.empty();
    }
  }
}
