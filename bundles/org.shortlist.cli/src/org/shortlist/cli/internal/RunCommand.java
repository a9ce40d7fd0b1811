// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.result.ResultJson;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Summary;
import picocli.CommandLine.Command;

/** {@code shortlist run}. */
@Command(name = "run", description = "${bundle:runCommand.help}")
final class RunCommand extends ModelCommand {

  @Override
  boolean searches() {
    return true;
  }

  @Override
  int work(Session session, LiveProgress progress) throws InputException, IOException {
    Progress result = session.run();
    progress.close();
    boolean failed = result.status() == Progress.Status.FAILED;
    if (wantsJson()) {
      Json.write(cli().out(), new ResultJson(session));
    } else if (!result.snapshot().limits().isEmpty() || result.snapshot().finished()) {
      Terminal.print(
          Summary.of(session.study().title(), result.snapshot(), result.runsAhead()), cli().out());
      cli().out().println();
      cli()
          .out()
          .println(CliMessages.get("runCommand.folder", Terminal.shorten(session.outputFolder())));
    }
    cli().out().flush();
    if (!result.message().isEmpty()) {
      cli()
          .err()
          .println(failed ? CliMessages.get("cli.error", result.message()) : result.message());
    }
    return ExitStatus.of(result.status());
  }
}
