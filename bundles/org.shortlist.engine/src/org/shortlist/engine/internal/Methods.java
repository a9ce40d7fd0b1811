package org.shortlist.engine.internal;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.internal.bifurcation.Bifurcation;
import org.shortlist.engine.internal.certified.CertifiedScreening;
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
        ? new CertifiedScreening(problem)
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
    MethodOptions options = problem.options();
    Optional<String> option = optionOfThePublishedTests(options);
    if (option.isEmpty() || options.familywise() || options.batchSize().isPresent()) {
      return new Choice(Method.CERTIFIED, "the model is random");
    }
    String reason = "the model is random and certified does not take " + option.get();
    if (problem.responses().size() > 1) {
      return new Choice(Method.MSB, reason);
    }
    return new Choice(options.mirror().orElse(true) ? Method.CSB_X : Method.CSB, reason);
  }

  private static Optional<String> optionOfThePublishedTests(MethodOptions options) {
    if (options.top().isPresent()) {
      return Optional.of("top");
    }
    if (!options.mirror().orElse(true)) {
      return Optional.of("mirror = false");
    }
    if (options.levels() == 3) {
      return Optional.of("levels = 3");
    }
    return options.initialReplications().isPresent()
        ? Optional.of("initial_replications")
        : Optional.empty();
  }

  private record Choice(Method method, String reason) {}
}
