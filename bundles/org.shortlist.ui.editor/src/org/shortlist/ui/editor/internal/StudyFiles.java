// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.shortlist.core.internal.ShortlistCore;

/** The paths that a user types or picks for a study. */
public final class StudyFiles {
  private static final String ENDING = "." + ShortlistCore.STUDY_EXTENSION;

  private StudyFiles() {}

  /** A study's name, from one that may have the file's ending. */
  public static String name(String given) {
    String name = given.strip();
    return name.endsWith(ENDING) ? name.substring(0, name.length() - ENDING.length()) : name;
  }

  /** The file of the study of this name. */
  public static Path study(Path folder, String name) {
    return folder.resolve(name(name) + ENDING);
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
    dialog.setText(EditorMessages.get("field.chooseFile"));
    dialog.setFilterPath(folder.toString());
    dialog.setFilterExtensions(
        "*".equals(pattern) ? new String[] {"*"} : new String[] {pattern, "*"});
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }
}
