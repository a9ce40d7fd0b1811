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
import org.shortlist.engine.internal.EngineMessages;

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
        EngineMessages.get("checks.initialReplications.remedy"));
    checks.top();
    checks.count(
        MethodOption.BATCH_SIZE,
        problem.options().batchSize(),
        LARGEST_BATCH,
        EngineMessages.get("checks.batchSize.remedy"));
    checks.mirror();
    checks.unused();
    checks.levels();
    checks.faults.addAll(method.checks().apply(problem));
    return List.copyOf(checks.faults);
  }

  private void factors() {
    if (problem.factors().isEmpty()) {
      error(
          "factors",
          EngineMessages.get("checks.noFactors"),
          EngineMessages.get("checks.noFactors.remedy"));
    } else if (problem.factors().stream().allMatch(Factor::isDummy)) {
      warn(
          "factors",
          EngineMessages.get("checks.allFixed"),
          EngineMessages.get("checks.allFixed.remedy"));
    }
  }

  private void responses() {
    if (problem.responses().isEmpty()) {
      error(
          "response",
          EngineMessages.get("checks.noResponse"),
          EngineMessages.get("checks.noResponse.remedy"));
    }
    Set<String> names = new HashSet<>();
    for (Response response : problem.responses()) {
      String key = "response." + response.name();
      if (!names.add(response.name())) {
        error(
            key,
            EngineMessages.get("checks.duplicateResponse", response.name()),
            EngineMessages.get("checks.duplicateResponse.remedy"));
      } else if (response.relative() && !method.has(MethodTrait.TAKES_SHARES)) {
        error(
            key + ".ignore_below",
            EngineMessages.get("checks.noShares", subject()),
            orChoose(
                EngineMessages.get("checks.noShares.remedy", response.name()),
                one -> one.has(MethodTrait.TAKES_SHARES)));
      } else if (method.has(MethodTrait.NEEDS_THRESHOLDS)) {
        thresholds(response, key);
      } else if (options.top().isPresent()
          && problem.responses().size() > 1
          && !response.hasThresholds()) {
        warn(
            key + ".ignore_below",
            EngineMessages.get("checks.topWithoutThresholds", response.name()),
            EngineMessages.get("checks.topWithoutThresholds.remedy"));
      }
    }
  }

  private void thresholds(Response response, String key) {
    if (!response.hasThresholds() && !response.relative()) {
      error(
          key + ".ignore_below",
          EngineMessages.get("checks.noThreshold", subject(), response.name()),
          orChoose(
              EngineMessages.get("checks.noThreshold.remedy"),
              one -> one.has(MethodTrait.TAKES_SHARES) || !one.has(MethodTrait.NEEDS_THRESHOLDS)));
    } else if (response.mustFind() == response.ignoreBelow()) {
      error(
          key + ".must_find",
          EngineMessages.get("checks.noGap", subject()),
          EngineMessages.get("checks.noGap.remedy"));
    }
  }

  private void randomness() {
    boolean random = problem.randomness() != Randomness.NONE;
    if (random && !method.has(MethodTrait.RANDOM_MODELS)) {
      warn(
          "model.random",
          EngineMessages.get("checks.notForRandom", subject()),
          EngineMessages.get("checks.notForRandom.remedy"));
    } else if (!random && !method.has(MethodTrait.EXACT_MODELS)) {
      warn(
          "model.random",
          EngineMessages.get("checks.onlyForRandom", subject()),
          EngineMessages.get("checks.onlyForRandom.remedy"));
    }
  }

  private void rates() {
    if (!(options.alpha() >= SMALLEST_RATE && options.alpha() < 0.5)) {
      error(
          "method.alpha",
          EngineMessages.get("checks.badAlpha", options.alpha()),
          EngineMessages.get("checks.badAlpha.remedy"));
    }
    if (!(options.power() > 0.5 && options.power() <= 1 - SMALLEST_RATE)) {
      error(
          "method.power",
          EngineMessages.get("checks.badPower", options.power()),
          EngineMessages.get("checks.badPower.remedy"));
    }
  }

  private void familywise() {
    if (isRefused(MethodOption.FAMILYWISE)) {
      error(
          "method.familywise",
          EngineMessages.get("checks.noFamilywise", subject()),
          removeOrChoose(MethodOption.FAMILYWISE));
    }
  }

  private void top() {
    if (isRefused(MethodOption.TOP)) {
      error(
          "method.top",
          EngineMessages.get("checks.noTop", subject()),
          orChoose(EngineMessages.get("checks.noTop.remedy"), one -> one.takes(MethodOption.TOP)));
    } else if (options.top().orElse(1) < 1) {
      error(
          "method.top",
          EngineMessages.get("checks.badTop", options.top().getAsInt()),
          EngineMessages.get("checks.badTop.remedy"));
    }
  }

  private void count(MethodOption option, OptionalInt given, int most, String remedy) {
    if (method.takes(option)
        && given.isPresent()
        && (given.getAsInt() < 2 || given.getAsInt() > most)) {
      error(
          "method." + option.key(),
          EngineMessages.get("checks.outOfRange", option.key(), given.getAsInt(), most),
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
          EngineMessages.get(wanted ? "checks.neverMirrors" : "checks.alwaysMirrors", subject()),
          orChoose(
              EngineMessages.get("checks.remove", MethodOption.MIRROR.key()),
              one -> one.has(agrees) || one.takes(MethodOption.MIRROR)));
    } else if (!method.has(agrees)) {
      warnOfUnused(MethodOption.MIRROR);
    }
  }

  private void levels() {
    if (options.levels() == 2) {
      return;
    }
    if (options.levels() != 3) {
      error(
          "method.levels",
          EngineMessages.get("checks.badLevels", options.levels()),
          EngineMessages.get("checks.badLevels.remedy"));
    } else if (!method.takes(MethodOption.LEVELS)) {
      error(
          "method.levels",
          EngineMessages.get("checks.twoLevelsOnly", subject()),
          removeOrChoose(MethodOption.LEVELS));
    } else {
      for (Factor factor : problem.factors()) {
        if (!factor.hasCentre()) {
          faults.add(
              Fault.atFactor(
                  factor.name(),
                  EngineMessages.get("checks.noCentre", factor.name(), factor.low(), factor.high()),
                  EngineMessages.get("checks.noCentre.remedy")));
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
        EngineMessages.get("checks.unusedOption", subject(), option.key()),
        EngineMessages.get("checks.unusedOption.remedy"));
  }

  private boolean isRefused(MethodOption option) {
    return option.isSetIn(options) && !method.takes(option);
  }

  private String removeOrChoose(MethodOption option) {
    return orChoose(EngineMessages.get("checks.remove", option.key()), one -> one.takes(option));
  }

  /** The end of a remedy, which names the methods that suit the model and would do. */
  private String orChoose(String advice, Predicate<MethodDescriptor> able) {
    MethodTrait kind =
        problem.randomness() == Randomness.NONE
            ? MethodTrait.EXACT_MODELS
            : MethodTrait.RANDOM_MODELS;
    String suited = Methods.names(able.and(one -> one.has(kind)));
    return suited.isEmpty() ? advice + "." : EngineMessages.get("checks.orChoose", advice, suited);
  }

  private String subject() {
    return EngineMessages.get(
        options.method() == method.method() ? "checks.method" : "checks.methodOfAuto",
        method.method().id());
  }

  private void error(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy));
  }

  private void warn(String key, String message, String remedy) {
    faults.add(Fault.atKey(key, message, remedy).asWarning());
  }
}
