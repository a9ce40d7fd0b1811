// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import static org.shortlist.engine.internal.method.MethodOption.ALPHA;
import static org.shortlist.engine.internal.method.MethodOption.HALVING;
import static org.shortlist.engine.internal.method.MethodOption.INITIAL_REPLICATIONS;
import static org.shortlist.engine.internal.method.MethodOption.LEVELS;
import static org.shortlist.engine.internal.method.MethodOption.MIRROR;
import static org.shortlist.engine.internal.method.MethodOption.POWER;
import static org.shortlist.engine.internal.method.MethodOption.TOP;
import static org.shortlist.engine.internal.method.MethodTrait.ALWAYS_MIRRORS;
import static org.shortlist.engine.internal.method.MethodTrait.EXACT_MODELS;
import static org.shortlist.engine.internal.method.MethodTrait.LEADING;
import static org.shortlist.engine.internal.method.MethodTrait.NEEDS_SIGNS;
import static org.shortlist.engine.internal.method.MethodTrait.NEEDS_THRESHOLDS;
import static org.shortlist.engine.internal.method.MethodTrait.NEVER_MIRRORS;
import static org.shortlist.engine.internal.method.MethodTrait.RANDOM_MODELS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.bifurcation.Bifurcation;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodOption;
import org.shortlist.engine.internal.method.MethodTrait;

/** Describes the published methods. {@link MethodRecipes} has their parts. */
public final class PublishedMethods {
  /** See {@link Method#SB}. */
  public static final MethodDescriptor SB =
      describe(
          Method.SB,
          EngineMessages.get("publishedMethods.sb.label"),
          EngineMessages.get("publishedMethods.sb.description"),
          Set.of(EXACT_MODELS, NEEDS_SIGNS, LEADING),
          Set.of(TOP, MIRROR, HALVING),
          problem ->
              Optional.of(EngineMessages.get("publishedMethods.sb.reason"))
                  .filter(reason -> problem.randomness() == Randomness.NONE));

  /** See {@link Method#REPLICATED_SB}. */
  public static final MethodDescriptor REPLICATED_SB =
      describe(
          Method.REPLICATED_SB,
          EngineMessages.get("publishedMethods.replicatedSb.label"),
          EngineMessages.get("publishedMethods.replicatedSb.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS),
          Set.of(ALPHA, INITIAL_REPLICATIONS, TOP, MIRROR, HALVING),
          problem ->
              problem.responses().stream().allMatch(Response::hasThresholds)
                  ? Optional.empty()
                  : Optional.of(EngineMessages.get("publishedMethods.replicatedSb.reason")));

  /** See {@link Method#MSB}. */
  public static final MethodDescriptor MSB =
      describe(
          Method.MSB,
          EngineMessages.get("publishedMethods.msb.label"),
          EngineMessages.get("publishedMethods.msb.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS, NEEDS_THRESHOLDS),
          Set.of(ALPHA, POWER, INITIAL_REPLICATIONS, TOP, MIRROR, LEVELS, HALVING),
          problem -> claimOfATest(problem).filter(reason -> problem.responses().size() > 1));

  /** See {@link Method#CSB_X}. */
  public static final MethodDescriptor CSB_X =
      describe(
          Method.CSB_X,
          EngineMessages.get("publishedMethods.csbX.label"),
          EngineMessages.get("publishedMethods.csbX.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS, NEEDS_THRESHOLDS, ALWAYS_MIRRORS),
          Set.of(ALPHA, POWER, INITIAL_REPLICATIONS, TOP, LEVELS, HALVING),
          problem ->
              claimOfATest(problem).filter(reason -> problem.options().mirror().orElse(true)));

  /** See {@link Method#CSB}. */
  public static final MethodDescriptor CSB =
      describe(
          Method.CSB,
          EngineMessages.get("publishedMethods.csb.label"),
          EngineMessages.get("publishedMethods.csb.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS, NEEDS_THRESHOLDS, NEVER_MIRRORS),
          Set.of(ALPHA, POWER, INITIAL_REPLICATIONS, TOP, LEVELS, HALVING),
          PublishedMethods::claimOfATest);

  /** See {@link Method#CHENG}. It always halves, so {@code halving} is met. */
  public static final MethodDescriptor CHENG =
      describe(
          Method.CHENG,
          EngineMessages.get("publishedMethods.cheng.label"),
          EngineMessages.get("publishedMethods.cheng.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS, NEEDS_THRESHOLDS),
          Set.of(ALPHA, INITIAL_REPLICATIONS, TOP, MIRROR, HALVING),
          problem -> Optional.empty());

  private PublishedMethods() {}

  private static MethodDescriptor describe(
      Method method,
      String label,
      String summary,
      Set<MethodTrait> traits,
      Set<MethodOption> options,
      Function<Problem, Optional<String>> claim) {
    return new MethodDescriptor(
        method,
        label,
        summary,
        traits,
        options,
        claim,
        problem -> List.of(),
        problem -> new Bifurcation(problem, MethodRecipes.of(problem, method)));
  }

  private static Optional<String> claimOfATest(Problem problem) {
    return ownOption(problem.options())
        .map(option -> EngineMessages.get("publishedMethods.reasonAgainstCertified", option));
  }

  /** The first given option that only the published methods take, as a study would write it. */
  public static Optional<String> ownOption(MethodOptions options) {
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
}
