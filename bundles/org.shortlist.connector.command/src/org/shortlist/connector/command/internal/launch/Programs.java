// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a program as the system's shell would, without starting anything. Java alone would miss
 * {@code .bat} and {@code .cmd} files on Windows.
 *
 * @param environment holds {@code PATH}, and on Windows {@code PATHEXT}
 */
public record Programs(Map<String, String> environment, boolean windows) {
  /** The rules of the system that Shortlist runs on. */
  public static Programs of(Map<String, String> environment) {
    return new Programs(environment, System.getProperty("os.name", "").startsWith("Windows"));
  }

  /** Whether a program is given by a path, and so is not searched for. */
  boolean isPath(String program) {
    return program.contains("/") || (windows && program.contains("\\"));
  }

  /** The program of a name on the search path, or at a path that may be relative to a folder. */
  public Optional<Path> find(String program, Path base) {
    List<String> folders =
        isPath(program) ? List.of("") : List.of(variable("PATH", "").split(windows ? ";" : ":"));
    for (String folder : folders) {
      if (folder.isEmpty() && !isPath(program)) {
        continue;
      }
      for (String ending : endings(program)) {
        try {
          Path file = base.resolve(folder.replace("\"", "")).resolve(program + ending);
          if (windows
              ? isFileOrAlias(file)
              : Files.isRegularFile(file) && Files.isExecutable(file)) {
            return Optional.of(file);
          }
        } catch (InvalidPathException e) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * An app execution alias, as which the Microsoft Store installs Python, is a reparse point that
   * only the start of a process can follow. To Java it is neither a file nor a link.
   */
  private static boolean isFileOrAlias(Path file) {
    try {
      return Files.isRegularFile(file)
          || Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
              .isOther();
    } catch (IOException e) {
      return false;
    }
  }

  /** The same with a folder at the front of the search path. */
  Programs lookingFirstIn(Path folder) {
    Map<String, String> variables = new LinkedHashMap<>(environment);
    String path = folder + (windows ? ";" : ":") + variable("PATH", "");
    variables.keySet().removeIf(name -> windows && name.equalsIgnoreCase("PATH"));
    variables.put("PATH", path);
    return new Programs(variables, windows);
  }

  /** Whether Windows hands a program's arguments to its shell, which gives some signs a meaning. */
  boolean isBatchFile(String program) {
    String name = program.toLowerCase(Locale.ROOT);
    return windows && (name.endsWith(".bat") || name.endsWith(".cmd"));
  }

  private List<String> endings(String program) {
    if (!windows) {
      return List.of("");
    }
    String known = variable("PATHEXT", ".COM;.EXE;.BAT;.CMD").toLowerCase(Locale.ROOT);
    List<String> endings = new ArrayList<>(List.of(known.split(";")));
    // The others, such as .js and .py, are opened by association, which only the shell does.
    endings.retainAll(List.of(".com", ".exe", ".bat", ".cmd"));
    return endings.stream().anyMatch(program.toLowerCase(Locale.ROOT)::endsWith)
        ? List.of("")
        : endings;
  }

  private String variable(String name, String otherwise) {
    String value = otherwise;
    for (Map.Entry<String, String> entry : environment.entrySet()) {
      if (windows ? entry.getKey().equalsIgnoreCase(name) : entry.getKey().equals(name)) {
        value = entry.getValue();
      }
    }
    return value;
  }
}
