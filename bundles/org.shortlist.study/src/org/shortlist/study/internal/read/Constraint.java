// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Scenario;

/**
 * A linear limit on the factors: the sum of its terms and its constant is at most zero, or is zero.
 *
 * @param text the limit as the user wrote it
 */
public record Constraint(String text, List<Term> terms, double constant, boolean equality) {
  private static final double ROUNDING = 1e-12;

  /** A factor, its row in the table, and its multiplier. */
  public record Term(Factor factor, int row, double weight) {
    double at(double coded) {
      return weight * factor.levelAt(coded).number();
    }
  }

  /** The levels by which a scenario breaks the limit, if it does. */
  public Optional<String> breach(Scenario scenario) {
    return breachAt(term -> scenario.coded(term.row()));
  }

  /** The levels of the corner that breaks the limit most, if any does. */
  Optional<String> worstBreach() {
    return breachAt(term -> term.at(1) > term.at(-1) ? 1 : -1)
        .or(() -> breachAt(term -> term.at(1) > term.at(-1) ? -1 : 1));
  }

  private Optional<String> breachAt(ToDoubleFunction<Term> coded) {
    double sum = constant;
    double scale = Math.abs(constant);
    for (Term term : terms) {
      double value = term.at(coded.applyAsDouble(term));
      sum += value;
      scale += Math.abs(value);
    }
    if ((equality ? Math.abs(sum) : sum) <= ROUNDING * scale) {
      return Optional.empty();
    }
    return Optional.of(
        terms.stream()
            .map(
                term ->
                    term.factor().name() + " = " + term.factor().levelAt(coded.applyAsDouble(term)))
            .collect(Collectors.joining(", ")));
  }

  @Override
  public String toString() {
    return text;
  }
}
