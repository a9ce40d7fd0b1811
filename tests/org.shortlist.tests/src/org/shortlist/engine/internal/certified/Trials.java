package org.shortlist.engine.internal.certified;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;

/** Shorthand for the tests of the certified method. */
final class Trials {
  static final MethodOptions OPTIONS = MethodOptions.of(Method.CERTIFIED);

  private Trials() {}

  static Problem problem(Case subject, Randomness randomness, UnaryOperator<Factor> change) {
    Problem given = subject.problem(OPTIONS, 1);
    List<Factor> factors = given.factors().stream().map(change).toList();
    return new Problem(factors, given.responses(), OPTIONS, randomness, 1);
  }

  static Snapshot finish(Case subject) {
    return finish(subject.problem(OPTIONS, 1), subject.model(1));
  }

  static Snapshot finish(Problem problem, Function<Run, double[]> model) {
    return Screening.of(problem).finish(model);
  }

  /** The important factors, numbered from 1. */
  static List<Integer> shortlist(Snapshot result) {
    return IntStream.rangeClosed(1, result.findings().size())
        .filter(number -> result.findings().get(number - 1).verdict() == Verdict.IMPORTANT)
        .boxed()
        .toList();
  }
}
