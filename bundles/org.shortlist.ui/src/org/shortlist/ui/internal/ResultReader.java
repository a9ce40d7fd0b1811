// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.Optional;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.core.internal.PastResults;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.result.TimeLeft;
import org.shortlist.study.internal.run.StudyDrift;

/**
 * Reads the {@link ResultState} of one session, as often as asked. It looks at the disk again only
 * when a file has been touched. For one background thread at a time.
 */
final class ResultReader {
  private final Session session;
  private Optional<StudyDrift> drift = Optional.empty();
  private Optional<Validation> validation = Optional.empty();
  private Optional<TimeLeft> clock = Optional.empty();
  private Optional<ResultState> last = Optional.empty();
  private long validationStamp = -1;
  private volatile boolean restyled;

  ResultReader(Session session) {
    this.session = session;
  }

  Session session() {
    return session;
  }

  /** Tells, once, that the files have changed in a way that outdates nothing: time to reopen. */
  boolean takeRestyled() {
    boolean was = restyled;
    restyled = false;
    return was;
  }

  /** The state now: the same object as before if nothing has changed. */
  ResultState read() {
    Progress progress = session.progress();
    Optional<String> otherWork = SessionJob.otherWork(session);
    boolean running = progress.status() == Progress.Status.RUNNING;
    boolean searching = running && otherWork.isEmpty();
    boolean moved = last.filter(it -> it.progress() == progress).isEmpty();
    boolean hasResult =
        searching || (moved ? PastResults.hasResult(session) : last.orElseThrow().hasResult());
    if (searching) {
      drift = Optional.empty();
      validation = Optional.empty();
      validationStamp = -1;
      clock = clock.or(() -> Optional.of(new TimeLeft(progress.snapshot())));
    } else if (!running || drift.isEmpty()) {
      clock = Optional.empty();
      readFiles(moved, hasResult && progress.snapshot().runs() > 0);
    }
    FactorListing listing =
        last.filter(
                it ->
                    it.progress().snapshot() == progress.snapshot()
                        && it.validation().equals(validation))
            .map(ResultState::listing)
            .orElseGet(() -> ValidatedResult.listing(progress.snapshot(), validation));
    ResultState state =
        new ResultState(
            session,
            progress,
            listing,
            hasResult,
            otherWork,
            clock.map(it -> it.words(session, progress.snapshot())).orElse(""),
            hasResult ? drift.map(StudyDrift::explanation).orElse("") : "",
            validation);
    last = last.filter(state::equals).or(() -> Optional.of(state));
    return last.orElseThrow();
  }

  private void readFiles(boolean moved, boolean worthKeeping) {
    if (moved || drift.filter(it -> !it.isSuperseded()).isEmpty()) {
      StudyDrift now = new StudyDrift(session, ShortlistCore.service().connectors());
      drift = Optional.of(now);
      restyled = now.differs() && !(worthKeeping && now.isOutOfDate());
      if (worthKeeping && !now.isOutOfDate()) {
        PastResults.remember(session, now);
      }
    }
    long stamp = session.outputFolder().resolve("validation.json").toFile().lastModified();
    if (moved || stamp != validationStamp) {
      validationStamp = stamp;
      validation = Validator.last(session);
    }
  }
}
