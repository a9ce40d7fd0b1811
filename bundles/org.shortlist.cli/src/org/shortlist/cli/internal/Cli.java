// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.read.FaultCauses;
import org.shortlist.table.SafeFiles;
import org.shortlist.text.internal.Noun;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the arguments, runs a command, and turns what goes wrong into words and an exit status.
 */
@Command(
    name = "shortlist",
    version = "Shortlist 1.1.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    description = "${bundle:cli.help}",
    footer = "${bundle:usage.footer}",
    subcommands = {
      InitCommand.class,
      CheckCommand.class,
      PlanCommand.class,
      RunCommand.class,
      ValidateCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      IdeCommand.class
    })
public final class Cli {
  private static final int FAULTS_SHOWN = 50;

  private final Connectors connectors;
  private final PrintWriter out;
  private final PrintWriter err;

  private Cli(Connectors connectors, PrintWriter out, PrintWriter err) {
    this.connectors = connectors;
    this.out = out;
    this.err = err;
  }

  /** Runs a command with the given connectors, and returns its exit status. */
  public static int run(String[] args, Connectors connectors, PrintWriter out, PrintWriter err) {
    Cli cli = new Cli(connectors, out, err);
    try {
      return new CommandLine(cli)
          .setResourceBundle(new CliMessages())
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((e, given) -> cli.explainUsage(e))
          .setExecutionExceptionHandler((e, command, parsed) -> cli.explain(e))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println(CliMessages.get("cli.outOfMemory"));
      return ExitStatus.DEFECT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  Connectors connectors() {
    return connectors;
  }

  /** For the result, and nothing else. */
  PrintWriter out() {
    return out;
  }

  /** For progress, warnings and errors. */
  PrintWriter err() {
    return err;
  }

  private int explainUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      err.println(CliMessages.get("cli.error", e.getMessage()));
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println(CliMessages.get("cli.seeHelp", command.getCommandSpec().qualifiedName()));
    }
    return ExitStatus.BAD_INPUT;
  }

  private int explain(Exception e) {
    if (e instanceof InputException input) {
      List<Fault> faults = FaultCauses.fold(input.faults());
      faults.stream()
          .limit(FAULTS_SHOWN)
          .forEach(
              fault ->
                  err.println(
                      CliMessages.get(fault.isError() ? "cli.error" : "cli.warning", fault)));
      if (faults.size() > FAULTS_SHOWN) {
        err.println(
            CliMessages.get("cli.moreFaults", Noun.MORE_FAULT.count(faults.size() - FAULTS_SHOWN)));
      }
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof ModelException) {
      err.println(CliMessages.get("cli.error", e.getMessage()));
      return ExitStatus.MODEL_FAILED;
    }
    if (e instanceof IOException io) {
      err.println(CliMessages.get("cli.fileError", SafeFiles.reason(io)));
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof InvalidPathException) {
      err.println(CliMessages.get("cli.badFileName", e.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    err.println(CliMessages.get("cli.defect"));
    err.println(e);
    List.of(e.getStackTrace()).forEach(frame -> err.println("  at " + frame));
    return ExitStatus.DEFECT;
  }
}
