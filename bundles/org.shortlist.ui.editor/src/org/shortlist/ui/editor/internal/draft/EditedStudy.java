// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.connector.Connector;
import org.shortlist.table.Table;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.FormValues;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;
import org.shortlist.ui.internal.widgets.Background;

/**
 * The study in an editor. Its text is the only truth: the forms read it and edit it in place, so
 * they cannot disagree with the source. For the UI thread only.
 */
public final class EditedStudy implements FormValues {
  /** The key that names the connector. */
  public static final KeyPath CONNECTOR = KeyPath.of("model", "connector");

  /** The key that names the factor table. */
  public static final KeyPath FACTORS = KeyPath.of("factors");

  private static final int PAUSE_MILLIS = 300;

  private final BooleanSupplier mayEdit;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final FactorFile factors = new FactorFile(this::changed);
  private final Background checker = new Background(EditorMessages.get("job.check"));
  private final IDocumentListener typing = new Typing();
  private IDocument document = new Document();
  private Path file = Path.of("");
  private Optional<TomlText> toml = Optional.empty();
  private boolean parsed;
  private StudyFaults faults = StudyFaults.NONE;
  private @Nullable Cleared cleared;

  /** A draft that asks before its first change, so that a read-only file can be made writable. */
  public EditedStudy(BooleanSupplier mayEdit) {
    this.mayEdit = mayEdit;
  }

  /** Starts to follow a file's text: on opening, and after the file has moved. */
  public void connect(Path studyFile, IDocument text) {
    document.removeDocumentListener(typing);
    file = studyFile;
    document = text;
    document.addDocumentListener(typing);
    parsed = false;
    followFactors();
    changed();
  }

  /** Tells a listener whenever the text, the factors or the faults have changed. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The study file. */
  public Path file() {
    return file;
  }

  @Override
  public Path folder() {
    Path folder = file.getParent();
    return folder == null ? file : folder;
  }

  /** The factor table. */
  public FactorFile factors() {
    return factors;
  }

  /** What the latest check found. */
  public StudyFaults faults() {
    return faults;
  }

  /** The text; empty while it is not valid TOML. */
  public Optional<TomlText> toml() {
    if (!parsed) {
      toml = TomlText.parse(document.get());
      parsed = true;
    }
    return toml;
  }

  /** The connector that the study names, if it is installed. */
  public Optional<Connector> connector() {
    return toml()
        .flatMap(text -> ShortlistCore.service().connectors().find(text.string(CONNECTOR)));
  }

  /** The factor table that the study names. */
  public Optional<Path> namedTable() {
    return toml().flatMap(text -> StudyFiles.resolve(folder(), text.string(FACTORS)));
  }

  @Override
  public Optional<Object> get(KeyPath path) {
    return toml().flatMap(text -> text.get(path));
  }

  @Override
  public boolean set(KeyPath path, Optional<Object> value) {
    return edit(
        text ->
            value.isPresent() ? restored(text, path).with(path, value.get()) : clear(text, path));
  }

  /** Changes the text in one step of the undo history; false if it is broken or read-only. */
  public boolean edit(UnaryOperator<TomlText> change) {
    if (!mayEdit.getAsBoolean() || toml().isEmpty()) {
      return false;
    }
    replace(document.get(), change.apply(toml().get()).text());
    return true;
  }

  /** Looks at the files again, since they may have changed outside the editor. */
  public void revisit() {
    followFactors();
    factors.reloadIfChanged();
    check();
  }

  /** Stops all work. */
  public void dispose() {
    listeners.clear();
    document.removeDocumentListener(typing);
    checker.cancel();
    factors.dispose();
  }

  private TomlText clear(TomlText text, KeyPath path) {
    TomlText shorter = text.without(path);
    if (text.get(path).isPresent()) {
      cleared = new Cleared(path, text, shorter.text());
    }
    return shorter;
  }

  /** Emptying a field on the way to a new value must not move its line away from its comments. */
  private TomlText restored(TomlText text, KeyPath path) {
    Cleared last = cleared;
    return last != null && last.path().equals(path) && last.after().equals(text.text())
        ? last.before()
        : text;
  }

  /** Replaces only what differs, so that the caret and the markers keep their places. */
  private void replace(String before, String after) {
    int most = Math.min(before.length(), after.length());
    int head = 0;
    while (head < most && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    if (before.equals(after)) {
      return;
    }
    // A document miscounts its lines if an edit starts or ends between CR and LF.
    if (head > 0 && before.charAt(head - 1) == '\r') {
      head--;
    }
    if (tail > 0 && before.charAt(before.length() - tail) == '\n') {
      tail--;
    }
    try {
      document.replace(
          head, before.length() - head - tail, after.substring(head, after.length() - tail));
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private void followFactors() {
    if (toml().isPresent()) {
      factors.follow(namedTable());
    }
  }

  private void changed() {
    check();
    listeners.forEach(Runnable::run);
  }

  private void check() {
    Path study = file;
    String text = document.get();
    Supplier<Optional<Table>> table = factors.snapshot();
    checker.replace(PAUSE_MILLIS, () -> StudyFaults.of(study, text, table.get()), this::checked);
  }

  private void checked(StudyFaults found) {
    faults = found;
    followFactors();
    listeners.forEach(Runnable::run);
  }

  private record Cleared(KeyPath path, TomlText before, String after) {}

  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
      // Only the outcome matters.
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
      parsed = false;
      changed();
    }
  }
}
