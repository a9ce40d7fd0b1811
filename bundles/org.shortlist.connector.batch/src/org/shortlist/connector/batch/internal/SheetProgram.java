// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shortlist.connector.command.Program;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;

/** The program that fills in a sheet. It runs in the output folder, and never through a shell. */
final class SheetProgram {
  private static final String KEY = "model." + BatchConnector.COMMAND;
  private static final String SHEET = "sheet";
  private static final String RESULTS = "results";

  private final ModelSpec spec;
  private final List<String> arguments;

  SheetProgram(ModelSpec spec) {
    this.spec = spec;
    arguments = spec.settings().list(BatchConnector.COMMAND);
  }

  /** What is wrong with the command. A missing program is a warning, so that results still open. */
  List<Fault> check() {
    if (arguments.isEmpty() || arguments.get(0).isBlank()) {
      return List.of(
          Fault.atKey(
              KEY,
              BatchMessages.get("sheetProgram.noProgram"),
              BatchMessages.get("sheetProgram.noProgram.remedy")));
    }
    List<Fault> faults = new ArrayList<>();
    if (program().location().isEmpty()) {
      faults.add(missingProgram().asWarning());
    }
    for (String argument : arguments.subList(1, arguments.size())) {
      if (isBesideStudy(argument)) {
        faults.add(
            Fault.atKey(
                    KEY,
                    BatchMessages.get("sheetProgram.besideStudy", argument),
                    BatchMessages.get("sheetProgram.besideStudy.remedy", argument))
                .asWarning());
      }
    }
    if (!(timeout().orElse(1) > 0)) {
      faults.add(
          Fault.atKey(
              "model." + BatchConnector.TIMEOUT,
              BatchMessages.get("sheetProgram.badTimeout"),
              BatchMessages.get("sheetProgram.badTimeout.remedy")));
    }
    return faults;
  }

  /** The files that the command names, which are part of the model. */
  List<Path> files() {
    return program().files();
  }

  /** Runs it on a sheet, to its end. */
  void run(Path sheet, Path results, ModelContext context)
      throws InputException, ModelException, InterruptedException {
    Program program = program();
    if (program.location().isEmpty()) {
      throw new InputException(missingProgram());
    }
    Path folder = context.outputFolder();
    program.run(
        Map.of(SHEET, sheet.toString(), RESULTS, results.toString()),
        folder,
        folder.resolve("batch.log"),
        timeout(),
        context);
  }

  private Program program() {
    List<String> command = new ArrayList<>(arguments);
    String sheet = "{" + SHEET + "}";
    if (arguments.stream().noneMatch(argument -> argument.contains(sheet))) {
      command.add(sheet);
    }
    return new Program(spec, command);
  }

  private Fault missingProgram() {
    return Fault.atKey(
        KEY,
        BatchMessages.get("sheetProgram.notFound", arguments.get(0)),
        BatchMessages.get("sheetProgram.notFound.remedy"));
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
