// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.shortlist.analysis.internal.Analysis;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.text.internal.Json;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs the model: it shows progress meanwhile, and cancels cleanly on Ctrl-C. */
abstract class ModelCommand extends Subcommand {
  private static final int MAX_JOBS = 10_000;
  private static final long SECONDS_TO_STOP = 30;

  @Mixin private StudyArguments arguments = new StudyArguments();

  @Option(
      names = {"--jobs", "-j"},
      paramLabel = "N",
      descriptionKey = "modelCommand.help.jobs")
  private int jobs = 1;

  @Option(names = "--keep-runs", descriptionKey = "modelCommand.help.keepRuns")
  private boolean keepRuns;

  @Option(names = "--find-culprits", descriptionKey = "modelCommand.help.findCulprits")
  private boolean findCulprits;

  @Option(
      names = {"--verbose", "-v"},
      descriptionKey = "modelCommand.help.verbose")
  private boolean verbose;

  /** Does the work, ends the progress display, prints the result, and returns the exit status. */
  abstract int work(Session session, LiveProgress progress)
      throws InputException, ModelException, IOException;

  @Override
  public final Integer call() throws InputException, ModelException, IOException {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw misuse(
          CliMessages.get("modelCommand.badJobs", jobs),
          CliMessages.get("modelCommand.badJobs.remedy", MAX_JOBS));
    }
    Session session =
        arguments.open(
            cli().connectors(),
            SessionOptions.DEFAULT
                .withJobs(jobs)
                .withKeepRuns(keepRuns)
                .withFindCulprits(findCulprits));
    CountDownLatch stopped = new CountDownLatch(1);
    Thread onSignal = new Thread(() -> cancel(session, stopped), "Shortlist shutdown");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try (LiveProgress progress = new LiveProgress(session, cli().err(), searches(), verbose)) {
      return work(session, progress);
    } finally {
      cli().out().flush();
      stopped.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        cli().err().flush();
      }
    }
  }

  /** Cancels until the command has returned, since it may be between two stretches of work. */
  private static void cancel(Session session, CountDownLatch stopped) {
    try {
      for (int tries = 0; tries < 10 * SECONDS_TO_STOP && stopped.getCount() > 0; tries++) {
        session.cancel();
        stopped.await(100, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether the work is the search itself, whose progress is more than a count of runs. */
  boolean searches() {
    return false;
  }

  final boolean wantsJson() {
    return arguments.json();
  }

  /** Prints an analysis, and returns its exit status. */
  final int print(Analysis analysis, LiveProgress progress) throws IOException {
    progress.close();
    if (wantsJson()) {
      Json.write(
          cli().out(),
          json ->
              analysis.write(
                  json.name("status").value(analysis.isComplete() ? "finished" : "paused")));
    } else {
      Terminal.print(analysis.page(), cli().out());
    }
    return analysis.isComplete() ? ExitStatus.FINISHED : ExitStatus.PAUSED;
  }
}
