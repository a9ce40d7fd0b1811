package org.shortlist.study.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Clears away the scratch folders of runs that succeeded. */
final class RunFolders {
  private RunFolders() {}

  /**
   * Deletes what it can, and follows no link. Leftovers do no harm: no later run gets their number.
   */
  static boolean delete(Path folder) {
    if (!folder.toFile().exists()) {
      return true;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .sorted(Comparator.reverseOrder())
          .map(Path::toFile)
          .map(File::delete)
          .reduce(true, Boolean::logicalAnd);
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
