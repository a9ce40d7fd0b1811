package org.shortlist.engine.internal;

import java.util.List;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.internal.bifurcation.Bifurcation;
import org.shortlist.engine.internal.certified.Certified;
import org.shortlist.engine.internal.published.Recipes;

/** Assembles the method that a problem asks for. */
public final class Methods {
  private Methods() {}

  /** See {@link Screening#of}. */
  public static Screening start(Problem problem) {
    for (Fault fault : check(problem)) {
      if (fault.isError()) {
        throw new IllegalArgumentException(fault.toString());
      }
    }
    if (problem.options().method() != Method.AUTO) {
      return start(problem, problem.options().method());
    }
    Choice choice = choose(problem);
    return new Noted(
        start(problem, choice.method()),
        "The method auto chose " + choice.method().id() + ", because " + choice.reason() + ".");
  }

  private static Screening start(Problem problem, Method method) {
    return method == Method.CERTIFIED
        ? Certified.start(problem)
        : new Bifurcation(problem, Recipes.of(problem, method));
  }

  /** See {@link Screening#check}. */
  public static List<Fault> check(Problem problem) {
    Method asked = problem.options().method();
    return Checks.of(problem, asked == Method.AUTO ? choose(problem).method() : asked);
  }

  private static Choice choose(Problem problem) {
    if (problem.randomness() == Randomness.NONE) {
      return new Choice(Method.SB, "the model is not random");
    }
    if (!problem.responses().stream().allMatch(Response::hasThresholds)) {
      return new Choice(
          Method.REPLICATED_SB,
          "the model is random and a response has no ignore_below. With one, it chooses a method"
              + " that also bounds the chance of missing a factor");
    }
    if (problem.options().familywise() || problem.options().batchSize().isPresent()) {
      return new Choice(Method.CERTIFIED, "only it takes familywise and batch_size");
    }
    if (problem.responses().size() > 1) {
      return new Choice(Method.MSB, "the model is random and has several responses");
    }
    return problem.options().mirror().orElse(true)
        ? new Choice(Method.CSB_X, "the model is random and has one response")
        : new Choice(Method.CSB, "the model is random and mirrors are off");
  }

  private record Choice(Method method, String reason) {}
}
