// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.study.Progress.Culprit;
import org.shortlist.study.Progress.Status;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.RunIndex;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/**
 * Asks for the runs that show which levels made a run fail. They take its seed, and a failure
 * answers one as well as outputs do. It is replayed from the journal, so it resumes and reopens.
 */
final class FailureInquiry implements Agenda {
  /** An inquiry that takes no longer than this is made unasked. */
  private static final Duration CHEAP = Duration.ofMinutes(1);

  /** So is one that takes no more than the study's runs so far, over this. */
  private static final int CHEAP_FRACTION = 10;

  /** The cost is forecast for so many culprits. */
  private static final int USUAL_CULPRITS = 2;

  /** A study that stopped is offered so many failures, or one in so many runs. */
  private static final int OFFERED_FAILURES = 10;

  private final StudyFile study;
  private final RunIndex index;
  private final RunRecord failure;
  private final List<RunRecord> earlier;
  private final Set<Run> probes = new HashSet<>();
  private List<Culprit> culprits = List.of();
  private Optional<String> conclusion = Optional.empty();
  private Optional<Duration> allowance = Optional.empty();

  /** Ends a replay at a run that has not been made. */
  private static final class Unmade extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Run run;

    Unmade(Run run) {
      super(null, null, false, false);
      this.run = run;
    }
  }

  FailureInquiry(StudyFile study, RunIndex index, RunRecord failure) {
    this.study = study;
    this.index = index;
    this.failure = failure;
    this.earlier =
        index.records().stream()
            .takeWhile(record -> !record.run().equals(failure.run()))
            .filter(record -> record.failure().isEmpty())
            .toList();
  }

  /**
   * Has it stop once it is no longer cheap, as it does from the start if it is not likely to be.
   */
  void keepCheap() {
    Duration share = time(earlier).dividedBy(CHEAP_FRACTION);
    allowance = Optional.of(share.compareTo(CHEAP) > 0 ? share : CHEAP);
  }

  @Override
  public List<Run> needed() {
    List<Run> next = replay();
    return allowance.isPresent() && (ranBefore() || !fits(allowance.get())) ? List.of() : next;
  }

  /** If the same levels ran with another seed, they are an unlikely cause. */
  private boolean ranBefore() {
    return earlier.stream().anyMatch(one -> one.run().scenario().equals(failure.run().scenario()));
  }

  /** A batch's runs have no times, and may each mean work by hand. */
  private boolean fits(Duration allowed) {
    int left = Math.max(1, usualRuns() - probes.size());
    return !failure.time().isZero()
        && index.size() + left <= study.maxRuns().orElse(Integer.MAX_VALUE)
        && time(made()).plus(timeOfARun().multipliedBy(left)).compareTo(allowed) <= 0;
  }

  private List<RunRecord> made() {
    return index.records().stream()
        .filter(record -> probes.contains(record.run()) && !earlier.contains(record))
        .toList();
  }

  /** A run may take as long as those that finished, or as the one that failed. */
  private Duration timeOfARun() {
    List<RunRecord> finished =
        index.records().stream().filter(record -> record.failure().isEmpty()).toList();
    Duration mean = time(finished).dividedBy(Math.max(1, finished.size()));
    return mean.compareTo(failure.time()) > 0 ? mean : failure.time();
  }

  private static Duration time(List<RunRecord> records) {
    return records.stream().map(RunRecord::time).reduce(Duration.ZERO, Duration::plus);
  }

  private int usualRuns() {
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(factors().size() - 1);
    int referenceAndControl = 2;
    return referenceAndControl + USUAL_CULPRITS * (halvings + 1 + FailingLevels.NARROWINGS);
  }

  private List<Factor> factors() {
    return study.problem().factors();
  }

  private List<Run> replay() {
    if (conclusion.isPresent()) {
      return List.of();
    }
    FailingLevels search = new FailingLevels(factors(), failure.run().scenario(), this::fails);
    try {
      FailingLevels.Outcome outcome =
          search.search(
              earlier.stream().map(record -> record.run().scenario()).toList(), this::isAdmissible);
      if (outcome == FailingLevels.Outcome.FOUND) {
        FailureAdvice advice = new FailureAdvice(factors(), search.borders());
        culprits = advice.culprits();
        conclusion = Optional.of(advice.words());
      } else if (probes.isEmpty()) {
        conclusion = Optional.of("");
      } else {
        conclusion = Optional.of(FailureAdvice.without(outcome));
      }
    } catch (Unmade unmade) {
      if (isAdmissible(unmade.run.scenario())) {
        return List.of(unmade.run);
      }
      conclusion = Optional.of(StudyMessages.get("failureInquiry.breaksLimit"));
    }
    return List.of();
  }

  private boolean fails(Scenario scenario) {
    Run run = new Run(scenario, failure.run().seed());
    boolean failed = index.failure(run).isPresent();
    if (!failed && !index.has(run)) {
      throw new Unmade(run);
    }
    probes.add(run);
    return failed;
  }

  private boolean isAdmissible(Scenario scenario) {
    return study.constraints().stream().allMatch(limit -> limit.breach(scenario).isEmpty());
  }

  /**
   * The failure with what is known of its cause, or else the offer to find that out.
   *
   * @param pause why the inquiry's own runs stopped; empty if they did not
   */
  StopReason stop(String pause) {
    String cause = cause(pause);
    boolean mayGoOn = LeftOutRuns.isPossibleIn(study) && !earlier.isEmpty() && culprits.isEmpty();
    return new StopReason(
        Status.FAILED,
        FailureReport.message(failure, factors(), cause) + (mayGoOn ? " " + wayRound() : ""),
        Optional.of(failure),
        culprits);
  }

  /** Only what is known of the cause, or the offer. */
  String cause(String pause) {
    replay();
    int runs = made().size();
    return conclusion
        .map(
            words ->
                words
                    + (runs == 0
                        ? ""
                        : " "
                            + StudyMessages.get("failureInquiry.cost", Noun.MORE_RUN.count(runs))))
        .orElseGet(() -> pause.isEmpty() ? offer() : pause + " " + offer());
  }

  /** The levels that {@link #cause} names. */
  List<Culprit> culprits() {
    return culprits;
  }

  private String wayRound() {
    return StudyMessages.get(
        "failureInquiry.wayRound",
        Math.max(
            OFFERED_FAILURES,
            Math.max(2 * study.maxFailures().orElse(0), earlier.size() / OFFERED_FAILURES)));
  }

  private String offer() {
    int left = Math.max(1 + FailingLevels.NARROWINGS, usualRuns() - probes.size());
    String doubt =
        earlier.isEmpty()
            ? StudyMessages.get("failureInquiry.noEarlierSuccess") + " "
            : ranBefore() ? StudyMessages.get("failureInquiry.ranWithOtherSeed") + " " : "";
    String runs = Noun.RUN.count(left);
    String cost =
        failure.time().isZero()
            ? runs
            : StudyMessages.get(
                "failureInquiry.runsOrTime", runs, Figures.time(timeOfARun().multipliedBy(left)));
    return doubt
        + StudyMessages.get(
            doubt.isEmpty() ? "failureInquiry.offer.find" : "failureInquiry.offer.test", cost);
  }
}
