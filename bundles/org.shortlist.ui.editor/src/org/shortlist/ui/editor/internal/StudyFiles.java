package org.shortlist.ui.editor.internal;

import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.shortlist.core.internal.WorkspaceFiles;

/** The files of a study, which may lie inside or outside the workspace. */
public final class StudyFiles {
  private StudyFiles() {}

  /** The file on disk that an editor shows; empty for an old revision or a remote file. */
  public static Optional<Path> of(IEditorInput input) {
    URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? Optional.of(URIUtil.toPath(uri).toPath())
        : Optional.empty();
  }

  /** What an editor needs to open a file. */
  public static IEditorInput input(Path file) {
    Optional<IFile> inWorkspace = WorkspaceFiles.find(file);
    return inWorkspace.isPresent()
        ? new FileEditorInput(inWorkspace.get())
        : new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
  }

  /** A path that the user typed; empty if it is blank or can name no file. */
  public static Optional<Path> resolve(Path folder, String typed) {
    try {
      return typed.isBlank()
          ? Optional.empty()
          : Optional.of(folder.resolve(typed.strip()).normalize());
    } catch (InvalidPathException impossible) {
      return Optional.empty();
    }
  }

  /** A file as a study names it: relative if it lies in or beside the study's folder. */
  public static String relative(Path folder, Path file) {
    Path above = folder.getParent();
    Path named = file.startsWith(above == null ? folder : above) ? folder.relativize(file) : file;
    return named.toString().replace(File.separatorChar, '/');
  }

  /** Asks for an existing file, among those that match a pattern such as {@code *.csv;*.tsv}. */
  public static Optional<Path> choose(Shell shell, Path folder, String pattern) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterPath(folder.toString());
    dialog.setFilterExtensions(
        "*".equals(pattern) ? new String[] {"*"} : new String[] {pattern, "*"});
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }
}
