// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Group;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;

/** What many independent studies of a case came to. */
public final class Outcome {
  private static final Mean NO_SUCH_FACTOR = Mean.exact(Double.NaN);

  private final Case subject;
  private final SummaryStatistics runs = new SummaryStatistics();
  private final SummaryStatistics replications = new SummaryStatistics();
  private final int[] shortlisted;
  private int withAnyError;

  /** No studies yet. */
  public Outcome(Case subject) {
    this.subject = subject;
    shortlisted = new int[subject.size()];
  }

  /** Screens a case many times. The same seed gives the same outcome. */
  public static Outcome of(Case subject, MethodOptions options, int studies, long seed) {
    return of(subject, options, studies, seed, Screening::of);
  }

  /** The same with another way to start the search. */
  public static Outcome of(
      Case subject,
      MethodOptions options,
      int studies,
      long seed,
      Function<Problem, Screening> start) {
    Outcome outcome = new Outcome(subject);
    Problem first = subject.problem(options, seed);
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int study = 0; study < studies; study++) {
      Problem problem =
          new Problem(
              first.factors(), first.responses(), options, first.randomness(), seeds.nextLong());
      outcome.add(start.apply(problem).finish(subject.model(seeds.nextLong())));
    }
    return outcome;
  }

  /** The important factors of one study, numbered from 1 as in the papers. */
  public static List<Integer> found(Snapshot result) {
    return IntStream.rangeClosed(1, result.findings().size())
        .filter(number -> result.findings().get(number - 1).verdict() == Verdict.IMPORTANT)
        .boxed()
        .toList();
  }

  /** Counts one more study. */
  public void add(Snapshot result) {
    runs.addValue(result.runs());
    replications.addValue(result.groups().stream().mapToInt(Group::replications).sum());
    boolean wrong = false;
    for (int factor = 0; factor < shortlisted.length; factor++) {
      boolean important = result.findings().get(factor).verdict() == Verdict.IMPORTANT;
      shortlisted[factor] += important ? 1 : 0;
      double beta = subject.magnitude(factor);
      wrong |= important ? mayBeIgnored(beta) : mustBeFound(beta);
    }
    withAnyError += wrong ? 1 : 0;
  }

  /** The runs of a study. */
  public Mean runs() {
    return Mean.of(runs);
  }

  /** The replications of a study's groups, added up, which is how the 2014 paper counts. */
  public Mean replications() {
    return Mean.of(replications);
  }

  /** How often a factor, counted from 0, was called important. */
  public Mean shortlisted(int factor) {
    return Mean.share(shortlisted[factor], runs.getN());
  }

  /** The power for the worst factor with β ≥ Δ1; NaN if there is none. */
  public Mean power() {
    return shares(this::mustBeFound)
        .min(Comparator.comparingDouble(Mean::value))
        .orElse(NO_SUCH_FACTOR);
  }

  /** The false-positive rate of the worst factor with β ≤ Δ0; NaN if there is none. */
  public Mean falsePositives() {
    return shares(this::mayBeIgnored)
        .max(Comparator.comparingDouble(Mean::value))
        .orElse(NO_SUCH_FACTOR);
  }

  /** How often a study made an error of either kind on any factor. */
  public Mean anyError() {
    return Mean.share(withAnyError, runs.getN());
  }

  private boolean mayBeIgnored(double beta) {
    return beta <= subject.ignoreBelow();
  }

  private boolean mustBeFound(double beta) {
    return beta >= subject.mustFind() && !mayBeIgnored(beta);
  }

  private Stream<Mean> shares(DoublePredicate kind) {
    return IntStream.range(0, shortlisted.length)
        .filter(factor -> kind.test(subject.magnitude(factor)))
        .mapToObj(this::shortlisted);
  }
}
