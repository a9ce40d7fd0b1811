package org.shortlist.connector.batch.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.launch.Command;
import org.shortlist.connector.command.internal.launch.ModelFiles;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;

/** The program that fills in a sheet. It runs in the output folder, and never through a shell. */
final class Tool {
  private static final String KEY = "model." + BatchConnector.COMMAND;
  private static final String SHEET = "{sheet}";
  private static final String RESULTS = "{results}";
  private static final String STUDY_DIR = "{study_dir}";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(sheet|results|study_dir)\\}");

  private final ModelSpec spec;
  private final List<String> arguments;
  private final Programs programs = Programs.of(System.getenv());

  Tool(ModelSpec spec) {
    this.spec = spec;
    arguments = spec.settings().list(BatchConnector.COMMAND);
  }

  /** What is wrong with the command. A missing program is a warning, so that results still open. */
  List<Fault> check() {
    if (arguments.isEmpty() || arguments.get(0).isBlank()) {
      return List.of(
          Fault.atKey(
              KEY,
              "The command names no program.",
              "Name one, or remove the key to fill in the sheets by hand."));
    }
    List<Fault> faults = new ArrayList<>();
    if (program().isEmpty()) {
      faults.add(missingProgram().asWarning());
    }
    for (String argument : arguments.subList(1, arguments.size())) {
      if (isBesideStudy(argument)) {
        faults.add(
            Fault.atKey(
                    KEY,
                    "The command runs in the output folder, where it will not find "
                        + argument
                        + ".",
                    "Write \"" + STUDY_DIR + "/" + argument + "\".")
                .asWarning());
      }
    }
    if (!(timeout().orElse(1) > 0)) {
      faults.add(
          Fault.atKey(
              "model." + BatchConnector.TIMEOUT,
              "The timeout must be above 0 seconds.",
              "Remove it for no limit."));
    }
    return faults;
  }

  /** The files that the command names, which are part of the model. */
  List<Path> files() {
    return ModelFiles.of(new Command(spec, programs, new ArrayList<>()));
  }

  /** Runs it on a sheet, to its end. */
  void run(Path sheet, Path results, RunLog log)
      throws InputException, ModelException, InterruptedException {
    Path program = program().orElseThrow(() -> new InputException(missingProgram()));
    Map<String, Path> values =
        Map.of(SHEET, sheet, RESULTS, results, STUDY_DIR, spec.studyFolder());
    List<String> filled = new ArrayList<>(List.of(program.toString()));
    for (String argument : arguments.subList(1, arguments.size())) {
      filled.add(
          PLACEHOLDER
              .matcher(argument)
              .replaceAll(name -> Matcher.quoteReplacement(values.get(name.group()).toString())));
    }
    if (arguments.stream().noneMatch(argument -> argument.contains(SHEET))) {
      filled.add(sheet.toString());
    }
    Execution.run(
        new Invocation(filled, Map.of(), sheet.resolveSibling(""), Optional.empty()),
        log,
        timeout());
  }

  private Optional<Path> program() {
    return programs.find(
        arguments.get(0).replace(STUDY_DIR, spec.studyFolder().toString()), spec.studyFolder());
  }

  private Fault missingProgram() {
    return Fault.atKey(
        KEY,
        "The program " + arguments.get(0) + " was not found.",
        "Install it, or give its path. Each argument is a text of its own in the list.");
  }

  private OptionalDouble timeout() {
    return spec.settings().has(BatchConnector.TIMEOUT)
        ? OptionalDouble.of(spec.settings().number(BatchConnector.TIMEOUT))
        : OptionalDouble.empty();
  }

  private boolean isBesideStudy(String argument) {
    try {
      return !Path.of(argument).isAbsolute()
          && Files.isRegularFile(spec.studyFolder().resolve(argument));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }
}
