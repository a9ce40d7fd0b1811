// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.shortlist.analysis.internal.PartnerSearch.Partner;
import org.shortlist.analysis.internal.RedrawSurvey.Part;
import org.shortlist.analysis.internal.VarianceBifurcation.Lead;
import org.shortlist.engine.Randomness;

/**
 * The default depth: surveys the discarded factors, follows what is unexplained, and examines each
 * factor that it leads to. Those that matter are kept, and the rest is surveyed again until nothing
 * more turns up.
 */
final class RestCheck {
  /** What a survey may spend on an exact model, unless it comes upon strong evidence. */
  static final int SCENARIOS = 40;

  /** What is left of that for splits on weak evidence, or else for more draws. */
  private static final int RESERVE = SCENARIOS - RedrawSurvey.FIRST_SCENARIOS;

  /** Where one factor was missed there are often more, so each find allows so many guesses. */
  private static final int AFTER_A_FIND = 30;

  /** No lead is taken up beyond this many scenarios in all. */
  static final int MOST_SCENARIOS = 400;

  static final int LEAST_REPLICATIONS = 2;
  static final int MOST_REPLICATIONS = 50;

  /** A random model has this many more scenarios for splits on weak evidence. */
  static final int SPARE_FOR_NOISE = 20;

  /** Replications are chosen so that a change's standard error is a tolerance over this. */
  private static final double ERRORS_IN_A_TOLERANCE = 3.5;

  /** An exam estimates its own noise, which takes more than two replications. */
  private static final int LEAST_EXAM_REPLICATIONS = 4;

  /** After so many exams in a row that name nothing, the unexplained is taken to be diffuse. */
  private static final int MOST_FRUITLESS_EXAMS = 3;

  private final KnownEffects known;
  private final Redraws redraws;
  private final DesignOutputs outputs;
  private final boolean exact;
  private final double alpha;
  private final List<FactorExam> exams = new ArrayList<>();
  private final Map<Integer, List<Integer>> partners = new LinkedHashMap<>();
  private final List<List<Loss>> losses = new ArrayList<>();
  private Shortlist shortlist;
  private RedrawSurvey survey;
  private int nextReplication;
  private int replications;
  private int fruitless;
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
    this.exact = original.problem().randomness() == Randomness.NONE;
    this.alpha = alpha;
    this.nextReplication = firstReplication;
    this.replications = exact ? 1 : given.orElse(MOST_REPLICATIONS);
    this.survey = nextSurvey();
    if (!exact && given.isEmpty()) {
      survey.measure(LEAST_REPLICATIONS);
      replications = replicationsForNoise();
    }
    while (findsMore() && !shortlist.discarded().isEmpty()) {
      survey = nextSurvey();
    }
  }

  /** A random model has no fixed budget, so it gets all its draws at once. */
  private RedrawSurvey nextSurvey() {
    int draws = RedrawSurvey.FIRST_DRAWS + (exact ? 0 : RESERVE / RedrawSurvey.SCENARIOS_OF_A_DRAW);
    return new RedrawSurvey(shortlist, known, redraws, fresh(replications), draws);
  }

  private int replicationsForNoise() {
    double noisiest =
        IntStream.range(0, shortlist.responses())
            .mapToDouble(r -> survey.noise(r) / shortlist.tolerance(r))
            .max()
            .orElse(0);
    double enough = Math.ceil(Math.pow(ERRORS_IN_A_TOLERANCE * noisiest, 2));
    return (int) Math.max(LEAST_REPLICATIONS, Math.min(MOST_REPLICATIONS, enough));
  }

  private Gauge fresh(int count) {
    nextReplication += count;
    return new Gauge(outputs, nextReplication - count, count);
  }

  /** One survey, with its leads. */
  private boolean findsMore() {
    survey.measure(replications);
    int missed = missed().size();
    int budget =
        spent() + (missed > 0 || isSuspect() ? AFTER_A_FIND : exact ? RESERVE : SPARE_FOR_NOISE);
    VarianceBifurcation tree = new VarianceBifurcation(shortlist, known, survey);
    follow(tree, budget);
    int room = Math.min(RESERVE, budget - spent());
    if (exact && missed().size() == missed && room >= RedrawSurvey.SCENARIOS_OF_A_DRAW) {
      survey.addDraws(room / RedrawSurvey.SCENARIOS_OF_A_DRAW);
      survey.draws().stream().skip(RedrawSurvey.FIRST_DRAWS).forEach(tree::add);
      follow(tree, budget);
    }
    losses.add(
        IntStream.range(0, shortlist.responses())
            .mapToObj(r -> new LossEstimator(shortlist, known, survey, r).estimate())
            .toList());
    shortlist = shortlist.with(missed().stream().map(FactorExam::row).toList());
    return missed().size() > missed;
  }

  /** Wrong signs in the search, and too much unexplained to pass, are as good as a find. */
  private boolean isSuspect() {
    return known.metWrongSigns()
        && IntStream.range(0, shortlist.responses())
            .anyMatch(
                r ->
                    new LossEstimator(shortlist, known, survey, r).visible(Part.ODD)
                        > RestVerdicts.BLUNT * shortlist.tolerance(r));
  }

  /** The scenarios so far, counting an exam's extra replications as further ones. */
  private int spent() {
    return outputs.runs() / replications;
  }

  private void follow(VarianceBifurcation tree, int budget) {
    int limit = budget;
    for (Optional<Lead> next = tree.next(limit - spent());
        next.isPresent() && fruitless < MOST_FRUITLESS_EXAMS;
        next = tree.next(limit - spent())) {
      Lead lead = next.get();
      if (spent() >= MOST_SCENARIOS) {
        cutShort = true;
        return;
      }
      if (lead.stretch().size() > 1) {
        tree.split(lead);
      } else if (isSettled(lead.stretch().rows().get(0), lead.response()) || !examine(lead)) {
        tree.giveUp(lead);
      } else {
        limit = spent() + AFTER_A_FIND;
        missed().forEach(exam -> tree.remove(exam.row()));
      }
    }
  }

  private boolean isSettled(int row, int response) {
    return exams.stream()
        .anyMatch(exam -> exam.row() == row && (exam.matters() || exam.response() == response));
  }

  /** Examines a lead's factor, and those that it interacts with. */
  private boolean examine(Lead lead) {
    TrailStretch stretch = lead.stretch();
    int row = stretch.rows().get(0);
    Trail side =
        lead.sides().stream()
            .max(
                Comparator.comparingDouble(
                    one -> Math.abs(survey.change(stretch, one, lead.response()))))
            .orElseThrow();
    FactorExam exam =
        examine(row, lead.response(), side.setting(stretch.from()), side.end(row), -side.end(row));
    fruitless = exam.matters() ? 0 : fruitless + 1;
    if (exam.matters() && exam.interacts()) {
      List<Partner> found = new PartnerSearch(shortlist, exam).find();
      partners.put(row, found.stream().map(Partner::row).toList());
      for (Partner partner : found) {
        if (shortlist.discarded().contains(partner.row())
            && !isSettled(partner.row(), lead.response())) {
          examine(partner.row(), lead.response(), partner.setting(), partner.levels());
          partners.put(partner.row(), List.of(row));
        }
      }
    }
    return exam.matters();
  }

  /** The k-th exam takes 1 / (k (k + 1)) of α, and these shares sum to one. */
  private FactorExam examine(int row, int response, double[] setting, double... levels) {
    Gauge gauge = exact ? survey.gauge() : fresh(Math.max(replications, LEAST_EXAM_REPLICATIONS));
    FactorExam exam = new FactorExam(shortlist, row, response, gauge, setting, levels);
    exams.add(exam);
    exam.measure(redraws, this::fresh, alpha / exams.size() / (exams.size() + 1));
    return exam;
  }

  /** The shortlist with what was missed. */
  Shortlist shortlist() {
    return shortlist;
  }

  /** The last survey. */
  RedrawSurvey survey() {
    return survey;
  }

  List<FactorExam> exams() {
    return List.copyOf(exams);
  }

  /** The exams of the factors that matter, largest first. */
  List<FactorExam> missed() {
    return exams.stream()
        .filter(FactorExam::matters)
        .sorted(
            Comparator.comparingDouble(exam -> -exam.size() / shortlist.tolerance(exam.response())))
        .toList();
  }

  List<Integer> partners(int row) {
    return partners.getOrDefault(row, List.of());
  }

  /** For each response, the loss with the search's own shortlist. */
  List<Loss> losses() {
    return losses.get(0);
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
