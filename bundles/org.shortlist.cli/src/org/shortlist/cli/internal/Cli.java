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
import org.shortlist.text.internal.Figures;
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
    description = "Finds the few inputs of a simulation model that matter, in few runs.",
    footer = "%nExit status: 0 finished, 1 the model failed, 2 bad input, 3 paused.",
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
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((e, given) -> cli.explainUsage(e))
          .setExecutionExceptionHandler((e, command, parsed) -> cli.explain(e))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "error: Java ran out of memory. Every finished run is kept. Give it more, as with SHORTLIST_JAVA_OPTS=-Xmx8g, and run again.");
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
      err.println("error: " + e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return ExitStatus.BAD_INPUT;
  }

  private int explain(Exception e) {
    if (e instanceof InputException input) {
      List<Fault> faults = FaultCauses.fold(input.faults());
      faults.stream()
          .limit(FAULTS_SHOWN)
          .forEach(fault -> err.println((fault.isError() ? "error: " : "warning: ") + fault));
      if (faults.size() > FAULTS_SHOWN) {
        err.println("... and " + Figures.count(faults.size() - FAULTS_SHOWN, "more fault") + ".");
      }
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof ModelException) {
      err.println("error: " + e.getMessage());
      return ExitStatus.MODEL_FAILED;
    }
    if (e instanceof IOException io) {
      err.println("error: A file cannot be read or written: " + SafeFiles.reason(io) + ".");
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof InvalidPathException) {
      err.println(
          "error: This system cannot name the file: "
              + e.getMessage()
              + ". Use a UTF-8 locale, or a plainer name.");
      return ExitStatus.BAD_INPUT;
    }
    err.println(
        "error: This is a defect in Shortlist. Every finished run is kept. Please report it with these lines.");
    err.println(e);
    List.of(e.getStackTrace()).forEach(frame -> err.println("  at " + frame));
    return ExitStatus.DEFECT;
  }
}
