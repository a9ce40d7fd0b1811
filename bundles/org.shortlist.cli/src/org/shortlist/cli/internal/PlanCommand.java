// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import org.shortlist.analysis.internal.Planner;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shortlist plan}. */
@Command(name = "plan", description = "${bundle:planCommand.help}")
final class PlanCommand extends ModelCommand {
  @Option(names = "--important", paramLabel = "K", descriptionKey = "planCommand.help.important")
  private int important;

  @Option(names = "--no-pilot", descriptionKey = "planCommand.help.noPilot")
  private boolean noPilot;

  @Override
  int work(Session session, LiveProgress progress)
      throws InputException, ModelException, IOException {
    if (important < 0) {
      throw misuse(
          CliMessages.get("planCommand.badImportant", important),
          CliMessages.get("planCommand.badImportant.remedy"));
    }
    return print(Planner.of(session, important, !noPilot), progress);
  }
}
