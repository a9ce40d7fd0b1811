// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Settings;

/** Reduces the matches or rows of one response to a number, as {@code take} says. */
final class Reduction {
  private final String response;
  private final String take;
  private final boolean chosen;
  private final Consumer<String> warnings;
  private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
  private @Nullable ModelException fault;
  private double kept;
  private long count;

  /** One match or row. Its fault matters only if the result depends on it. */
  @FunctionalInterface
  interface Candidate {
    double number() throws ModelException;
  }

  Reduction(String response, Settings read, Consumer<String> warnings) {
    this.response = response;
    this.chosen = read.has(CommandKeys.TAKE);
    this.take = chosen ? read.text(CommandKeys.TAKE) : "last";
    this.warnings = warnings;
  }

  String response() {
    return response;
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean wantsFirst() {
    return take.equals("first");
  }

  boolean wantsLast() {
    return take.equals("last");
  }

  /** Tells the user of a doubt about the reading. */
  void warn(String message) {
    warnings.accept(message);
  }

  /** Whether further candidates cannot change the result. */
  boolean isSettled() {
    return wantsFirst() ? count > 0 : fault != null && !wantsLast();
  }

  void add(Candidate candidate) {
    if (!isSettled()) {
      count++;
      try {
        kept = candidate.number();
        all.accept(kept);
        fault = null;
      } catch (ModelException e) {
        fault = e;
      }
    }
  }

  double result() throws ModelException {
    ModelException unusable = fault;
    if (unusable != null) {
      throw unusable;
    }
    if (!chosen && all.getMin() != all.getMax()) {
      warnings.accept(CommandMessages.get("reduction.lastUsed", response));
    }
    double result =
        switch (take) {
          case "mean" -> all.getAverage();
          case "sum" -> all.getSum();
          case "min" -> all.getMin();
          case "max" -> all.getMax();
          default -> kept;
        };
    if (!Double.isFinite(result)) {
      throw new ModelException(CommandMessages.get("reduction.tooLarge", take, response));
    }
    return result;
  }
}
