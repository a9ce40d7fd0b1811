// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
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

  private final Problem problem;
  private final MethodOptions options;
  private final MethodDescriptor method;
  private final List<Fault> faults = new ArrayList<>();

  private Checks(Problem problem, MethodDescriptor method) {
    this.problem = problem;
    this.options = problem.options();
    this.method = method;
  }

  /** The faults of a problem under a method. */
  static List<Fault> of(Problem problem, MethodDescriptor method) {
    Checks checks = new Checks(problem, method);
    checks.factors();
    checks.responses();
    checks.randomness();
    checks.rates();
    checks.familywise();
    checks.count(
        MethodOption.INITIAL_REPLICATIONS,
        problem.options().initialReplications(),
        MOST_INITIAL_REPLICATIONS,
        "The noise is estimated from these replications; 5 is usual.");
    checks.top();
    checks.count(
        MethodOption.BATCH_SIZE,
        problem.options().batchSize(),
        LARGEST_BATCH,
        "Give the number of runs that you can make at once.");
    checks.mirror();
    checks.unused();
    checks.levels();
    checks.faults.addAll(method.checks().apply(problem));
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
      } else if (response.relative() && !method.has(MethodTrait.TAKES_SHARES)) {
        error(
            key + ".ignore_below",
            subject() + " cannot take a threshold as a share of the largest effect.",
            "Give it in the units of "
                + response.name()
                + orChoose(one -> one.has(MethodTrait.TAKES_SHARES)));
      } else if (method.has(MethodTrait.NEEDS_THRESHOLDS)) {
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
    if (!response.hasThresholds() && !response.relative()) {
      error(
          key + ".ignore_below",
          subject() + " needs to know how large an effect on " + response.name() + " matters.",
          "Set ignore_below"
              + orChoose(
                  one ->
                      one.has(MethodTrait.TAKES_SHARES) || !one.has(MethodTrait.NEEDS_THRESHOLDS)));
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
    if (random && !method.has(MethodTrait.RANDOM_MODELS)) {
      warn(
          "model.random",
          subject() + " runs each scenario once, so it takes a random model's noise for effects.",
          "Choose auto, or set random = false if the same inputs always give the same outputs.");
    } else if (!random && !method.has(MethodTrait.EXACT_MODELS)) {
      warn(
          "model.random",
          subject() + " is meant for random models, and this one is not random.",
          "Choose auto, or set random = true.");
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

  private void familywise() {
    if (isRefused(MethodOption.FAMILYWISE)) {
      error(
          "method.familywise",
          subject() + " cannot bound the chance of any error at all.",
          removeOrChoose(MethodOption.FAMILYWISE));
    }
  }

  private void top() {
    if (isRefused(MethodOption.TOP)) {
      error(
          "method.top",
          subject() + " settles all factors together, so it cannot stop at the largest.",
          "Remove top and raise ignore_below" + orChoose(one -> one.takes(MethodOption.TOP)));
    } else if (options.top().orElse(1) < 1) {
      error(
          "method.top",
          "top is " + options.top().getAsInt() + ", but must be at least 1.",
          "Give the number of factors to find, or remove top to find all that matter.");
    }
  }

  private void count(MethodOption option, OptionalInt given, int most, String remedy) {
    if (method.takes(option)
        && given.isPresent()
        && (given.getAsInt() < 2 || given.getAsInt() > most)) {
      error(
          "method." + option.key(),
          option.key() + " is " + given.getAsInt() + ", but must be from 2 to " + most + ".",
          remedy);
    }
  }

  private void mirror() {
    if (!isRefused(MethodOption.MIRROR)) {
      return;
    }
    boolean wanted = options.mirror().orElseThrow();
    MethodTrait agrees = wanted ? MethodTrait.ALWAYS_MIRRORS : MethodTrait.NEVER_MIRRORS;
    if (method.has(wanted ? MethodTrait.NEVER_MIRRORS : MethodTrait.ALWAYS_MIRRORS)) {
      error(
          "method.mirror",
          subject() + (wanted ? " has no mirrors." : " always has mirrors."),
          "Remove mirror" + orChoose(one -> one.has(agrees) || one.takes(MethodOption.MIRROR)));
    } else if (!method.has(agrees)) {
      warnOfUnused(MethodOption.MIRROR);
    }
  }

  private void levels() {
    if (options.levels() == 2) {
      return;
    }
    if (options.levels() != 3) {
      error("method.levels", "levels is " + options.levels() + ".", "Give 2 or 3.");
    } else if (!method.takes(MethodOption.LEVELS)) {
      error(
          "method.levels",
          subject() + " works with two levels only.",
          removeOrChoose(MethodOption.LEVELS));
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
    Stream.of(
            MethodOption.ALPHA,
            MethodOption.POWER,
            MethodOption.INITIAL_REPLICATIONS,
            MethodOption.BATCH_SIZE,
            MethodOption.HALVING,
            MethodOption.SETTLE)
        .filter(this::isRefused)
        .forEach(this::warnOfUnused);
  }

  private void warnOfUnused(MethodOption option) {
    warn(
        "method." + option.key(),
        subject() + " makes no use of " + option.key() + ".",
        "Remove it.");
  }

  private boolean isRefused(MethodOption option) {
    return option.isSetIn(options) && !method.takes(option);
  }

  private String removeOrChoose(MethodOption option) {
    return "Remove " + option.key() + orChoose(one -> one.takes(option));
  }

  /** The end of a remedy, which names the methods that suit the model and would do. */
  private String orChoose(Predicate<MethodDescriptor> able) {
    MethodTrait kind =
        problem.randomness() == Randomness.NONE
            ? MethodTrait.EXACT_MODELS
            : MethodTrait.RANDOM_MODELS;
    String suited = Methods.names(able.and(one -> one.has(kind)));
    return suited.isEmpty() ? "." : ", or choose " + suited + ".";
  }

  private String subject() {
    return "The method "
        + method.method().id()
        + (options.method() == method.method() ? "" : ", which auto chose,");
  }

  private void error(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy));
  }

  private void warn(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy).asWarning());
  }
}
