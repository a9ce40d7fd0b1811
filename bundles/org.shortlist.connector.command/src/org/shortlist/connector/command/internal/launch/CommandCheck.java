// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Settings;

/** Finds what is wrong with a command and its templates. It starts nothing. */
public final class CommandCheck {
  /** If more factors than this are all unused, the fault lies with the template. */
  private static final int MOST_REPORTED_SINGLY = 3;

  private final Command command;
  private final Settings settings;
  private final List<Fault> faults;
  private final Set<String> used = new HashSet<>();

  private CommandCheck(Command command, List<Fault> faults) {
    this.command = command;
    this.settings = command.spec.settings();
    this.faults = faults;
    command.texts().forEach(text -> used.addAll(text.names()));
  }

  /** Adds the command's faults to a list. */
  public static void check(Command command, List<Fault> faults) {
    CommandCheck check = new CommandCheck(command, faults);
    check.arguments();
    check.otherKeys();
    check.names();
    FieldCheck.check(command, faults);
    boolean allRead = command.templates.size() == check.settings.map(CommandKeys.TEMPLATES).size();
    if (command.uses(CommandKeys.FILES) && allRead) {
      check.everyInputIsUsed();
    }
  }

  /** Why the program could not be started on this machine, if that is plain without trying. */
  public static Optional<Fault> missingProgram(Command command) {
    String program =
        command.arguments.isEmpty()
            ? ""
            : command.arguments.get(0).fill(command.sample(Factor::low));
    if (program.isBlank()
        || command.provides(program)
        || command.programs.find(program, command.spec.studyFolder()).isPresent()) {
      return Optional.empty();
    }
    boolean exists = command.resolve(program).filter(Files::isRegularFile).isPresent();
    String message = "The program " + program + " was not found.";
    String remedy = "Install it and put it on the PATH, or give its full path.";
    if (exists && command.programs.isPath(program)) {
      message = program + " is not executable.";
      remedy =
          "Make it so, or name its interpreter first, as in [\"python3\", \"{study_dir}/m.py\"].";
    } else if (exists) {
      remedy = "For the file beside the study, write \"{study_dir}/" + program + "\".";
    } else if (command.arguments.size() == 1
        && program.replace(command.spec.studyFolder().toString(), "").contains(" ")) {
      remedy = "No shell splits the command: give each argument as an item of its own.";
    } else if (command.programs.isPath(program)) {
      remedy = "Mend the path; a relative one starts at the study file.";
    }
    return Optional.of(CommandKeys.fault(CommandKeys.COMMAND, message, remedy));
  }

  private void arguments() {
    List<String> given = settings.list(CommandKeys.COMMAND);
    if (given.isEmpty() || given.get(0).isBlank()) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.COMMAND,
              "The command names no program.",
              "Write it as a list, such as [\"python3\", \"{study_dir}/model.py\"]."));
      return;
    }
    for (String argument : given.subList(1, given.size())) {
      if (Set.of("<", ">", ">>", "|", "&&", "2>&1").contains(argument)) {
        warn(
            "No shell reads the command, so the program gets \"" + argument + "\" as an argument.",
            "Use the keys stdin and from, or put the command in a script.");
      } else if (RunFolder.isInside(argument)
          && !command.provides(argument)
          && !isOutput(argument)
          && command.resolve(argument).filter(Files::isRegularFile).isPresent()) {
        warn(
            "The model will not find " + argument + ", since each run has a folder of its own.",
            "Write \"{study_dir}/" + argument + "\", or list the file under copy.");
      }
    }
  }

  private boolean isOutput(String name) {
    return command.spec.responses().values().stream()
        .anyMatch(read -> read.has(CommandKeys.FROM) && read.text(CommandKeys.FROM).equals(name));
  }

  private void warn(String message, String remedy) {
    faults.add(CommandKeys.fault(CommandKeys.COMMAND, message, remedy).asWarning());
  }

  private void otherKeys() {
    if (settings.has(CommandKeys.TIMEOUT) && !(settings.number(CommandKeys.TIMEOUT) > 0)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.TIMEOUT,
              "The timeout must be above 0 seconds.",
              "For no limit, leave it out."));
    }
    for (String name : command.environment.keySet()) {
      if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.ENVIRONMENT,
                "\"" + name + "\" is no name for an environment variable.",
                "Use letters, digits and underscores."));
      }
    }
    if (!settings.has(CommandKeys.STDIN)) {
      return;
    }
    if (command.uses(CommandKeys.JSON) || command.uses(CommandKeys.JSON_LINES)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.STDIN,
              "With the JSON protocols, standard input carries the run.",
              "Remove stdin, or set protocol = \"files\"."));
    } else if (!command.provides(settings.text(CommandKeys.STDIN))) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.STDIN,
              "A run's folder has no file " + settings.text(CommandKeys.STDIN) + ".",
              "Name a file that templates or copy puts there."));
    }
  }

  private void names() {
    for (Factor factor : command.spec.factors()) {
      String name = factor.name();
      if (Set.of(Command.SEED, Command.RUN, Command.STUDY_DIR).contains(name)
          && (used.contains(name) || command.uses(CommandKeys.FILES))) {
        faults.add(
            Fault.atFactor(
                name,
                "{" + name + "} has a meaning of its own in commands and templates.",
                "Give the factor another name."));
      }
    }
    if (command.uses(CommandKeys.JSON_LINES)) {
      used.stream()
          .filter(name -> !name.equals(Command.STUDY_DIR))
          .sorted()
          .findFirst()
          .ifPresent(
              name ->
                  faults.add(
                      CommandKeys.fault(
                          CommandKeys.PROTOCOL,
                          "With json-lines one process makes many runs, so {"
                              + name
                              + "} has no single value when it starts.",
                          "Read it from each line of input, or set protocol = \"json\".")));
    }
  }

  private void everyInputIsUsed() {
    List<String> live =
        command.spec.factors().stream().filter(it -> !it.isDummy()).map(Factor::name).toList();
    if (live.size() > MOST_REPORTED_SINGLY && live.stream().noneMatch(used::contains)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.TEMPLATES,
              "No template or argument uses any of the " + live.size() + " factors.",
              (command.templates.isEmpty()
                      ? "Name a template: a copy of the model's input file with {"
                          + live.get(0)
                          + "} where that value belongs"
                      : "In the template, write {" + live.get(0) + "} where that value belongs")
                  + ", and likewise for the others."));
      return;
    }
    Map<String, String> nearMisses = new HashMap<>();
    for (Template text : command.texts()) {
      text.leftAlone().forEach(braced -> nearMisses.put(loosely(braced), braced));
    }
    for (Factor factor : command.spec.factors()) {
      String name = factor.name();
      if (!factor.isDummy() && !used.contains(name)) {
        String remedy =
            nearMisses.containsKey(loosely(name))
                ? "Spell " + nearMisses.get(loosely(name)) + " as {" + name + "}."
                : "Write {" + name + "} where its value belongs, or remove the factor.";
        faults.add(
            Fault.atFactor(
                name,
                "No template or argument uses " + name + ", so it would pass for unimportant.",
                remedy));
      }
    }
    if (command.spec.random() && !used.contains(Command.SEED)) {
      warn(
          "The model is random, but no template or argument uses {seed}: its replications may all"
              + " be the same, and cannot share random numbers.",
          "Pass {seed} to the model, or set random = false.");
    }
  }

  private static String loosely(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_${}-]", "");
  }
}
