// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.internal.SplitRule;
import org.shortlist.engine.internal.bifurcation.Design;
import org.shortlist.engine.internal.bifurcation.MethodRecipe;
import org.shortlist.engine.internal.bifurcation.Order;
import org.shortlist.engine.internal.bifurcation.Procedure;
import org.shortlist.engine.internal.published.SequentialProcedure.Start;

/** The parts of each published method. */
public final class MethodRecipes {
  private static final int INITIAL_REPLICATIONS = 5;
  private static final int CHENG_INITIAL_REPLICATIONS = 2;

  private MethodRecipes() {}

  /** The recipe of a published method, with a problem's options. */
  public static MethodRecipe of(Problem problem, Method method) {
    MethodOptions options = problem.options();
    boolean mirrored = options.mirror().orElse(method != Method.CSB && method != Method.CHENG);
    return new MethodRecipe(
        method,
        new Design(mirrored, options.levels() == 3),
        method == Method.CHENG ? SplitRule.HALVING : SplitRule.of(options),
        options.top().isPresent() ? Order.LARGEST_EFFECT : order(method),
        procedure(problem, method),
        true);
  }

  private static Order order(Method method) {
    return switch (method) {
      case CHENG -> Order.MOST_FACTORS;
      case CSB, CSB_X -> Order.DEPTH_FIRST;
      default -> Order.LARGEST_EFFECT;
    };
  }

  private static Procedure procedure(Problem problem, Method method) {
    MethodOptions options = problem.options();
    Rates rates = new Rates(options.alpha(), options.power(), problem.responses().size());
    int initial =
        options
            .initialReplications()
            .orElse(method == Method.CHENG ? CHENG_INITIAL_REPLICATIONS : INITIAL_REPLICATIONS);
    return switch (method) {
      case SB -> new ExactProcedure(problem.responses());
      case REPLICATED_SB -> new StudentProcedure(rates, initial);
      case CHENG -> new ChengProcedure(rates, initial);
      case CSB, CSB_X -> new SequentialProcedure(rates, initial, Start.EQUALISED);
      case MSB -> new SequentialProcedure(rates, initial, Start.QUARTER_OF_PARENT);
      default -> throw new IllegalArgumentException("No recipe for " + method.id());
    };
  }
}
