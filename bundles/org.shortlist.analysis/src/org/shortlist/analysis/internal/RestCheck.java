// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.engine.Randomness;

/**
 * The default depth: surveys the discarded factors, follows what is unexplained, and examines each
 * factor that it leads to. Those that matter are kept, and the rest is surveyed again until nothing
 * more turns up.
 */
final class RestCheck {
  /** What a survey may spend, unless it comes upon strong evidence. */
  static final int SCENARIOS = 40;

  /** Where one factor was missed there are often more, so each find allows so many guesses. */
  static final int AFTER_A_FIND = 50;

  /** So many are allowed where wrong signs have left too much unexplained to pass. */
  static final int AFTER_WRONG_SIGNS = 80;

  /** No lead is taken up beyond this many scenarios in all. */
  static final int MOST_SCENARIOS = 400;

  static final int LEAST_REPLICATIONS = 2;
  static final int MOST_REPLICATIONS = 50;

  /** A survey may take this many runs, or else so many times those of the search. */
  private static final int RUNS_ALWAYS_ALLOWED = 200;

  private static final int TIMES_THE_SEARCH = 2;

  /** Replications are chosen so that a change's standard error is a tolerance over this. */
  private static final double ERRORS_IN_A_TOLERANCE = 2.3;

  private final KnownEffects known;
  private final Redraws redraws;
  private final DesignOutputs outputs;
  private final SuspectExams exams;
  private final List<List<Loss>> losses = new ArrayList<>();
  private final int failures;
  private Optional<Residuals> residuals = Optional.empty();
  private Shortlist shortlist;
  private int nextReplication;
  private int replications;
  private boolean cutShort;

  /**
   * Makes the check.
   *
   * @param firstReplication from where no other run's seeds are used
   * @param given the user's replications
   * @param alpha the chance, over all exams, of naming a factor wrongly
   */
  RestCheck(
      Shortlist original,
      KnownEffects known,
      DesignOutputs outputs,
      int firstReplication,
      OptionalInt given,
      double alpha) {
    this.shortlist = original;
    this.known = known;
    this.outputs = outputs;
    this.redraws = new Redraws(original);
    this.exams = new SuspectExams(redraws, this::fresh, alpha);
    this.nextReplication = firstReplication;
    RedrawSurvey survey = firstSurvey(given);
    while (survey.isUsable() && findsMore(survey) && !shortlist.discarded().isEmpty()) {
      survey = new RedrawSurvey(shortlist, known, redraws, fresh(replications));
    }
    this.failures = outputs.failures();
  }

  /** Unless the user gave the replications, its first runs measure the noise that sets them. */
  private RedrawSurvey firstSurvey(OptionalInt given) {
    boolean exact = shortlist.problem().randomness() == Randomness.NONE;
    Gauge seeds = fresh(exact ? 1 : given.orElse(MOST_REPLICATIONS));
    replications = exact ? 1 : given.orElse(LEAST_REPLICATIONS);
    RedrawSurvey pilot =
        new RedrawSurvey(shortlist, known, redraws, seeds.withReplications(replications));
    if (exact || given.isPresent() || !pilot.isUsable()) {
      return pilot;
    }
    replications = Math.min(mostReplications(shortlist), replicationsFor(pilot.residuals()));
    return new RedrawSurvey(pilot, replications);
  }

  /** As many as it takes to see twice the tolerance through some noise. */
  private int replicationsFor(Residuals left) {
    double noisiest =
        IntStream.range(0, shortlist.responses())
            .mapToDouble(r -> left.noise(r) / shortlist.tolerance(r))
            .max()
            .orElse(0);
    return (int)
        Math.max(LEAST_REPLICATIONS, Math.ceil(Math.pow(ERRORS_IN_A_TOLERANCE * noisiest, 2)));
  }

  /** Unasked, a survey does not take many times the runs of its search. */
  static int mostReplications(Shortlist shortlist) {
    int runs = Math.max(RUNS_ALWAYS_ALLOWED, TIMES_THE_SEARCH * shortlist.snapshot().runs());
    return Math.min(MOST_REPLICATIONS, runs / SCENARIOS);
  }

  /** What the first survey can take if it finds nothing to follow. */
  static int mostScenarios(KnownEffects known, boolean exact) {
    return (known.metWrongSigns() ? RedrawSurvey.FIRST_SCENARIOS + AFTER_WRONG_SIGNS : SCENARIOS)
        + (exact ? 0 : SurveyInquiry.GUESSES_IN_NOISE);
  }

  /** Those that the noise of the last survey calls for, which may be more than were made. */
  int replicationsNeeded() {
    return residuals.map(this::replicationsFor).orElse(replications);
  }

  int replications() {
    return replications;
  }

  /** How many of its runs failed for good. */
  int failures() {
    return failures;
  }

  private Gauge fresh(int count) {
    Gauge gauge = new Gauge(outputs, nextReplication, count);
    nextReplication += gauge.sharpest().replications();
    return gauge;
  }

  private boolean findsMore(RedrawSurvey survey) {
    Residuals left = survey.residuals();
    residuals = Optional.of(left);
    // An exam's extra replications count as further scenarios.
    SurveyInquiry inquiry =
        new SurveyInquiry(shortlist, known, survey, exams, () -> outputs.runs() / replications);
    boolean found = inquiry.pursue(budget(left));
    cutShort |= inquiry.wasCutShort();
    losses.add(inquiry.losses());
    shortlist = shortlist.with(exams.missed().stream().map(FactorExam::row).toList());
    return found;
  }

  private int budget(Residuals left) {
    boolean blunt =
        IntStream.range(0, shortlist.responses())
            .anyMatch(
                r ->
                    LossEstimator.visible(
                            left.unexplainedEffects(Part.ODD, r), shortlist.tolerance(r))
                        > RestVerdicts.BLUNT * shortlist.tolerance(r));
    if (known.metWrongSigns() && blunt) {
      return AFTER_WRONG_SIGNS;
    }
    return losses.isEmpty() ? SCENARIOS - RedrawSurvey.FIRST_SCENARIOS : AFTER_A_FIND;
  }

  /** The shortlist with what was missed. */
  Shortlist shortlist() {
    return shortlist;
  }

  /** Those of the last survey; empty if the model failed too often for any. */
  Optional<Residuals> residuals() {
    return residuals;
  }

  SuspectExams exams() {
    return exams;
  }

  /** For each response, the loss with the search's own shortlist. */
  List<Loss> losses() {
    return losses.isEmpty() ? List.of() : losses.get(0);
  }

  /** The same with the missed factors kept too; empty if there are none, or no others. */
  List<Loss> remainingLosses() {
    return losses.size() > 1 && !shortlist.discarded().isEmpty()
        ? losses.get(losses.size() - 1)
        : List.of();
  }

  /** Whether leads were left at {@link #MOST_SCENARIOS}. */
  boolean wasCutShort() {
    return cutShort;
  }
}
