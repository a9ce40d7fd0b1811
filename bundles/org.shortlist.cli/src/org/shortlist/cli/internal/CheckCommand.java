// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import org.shortlist.analysis.internal.Trial;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import picocli.CommandLine.Command;

/** {@code shortlist check}. */
@Command(name = "check", description = "${bundle:checkCommand.help}")
final class CheckCommand extends ModelCommand {
  @Override
  int work(Session session, LiveProgress progress)
      throws InputException, ModelException, IOException {
    Trial trial = new Trial(session);
    progress.close();
    trial.warnings().forEach(progress::warn);
    return print(trial, progress);
  }
}
