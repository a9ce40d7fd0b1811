// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How to start a program.
 *
 * @param arguments the program, then its arguments
 * @param environment what to add to Shortlist's own environment
 * @param folder the working directory
 * @param input the file to give as standard input
 * @param searchFirst folders to put at the front of the search path, wherever the program runs
 */
public record Invocation(
    List<String> arguments,
    Map<String, String> environment,
    Path folder,
    Optional<Path> input,
    List<Path> searchFirst) {
  private static final String PATH = "PATH";

  /** One that leaves the search path as it is. */
  public Invocation(
      List<String> arguments, Map<String, String> environment, Path folder, Optional<Path> input) {
    this(arguments, environment, folder, input, List.of());
  }

  /** The same with another program and arguments. */
  public Invocation withArguments(List<String> others) {
    return new Invocation(others, environment, folder, input, searchFirst);
  }

  /** The same with a file as standard input. */
  public Invocation withInput(Path file) {
    return new Invocation(arguments, environment, folder, Optional.of(file), searchFirst);
  }

  /** The same with a variable, unless that is set already. */
  public Invocation withVariable(String name, String value) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.putIfAbsent(name, value);
    return new Invocation(arguments, all, folder, input, searchFirst);
  }

  /** The same with folders at the front of the search path. */
  public Invocation searchingFirst(Path... folders) {
    return new Invocation(arguments, environment, folder, input, List.of(folders));
  }

  /** Adds its variables to those that a process would inherit. */
  void addVariables(Map<String, String> inherited) {
    inherited.putAll(environment);
    if (!searchFirst.isEmpty()) {
      // Windows spells it Path, and a process's variables are kept as they are spelled.
      boolean anyCase = File.separatorChar == '\\';
      String name =
          inherited.keySet().stream()
              .filter(key -> anyCase && key.equalsIgnoreCase(PATH))
              .findFirst()
              .orElse(PATH);
      inherited.merge(name, pathFront(), (old, front) -> front + File.pathSeparator + old);
    }
  }

  private String pathFront() {
    return String.join(File.pathSeparator, searchFirst.stream().map(Path::toString).toList());
  }

  /** The same as a POSIX shell's script, with some words of the shell's before the program. */
  public String inShell(String prefix) {
    StringBuilder script = new StringBuilder("cd " + quote(folder.toString()) + " || exit\n");
    environment.forEach(
        (name, value) -> script.append("export " + name + "=" + quote(value) + "\n"));
    if (!searchFirst.isEmpty()) {
      script.append("export PATH=" + quote(pathFront()) + ":\"$PATH\"\n");
    }
    script.append(prefix);
    arguments.forEach(argument -> script.append(' ').append(quote(argument)));
    return script + " <" + quote(input.map(Path::toString).orElse("/dev/null"));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
