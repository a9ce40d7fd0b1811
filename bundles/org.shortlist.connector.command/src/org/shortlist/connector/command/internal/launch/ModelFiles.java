// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.Factor;

/**
 * Finds the files that define a model: its templates and copies, and the files that its command or
 * templates name by a path. Programs of the system are left out, so that updating the system costs
 * no runs.
 */
public final class ModelFiles {
  private static final int MAX_PATH = 1024;
  private static final Pattern PATH_END = Pattern.compile("[\\s\"',;:)<>|&\\]}]|$");
  private static final Pattern SYSTEM =
      Pattern.compile("(?i)^(/(usr/)?s?bin/|/usr/lib|/(dev|proc|sys)/|[a-z]:\\\\Windows\\\\)");
  private static final Pattern SCRATCH = Pattern.compile("(?i)\\.(log|tmp|lock|pid)$");

  private final Command command;
  private final Set<Path> named = new LinkedHashSet<>();
  private final Set<String> searched = new HashSet<>();

  private ModelFiles(Command command) {
    this.command = command;
  }

  /** The files that exist now, in an order that depends on the study alone. */
  public static List<Path> of(Command command) {
    Set<Path> files = new LinkedHashSet<>();
    command.templates.forEach(template -> files.add(template.source()));
    for (String instructions : command.spec.settings().map(CommandKeys.INSTRUCTIONS).values()) {
      command.resolve(instructions).ifPresent(files::add);
    }
    for (Path copy : command.copies) {
      try {
        files.addAll(RunFolder.filesIn(copy));
      } catch (IOException e) {
        files.add(copy); // Reading it for its digest reports the fault.
      }
    }
    ModelFiles search = new ModelFiles(command);
    search.add(command.sample(Factor::low));
    search.add(command.sample(Factor::high));
    search.add(command.sample(factor -> factor.base().orElse(factor.low())));
    for (String written : command.spec.settings().list(CommandKeys.WRITES)) {
      command.resolve(written).ifPresent(path -> search.named.removeIf(f -> f.startsWith(path)));
    }
    files.addAll(search.named);
    return List.copyOf(files);
  }

  private void add(Function<String, String> values) {
    List<Template> arguments = command.arguments;
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i).fill(values);
      if (i == 0 && command.programs.isPath(argument) && !command.provides(argument)) {
        Optional<Path> program = command.programs.find(argument, command.spec.studyFolder());
        addFile(program.map(Path::toString).orElse(argument));
      } else if (i == 0 && command.uses(CommandKeys.DAKOTA) && !command.provides(argument)) {
        Path folder = command.spec.studyFolder();
        command
            .programs
            .find(argument, folder)
            .filter(found -> folder.equals(found.getParent()))
            .ifPresent(named::add);
      }
      for (String path : List.of(argument, argument.substring(argument.indexOf('=') + 1))) {
        if (path.startsWith("/") || path.matches("([A-Za-z]:|\\\\)[\\\\/].*")) {
          addFile(path);
        }
      }
    }
    for (Template text : command.texts()) {
      if (text.names().contains(Command.STUDY_DIR)) {
        addPathsFromStudy(text.fill(values));
      }
    }
  }

  /** A path may have spaces in it or text after it, so each possible end is tried. */
  private void addPathsFromStudy(String text) {
    String folder = command.spec.studyFolder().toString();
    for (int at = text.indexOf(folder); at >= 0; at = text.indexOf(folder, at + 1)) {
      String rest = text.substring(at, Math.min(text.length(), at + folder.length() + MAX_PATH));
      String line = rest.lines().findFirst().orElse("");
      List<Integer> ends = new ArrayList<>();
      for (Matcher end = PATH_END.matcher(line); end.find(); ) {
        ends.add(end.start());
      }
      ends.stream()
          .filter(end -> end > folder.length())
          .forEach(e -> addFile(line.substring(0, e)));
    }
  }

  private void addFile(String name) {
    if (searched.add(name) && !SCRATCH.matcher(name).find()) {
      command
          .resolve(name)
          .filter(
              file ->
                  file.startsWith(command.spec.studyFolder())
                      || !SYSTEM.matcher(file.toString()).find())
          .filter(Files::isRegularFile)
          .ifPresent(named::add);
    }
  }
}
