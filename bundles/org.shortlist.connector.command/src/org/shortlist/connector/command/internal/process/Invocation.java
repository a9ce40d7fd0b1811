package org.shortlist.connector.command.internal.process;

import java.nio.file.Path;
import java.util.ArrayList;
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
 */
public record Invocation(
    List<String> arguments, Map<String, String> environment, Path folder, Optional<Path> input) {
  /** The same with more arguments at the end. */
  public Invocation withArguments(String... more) {
    List<String> all = new ArrayList<>(arguments);
    all.addAll(List.of(more));
    return new Invocation(all, environment, folder, input);
  }

  /** The same with a file as standard input. */
  public Invocation withInput(Path file) {
    return new Invocation(arguments, environment, folder, Optional.of(file));
  }

  /** The same with a variable, unless that is set already. */
  public Invocation withVariable(String name, String value) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.putIfAbsent(name, value);
    return new Invocation(arguments, all, folder, input);
  }

  /** The same as a POSIX shell's script, with some words of the shell's before the program. */
  public String inShell(String prefix) {
    StringBuilder script = new StringBuilder("cd " + quote(folder.toString()) + " || exit\n");
    environment.forEach(
        (name, value) -> script.append("export " + name + "=" + quote(value) + "\n"));
    script.append(prefix);
    arguments.forEach(argument -> script.append(' ').append(quote(argument)));
    return script + " <" + quote(input.map(Path::toString).orElse("/dev/null"));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
