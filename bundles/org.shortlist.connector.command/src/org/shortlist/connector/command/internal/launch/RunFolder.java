// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.Fault;

/** The scratch folder of a run, and the rule that files stay inside it. */
public final class RunFolder {
  /** A root, a drive or a step upwards, by the rules of any system. */
  private static final Pattern LEAVES =
      Pattern.compile("^[/\\\\]|:|(^|[/\\\\])[. ]*\\.\\.[. ]*([/\\\\]|$)");

  private RunFolder() {}

  /** Whether a name stands for a file in a run's folder. */
  public static boolean isInside(String name) {
    try {
      return !LEAVES.matcher(name).find()
          && !name.contains("{" + Command.STUDY_DIR + "}")
          && !Path.of(name).normalize().toString().isBlank();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Reports a name that the study gives at a key, unless it is that of a file in the folder. */
  public static void check(String key, String name, List<Fault> faults) {
    if (!isInside(name)) {
      faults.add(
          CommandKeys.fault(
              key,
              CommandMessages.get("runFolder.outside", name),
              CommandMessages.get("runFolder.outside.remedy")));
    } else if (Path.of(name).normalize().toString().equalsIgnoreCase("model.log")) {
      faults.add(
          CommandKeys.fault(
              key,
              CommandMessages.get("runFolder.logName"),
              CommandMessages.get("runFolder.logName.remedy")));
    }
  }

  /** Makes an empty folder, so that nothing left by an earlier attempt passes for an answer. */
  public static void renew(Path folder) throws IOException {
    delete(folder);
    Files.createDirectories(folder);
  }

  /** Deletes a folder, if it exists, without following links. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      PathUtils.deleteDirectory(folder);
    }
  }

  /** The path of a file to write, whose folders exist on return. */
  public static Path prepareFile(Path folder, String name) throws IOException {
    Path file = folder.resolve(name).normalize();
    Path parent = file.getParent();
    if (parent != null && !parent.equals(folder)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  /**
   * The names in a folder; none if it cannot be read. NFS remembers that a name was absent when it
   * was looked up, and goes on saying so for a while. Listing leaves no such memory, and ends it.
   */
  public static Set<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? Set.of() : Set.copyOf(Arrays.asList(names));
  }

  /** Deletes a copied file that the model should write anew, and never looks up an absent one. */
  public static void removeOldOutput(Path folder, String name) throws IOException {
    Path file = folder;
    for (Path step : Path.of(name).normalize()) {
      if (names(file).stream().noneMatch(step.toString()::equalsIgnoreCase)) {
        return;
      }
      file = file.resolve(step);
    }
    Files.deleteIfExists(file);
  }

  /** A file, or the files anywhere in a folder. */
  static List<Path> filesIn(Path source) throws IOException {
    try (Stream<Path> tree = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Copies a file or folder under its own name. Links become files, so no write leads outside. */
  static void copy(Path source, Path folder) throws IOException {
    for (Path file : filesIn(source)) {
      Path name = Path.of(String.valueOf(source.getFileName())).resolve(source.relativize(file));
      Files.copy(file, prepareFile(folder, name.toString()), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
