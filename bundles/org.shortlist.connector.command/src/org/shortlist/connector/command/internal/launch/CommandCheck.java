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
import org.shortlist.connector.command.internal.CommandMessages;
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
    String message = CommandMessages.get("commandCheck.notFound", program);
    String remedy = CommandMessages.get("commandCheck.notFound.install");
    if (exists && command.programs.isPath(program)) {
      message = CommandMessages.get("commandCheck.notExecutable", program);
      remedy = CommandMessages.get("commandCheck.notExecutable.remedy");
    } else if (exists) {
      remedy = CommandMessages.get("commandCheck.notFound.besideStudy", program);
    } else if (command.arguments.size() == 1
        && program.replace(command.spec.studyFolder().toString(), "").contains(" ")) {
      remedy = CommandMessages.get("commandCheck.notFound.split");
    } else if (command.programs.isPath(program)) {
      remedy = CommandMessages.get("commandCheck.notFound.mendPath");
    }
    return Optional.of(CommandKeys.fault(CommandKeys.COMMAND, message, remedy));
  }

  private void arguments() {
    List<String> given = settings.list(CommandKeys.COMMAND);
    if (given.isEmpty() || given.get(0).isBlank()) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.COMMAND,
              CommandMessages.get("commandCheck.noProgram"),
              CommandMessages.get("commandCheck.noProgram.remedy")));
      return;
    }
    for (String argument : given.subList(1, given.size())) {
      if (Set.of("<", ">", ">>", "|", "&&", "2>&1").contains(argument)) {
        warn(
            CommandMessages.get("commandCheck.shellSyntax", argument),
            CommandMessages.get("commandCheck.shellSyntax.remedy"));
      } else if (RunFolder.isInside(argument)
          && !command.provides(argument)
          && !isOutput(argument)
          && command.resolve(argument).filter(Files::isRegularFile).isPresent()) {
        warn(
            CommandMessages.get("commandCheck.besideStudy", argument),
            CommandMessages.get("commandCheck.besideStudy.remedy", argument));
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
              CommandMessages.get("commandCheck.badTimeout"),
              CommandMessages.get("commandCheck.badTimeout.remedy")));
    }
    for (String name : command.environment.keySet()) {
      if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.ENVIRONMENT,
                CommandMessages.get("commandCheck.badVariable", name),
                CommandMessages.get("commandCheck.badVariable.remedy")));
      }
    }
    if (!settings.has(CommandKeys.STDIN)) {
      return;
    }
    if (command.uses(CommandKeys.JSON) || command.uses(CommandKeys.JSON_LINES)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.STDIN,
              CommandMessages.get("commandCheck.stdinWithJson"),
              CommandMessages.get("commandCheck.stdinWithJson.remedy")));
    } else if (!command.provides(settings.text(CommandKeys.STDIN))) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.STDIN,
              CommandMessages.get("commandCheck.stdinMissing", settings.text(CommandKeys.STDIN)),
              CommandMessages.get("commandCheck.stdinMissing.remedy")));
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
                CommandMessages.get("commandCheck.reservedName", name),
                CommandMessages.get("commandCheck.reservedName.remedy")));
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
                          CommandMessages.get("commandCheck.perRunArgument", name),
                          CommandMessages.get("commandCheck.perRunArgument.remedy"))));
    }
  }

  private void everyInputIsUsed() {
    List<String> live =
        command.spec.factors().stream().filter(it -> !it.isDummy()).map(Factor::name).toList();
    if (live.size() > MOST_REPORTED_SINGLY && live.stream().noneMatch(used::contains)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.TEMPLATES,
              CommandMessages.get("commandCheck.noFactorUsed", live.size()),
              CommandMessages.get(
                  command.templates.isEmpty()
                      ? "commandCheck.noFactorUsed.nameTemplate"
                      : "commandCheck.noFactorUsed.mendTemplate",
                  live.get(0))));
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
                ? CommandMessages.get(
                    "commandCheck.unusedFactor.spell", nearMisses.get(loosely(name)), name)
                : CommandMessages.get("commandCheck.unusedFactor.write", name);
        faults.add(
            Fault.atFactor(name, CommandMessages.get("commandCheck.unusedFactor", name), remedy));
      }
    }
    if (command.spec.random() && !used.contains(Command.SEED)) {
      warn(
          CommandMessages.get("commandCheck.unusedSeed"),
          CommandMessages.get("commandCheck.unusedSeed.remedy"));
    }
  }

  private static String loosely(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_${}-]", "");
  }
}
