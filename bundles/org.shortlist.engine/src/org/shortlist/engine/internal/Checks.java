package org.shortlist.engine.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;

/**
 * Judges a problem for a method. An option that would change the promise or the design, and cannot
 * be honoured, is an error; one that merely has no effect is a warning.
 */
final class Checks {
  private static final double SMALLEST_RATE = 1e-6;
  private static final int MOST_INITIAL_REPLICATIONS = 100_000;
  private static final int LARGEST_BATCH = 10_000;
  private static final Set<Method> SEQUENTIAL = EnumSet.of(Method.CSB, Method.CSB_X, Method.MSB);

  private final Problem problem;
  private final MethodOptions options;
  private final Method method;
  private final List<Fault> faults = new ArrayList<>();

  private Checks(Problem problem, Method method) {
    this.problem = problem;
    this.options = problem.options();
    this.method = method;
  }

  /** The faults of a problem under a method. */
  static List<Fault> of(Problem problem, Method method) {
    Checks checks = new Checks(problem, method);
    checks.factors();
    checks.responses();
    checks.randomness();
    checks.rates();
    if (method == Method.CERTIFIED) {
      checks.certifiedOptions();
    } else {
      checks.publishedOptions();
    }
    checks.mirror();
    checks.unused();
    checks.levels();
    return List.copyOf(checks.faults);
  }

  private void factors() {
    if (problem.factors().isEmpty()) {
      error("factors", "There are no factors.", "Add a row for each input to the factor table.");
    } else if (problem.factors().stream().allMatch(Factor::isDummy)) {
      warn(
          "factors",
          "Every factor has the same low and high level, so there is nothing to screen.",
          "Give the factors two different levels.");
    }
  }

  private void responses() {
    if (problem.responses().isEmpty()) {
      error("response", "There is no response.", "Add a [[response]] with the output's name.");
    }
    Set<String> names = new HashSet<>();
    for (Response response : problem.responses()) {
      String key = "response." + response.name();
      if (!names.add(response.name())) {
        error(key, "The response " + response.name() + " is given twice.", "Remove one.");
      } else if (method != Method.SB && method != Method.REPLICATED_SB) {
        thresholds(response, key);
      } else if (options.top().isPresent()
          && problem.responses().size() > 1
          && !response.hasThresholds()) {
        warn(
            key + ".ignore_below",
            "top compares the responses in units of must_find, and "
                + response.name()
                + " has no thresholds, so its own units decide.",
            "Give every response an ignore_below.");
      }
    }
  }

  private void thresholds(Response response, String key) {
    if (!response.hasThresholds()) {
      error(
          key + ".ignore_below",
          subject() + " needs to know how large an effect on " + response.name() + " matters.",
          "Set ignore_below, or choose replicated-sb, which needs no thresholds.");
    } else if (response.mustFind() == response.ignoreBelow()) {
      error(
          key + ".must_find",
          subject()
              + " needs must_find above ignore_below: no number of runs can tell two equal"
              + " effects apart.",
          "Raise must_find; twice ignore_below is usual.");
    }
  }

  private void randomness() {
    boolean random = problem.randomness() != Randomness.NONE;
    if (method == Method.SB && random) {
      warn(
          "model.random",
          "The method sb runs each scenario once, so it takes a random model's noise for effects.",
          "Choose auto, or set random = false if the same inputs always give the same outputs.");
    } else if (method != Method.SB && !random) {
      warn(
          "model.random",
          subject() + " is meant for random models, and this one is not random.",
          "Choose sb or auto, or set random = true.");
    }
  }

  private void rates() {
    if (!(options.alpha() >= SMALLEST_RATE && options.alpha() < 0.5)) {
      error(
          "method.alpha",
          "alpha is " + options.alpha() + ", but must be at least 0.000001 and below 0.5.",
          "Give a probability such as 0.05.");
    }
    if (!(options.power() > 0.5 && options.power() <= 1 - SMALLEST_RATE)) {
      error(
          "method.power",
          "power is " + options.power() + ", but must be above 0.5 and at most 0.999999.",
          "Give a probability such as 0.9.");
    }
  }

  private void certifiedOptions() {
    if (options.top().isPresent()) {
      error(
          "method.top",
          subject() + " settles all factors together, so it cannot stop at the largest.",
          "Remove top and raise ignore_below, or choose csb-x.");
    }
    count(
        "batch_size",
        options.batchSize(),
        LARGEST_BATCH,
        "Give the number of runs that you can make at once.");
  }

  private void publishedOptions() {
    if (options.familywise()) {
      error(
          "method.familywise",
          subject() + " cannot bound the chance of any error at all.",
          "Choose certified, or remove familywise.");
    }
    if (method != Method.SB) {
      count(
          "initial_replications",
          options.initialReplications(),
          MOST_INITIAL_REPLICATIONS,
          "The noise is estimated from these replications; 5 is usual.");
    }
    if (options.top().orElse(1) < 1) {
      error(
          "method.top",
          "top is " + options.top().getAsInt() + ", but must be at least 1.",
          "Give the number of factors to find, or remove top to find all that matter.");
    }
  }

  private void count(String option, OptionalInt given, int most, String remedy) {
    if (given.isPresent() && (given.getAsInt() < 2 || given.getAsInt() > most)) {
      error(
          "method." + option,
          option + " is " + given.getAsInt() + ", but must be from 2 to " + most + ".",
          remedy);
    }
  }

  private void mirror() {
    if (method == Method.CSB && options.mirror().orElse(false)) {
      error("method.mirror", "The method csb has no mirrors.", "Choose csb-x, which has them.");
    } else if (method == Method.CSB_X && !options.mirror().orElse(true)) {
      error("method.mirror", "The method csb-x always has mirrors.", "Choose csb, which has none.");
    } else if (method == Method.CERTIFIED && !options.mirror().orElse(true)) {
      error(
          "method.mirror",
          subject() + " always has mirrors.",
          "Remove mirror, or choose csb, which has none.");
    }
  }

  private void levels() {
    if (options.levels() == 2) {
      return;
    }
    if (options.levels() != 3) {
      error("method.levels", "levels is " + options.levels() + ".", "Give 2 or 3.");
    } else if (!SEQUENTIAL.contains(method)) {
      error(
          "method.levels",
          subject() + " works with two levels only.",
          "Remove levels, or choose csb, csb-x or msb.");
    } else {
      for (Factor factor : problem.factors()) {
        if (!factor.hasCentre()) {
          faults.add(
              Fault.atFactor(
                  factor.name(),
                  "levels = 3 needs a centre, and "
                      + factor.name()
                      + " has none between "
                      + factor.low()
                      + " and "
                      + factor.high()
                      + ".",
                  "Give its centre in the column base, or use levels = 2."));
        }
      }
    }
  }

  private void unused() {
    MethodOptions defaults = MethodOptions.of(method);
    boolean certified = method == Method.CERTIFIED;
    unused("alpha", method == Method.SB && options.alpha() != defaults.alpha());
    unused(
        "power", !certified && !SEQUENTIAL.contains(method) && options.power() != defaults.power());
    unused(
        "initial_replications",
        (certified || method == Method.SB) && options.initialReplications().isPresent());
    unused("batch_size", !certified && options.batchSize().isPresent());
  }

  private void unused(String option, boolean givenInVain) {
    if (givenInVain) {
      warn("method." + option, subject() + " makes no use of " + option + ".", "Remove it.");
    }
  }

  private String subject() {
    return "The method " + method.id() + (options.method() == method ? "" : ", which auto chose,");
  }

  private void error(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy));
  }

  private void warn(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy).asWarning());
  }
}
