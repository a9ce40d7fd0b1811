// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.result.TimeLeft;
import org.shortlist.text.internal.EffectWords;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Summary;

/**
 * Shows progress and each warning once, on standard error: as one line that is redrawn on a
 * terminal, and as an occasional line in a log.
 */
final class LiveProgress implements Session.Listener, AutoCloseable {
  private static final long FIRST_LOG_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST_LOG_NANOS = TimeUnit.MINUTES.toNanos(1);
  private static final int WIDTH = 79;

  private final Session session;
  private final PrintWriter err;
  private final boolean searching;
  private final boolean verbose;
  private final boolean terminal = System.console() != null;
  private final Set<String> warned = new HashSet<>();
  private final int runsAtStart;
  private long interval = FIRST_LOG_NANOS;
  private long lastLogged = System.nanoTime();
  private int drawn;
  private boolean started;
  private Optional<TimeLeft> clock = Optional.empty();

  /** Starts watching a search, or other work whose only measure is its runs. */
  LiveProgress(Session session, PrintWriter err, boolean searching, boolean verbose) {
    this.verbose = verbose;
    this.session = session;
    this.err = err;
    this.searching = searching;
    this.runsAtStart = session.runs().size();
    session.addListener(this);
  }

  @Override
  public synchronized void changed(Session changed) {
    Progress progress = session.progress();
    Snapshot snapshot = progress.snapshot();
    if (progress.status() != Progress.Status.RUNNING) {
      return;
    }
    if (!started && searching) {
      err.println(
          snapshot.runs() > 0
              ? CliMessages.get(
                  "liveProgress.resuming",
                  Noun.FACTOR.count(snapshot.findings().size()),
                  snapshot.method().id(),
                  Noun.WORKER.count(workers()),
                  Noun.RUN.count(snapshot.runs()))
              : CliMessages.get(
                  "liveProgress.screening",
                  Noun.FACTOR.count(snapshot.findings().size()),
                  snapshot.method().id(),
                  Noun.WORKER.count(workers())));
    }
    if (!started && !searching && !terminal) {
      err.println(CliMessages.get("liveProgress.makingRuns", Noun.WORKER.count(workers())));
    }
    started = true;
    clock = clock.or(() -> Optional.of(new TimeLeft(snapshot)));
    // The method's own warnings change as evidence grows, so they wait for the end.
    progress.warnings().stream()
        .filter(warning -> !snapshot.warnings().contains(warning))
        .forEach(this::warn);
    show(
        searching
            ? describe(snapshot, clock.orElseThrow().words(session, snapshot))
            : CliMessages.get(
                "liveProgress.runsMade",
                Noun.RUN.count(Math.max(0, session.runs().size() - runsAtStart))));
  }

  @Override
  public synchronized void printed(Session printing, String line) {
    if (verbose) {
      erase();
      err.println(CliMessages.get("liveProgress.modelLine", Terminal.clean(line)));
    }
  }

  /** A connector may allow fewer than were asked for. */
  private int workers() {
    return Math.max(
        1,
        Math.min(
            session.options().jobs(),
            session.study().connector().maxWorkers(session.study().model())));
  }

  private static String describe(Snapshot snapshot, String timeLeft) {
    int factors = snapshot.findings().size();
    double limit = Summary.limit(snapshot, 0);
    return CliMessages.get(
            "liveProgress.tally",
            Noun.RUN.count(snapshot.runs()),
            factors - snapshot.count(Verdict.UNDECIDED),
            Figures.number(factors),
            snapshot.count(Verdict.IMPORTANT))
        + (timeLeft.isEmpty() ? "" : ", " + timeLeft)
        + (Double.isFinite(limit)
            ? ", "
                + CliMessages.get(
                    "liveProgress.upperLimit",
                    EffectWords.size(snapshot.problem().responses().get(0), limit))
            : "");
  }

  private void show(String line) {
    if (terminal) {
      String shown = line.substring(0, Math.min(line.length(), WIDTH));
      err.print("\r" + shown + " ".repeat(Math.max(0, drawn - shown.length())));
      err.flush();
      drawn = shown.length();
    } else if (System.nanoTime() - lastLogged >= interval) {
      err.println(line);
      lastLogged = System.nanoTime();
      interval = Math.min(interval * 3 / 2, LONGEST_LOG_NANOS);
    }
  }

  /** Shows a warning, unless it has been shown. */
  synchronized void warn(String warning) {
    if (warned.add(warning)) {
      erase();
      err.println(CliMessages.get("cli.warning", warning));
    }
  }

  private void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Clears the progress line, and shows the warnings that are left. */
  @Override
  public synchronized void close() {
    session.removeListener(this);
    erase();
    session.progress().warnings().forEach(this::warn);
  }
}
