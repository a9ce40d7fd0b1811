// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the files that a study names by a path from its folder. */
public final class StudyPaths {
  private static final Pattern WILDCARD = Pattern.compile("[*?]");
  private static final Pattern SLASH = Pattern.compile("[/" + Pattern.quote(File.separator) + "]");

  private StudyPaths() {}

  /** The path that a name stands for; empty if the text is no path on this system. */
  public static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(
          folder
              .resolve(name.replace("{" + Command.STUDY_DIR + "}", folder.toString()))
              .normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The file of exactly this name, or else those that its {@code *} and {@code ?} match. */
  static List<Path> matching(Path folder, String name) {
    Optional<Path> exact = resolve(folder, name).filter(Files::exists);
    if (exact.isPresent() || !WILDCARD.matcher(name).find()) {
      return exact.stream().toList();
    }
    String[] steps = SLASH.split(name);
    String last = steps[steps.length - 1];
    List<Path> found = new ArrayList<>();
    for (Path parent :
        matching(
            folder,
            name.substring(0, name.lastIndexOf(last)).replaceFirst("(?<=[^:])[/\\\\]+$", ""))) {
      String[] children = parent.toFile().list();
      Pattern wanted = asRegex(last);
      Arrays.stream(children == null ? new String[0] : children)
          .filter(child -> wanted.matcher(child).matches())
          .filter(child -> !child.startsWith(".") || last.startsWith("."))
          .sorted()
          .map(parent::resolve)
          .filter(child -> !isShortlists(child))
          .forEach(found::add);
    }
    return found;
  }

  private static Pattern asRegex(String wildcards) {
    String regex = Pattern.quote(wildcards).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return Pattern.compile(regex, File.separatorChar == '\\' ? Pattern.CASE_INSENSITIVE : 0);
  }

  /** A study and its output folder change with every run, and are no part of the model. */
  private static boolean isShortlists(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".study")
        || Files.exists(file.resolve("journal.jsonl"))
        || (Files.isDirectory(file)
            && name.endsWith(".out")
            && Files.exists(file.resolveSibling(name.replaceFirst("out$", "study"))));
  }
}
