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
@Command(
    name = "plan",
    description = "Forecast the runs and time that a study will take, and suggest thresholds.")
final class PlanCommand extends ModelCommand {
  @Option(
      names = "--important",
      paramLabel = "K",
      description =
          "Your guess at how many factors matter; by default the square root of their number.")
  private int important;

  @Option(
      names = "--no-pilot",
      description =
          "Make no run. A pilot takes 2 runs of a deterministic model, or up to 15 of a random one.")
  private boolean noPilot;

  @Override
  int work(Session session, LiveProgress progress)
      throws InputException, ModelException, IOException {
    if (important < 0) {
      throw misuse("--important cannot be " + important + ".", "Give 1 or more.");
    }
    return print(Planner.of(session, important, !noPilot), progress);
  }
}
