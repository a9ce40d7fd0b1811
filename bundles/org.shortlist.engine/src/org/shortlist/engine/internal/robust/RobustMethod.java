// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.shortlist.engine.internal.method.MethodOption.ALPHA;
import static org.shortlist.engine.internal.method.MethodOption.BATCH_SIZE;
import static org.shortlist.engine.internal.method.MethodOption.FAMILYWISE;
import static org.shortlist.engine.internal.method.MethodOption.POWER;
import static org.shortlist.engine.internal.method.MethodOption.SETTLE;
import static org.shortlist.engine.internal.method.MethodTrait.EXACT_MODELS;
import static org.shortlist.engine.internal.method.MethodTrait.LEAVES_OUT_RUNS;
import static org.shortlist.engine.internal.method.MethodTrait.NEEDS_THRESHOLDS;
import static org.shortlist.engine.internal.method.MethodTrait.RANDOM_MODELS;
import static org.shortlist.engine.internal.method.MethodTrait.TAKES_SHARES;
import static org.shortlist.engine.internal.method.MethodTrait.TAKES_SMALL_STEPS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.method.MethodDescriptor;

/** Describes the robust method. */
public final class RobustMethod {
  /** Its own work grows with factors times runs. Beyond this, reopening a study would be slow. */
  public static final int MOST_FACTORS = 10_000;

  /** Its descriptor. */
  public static final MethodDescriptor DESCRIPTOR =
      new MethodDescriptor(
          Method.ROBUST,
          EngineMessages.get("robustMethod.label"),
          EngineMessages.get("robustMethod.description"),
          Set.of(
              EXACT_MODELS,
              RANDOM_MODELS,
              NEEDS_THRESHOLDS,
              TAKES_SHARES,
              LEAVES_OUT_RUNS,
              TAKES_SMALL_STEPS),
          Set.of(ALPHA, POWER, FAMILYWISE, BATCH_SIZE, SETTLE),
          RobustMethod::claim,
          RobustMethod::check,
          problem -> new RobustScreening(problem, RobustPolicy.STANDARD));

  private RobustMethod() {}

  private static Optional<String> claim(Problem problem) {
    boolean wanted =
        problem.options().signsAreHints()
            || problem.responses().stream().anyMatch(Response::relative);
    return wanted && screened(problem) <= MOST_FACTORS
        ? Optional.of(EngineMessages.get("robustMethod.reason"))
        : Optional.empty();
  }

  private static long screened(Problem problem) {
    return problem.factors().stream().filter(factor -> !factor.isDummy()).count();
  }

  private static List<Fault> check(Problem problem) {
    if (screened(problem) <= MOST_FACTORS) {
      return List.of();
    }
    return List.of(
        Fault.atKey(
            "method.name",
            EngineMessages.get(
                "robustMethod.tooManyFactors",
                Numerals.number(MOST_FACTORS),
                Numerals.number(screened(problem))),
            EngineMessages.get("robustMethod.tooManyFactors.remedy")));
  }
}
