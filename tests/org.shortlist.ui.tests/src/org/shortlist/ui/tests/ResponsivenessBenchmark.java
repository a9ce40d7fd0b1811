// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.Progress;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.StudyActions;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Leaks;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/**
 * How long the UI thread is ever blocked while 10,000 factors are screened at 1,000 runs a second,
 * each of which prints a line. It is not among the tests: {@code releng/benchmark} runs it. A block
 * is the time that one event, or one action of the user, takes. The processor time beside it tells
 * the views' own work from a busy machine.
 */
@ExtendWith(CleanWorkbench.class)
class ResponsivenessBenchmark {
  private static final int FACTORS = 10_000;
  private static final int RUNS_A_SECOND = 1000;
  private static final long PHASE_NANOS = 5_000_000_000L;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private long longest;
  private long longestCpu;
  private long longestOfAll;

  @Test
  void screenAtFullSpeed() throws Exception {
    // Tracking resources for the leak check is no cost that users pay.
    Display.getCurrent().setTracking(false);
    IProject project = Fixtures.project("large");
    warmUp(project);
    IFile file = Fixtures.noisyStudy(project, "large", "csb-x", FACTORS, 250);
    // Many replications make the search outlast the measurement.
    Fixtures.write(
        project,
        file.getName(),
        file.readString().replace("[method]", "[method]\ninitial_replications = 15"));
    Path study = WorkspaceFiles.path(file);
    Ui.settle();
    ScheduledExecutorService pacer = Executors.newSingleThreadScheduledExecutor();
    try {
      LinearConnector.allow(0);
      timed(() -> Screenings.run(StudyLaunch.of(study).withJobs(2)));
      dispatchUntil(() -> LinearConnector.waiting() > 0);
      report("starting", "");
      pacer.scheduleAtFixedRate(
          () -> LinearConnector.allowMore(RUNS_A_SECOND / 100), 0, 10, TimeUnit.MILLISECONDS);
      phase("Shortlist", ShortlistUi.SHORTLIST_VIEW);
      phase("Runs", ShortlistUi.RUNS_VIEW);
      phase("Console", IConsoleConstants.ID_CONSOLE_VIEW);
      phase("Shortlist again", ShortlistUi.SHORTLIST_VIEW);
      assertEquals(Progress.Status.RUNNING, Ui.session().progress().status(), "It ended too soon");
      System.out.printf(
          Locale.ROOT, "ui-thread longest block: %.0f ms (target 100)%n", longestOfAll / 1e6);
    } finally {
      pacer.shutdownNow();
      Leaks.start();
    }
  }

  /** A small screening first, since opening a view for the first time loads the platform's code. */
  private void warmUp(IProject project) throws CoreException {
    StudyActions.run(WorkspaceFiles.path(Fixtures.noisyStudy(project, "small", "csb-x", 100, 5)));
    Ui.waitUntil(Progress.Status.FINISHED);
    Stream.of(IConsoleConstants.ID_CONSOLE_VIEW, ShortlistUi.RUNS_VIEW, ShortlistUi.SHORTLIST_VIEW)
        .forEach(Views::activate);
  }

  /** The Bifurcation view is in sight throughout. */
  private void phase(String name, String view) {
    int before = LinearConnector.runs();
    long start = System.nanoTime();
    timed(() -> Ui.page().activate(Ui.page().findView(view)));
    dispatchUntil(() -> System.nanoTime() - start > PHASE_NANOS);
    double rate = (LinearConnector.runs() - before) * 1e9 / (System.nanoTime() - start);
    report(name, String.format(Locale.ROOT, " at %.0f runs a second", rate));
  }

  private void dispatchUntil(BooleanSupplier done) {
    boolean[] busy = {false};
    while (!done.getAsBoolean()) {
      timed(() -> busy[0] = Display.getCurrent().readAndDispatch());
      if (!busy[0]) {
        LockSupport.parkNanos(2_000_000);
      }
    }
  }

  private void timed(Runnable work) {
    long cpu = threads.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    work.run();
    longest = Math.max(longest, System.nanoTime() - start);
    longestCpu = Math.max(longestCpu, threads.getCurrentThreadCpuTime() - cpu);
  }

  private void report(String phase, String rate) {
    System.out.printf(
        Locale.ROOT,
        "ui-thread %-16s %4.0f ms (%.0f ms of processor time)%s%n",
        phase,
        longest / 1e6,
        longestCpu / 1e6,
        rate);
    longestOfAll = Math.max(longestOfAll, longest);
    longest = 0;
    longestCpu = 0;
  }
}
