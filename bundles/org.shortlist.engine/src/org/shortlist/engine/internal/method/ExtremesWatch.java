// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;

/**
 * Compares a response at the two scenarios that the signs say are its lowest and highest. A search
 * that rests on signs opens with these, and ends there if wrong signs cancel. It asks for no run.
 */
final class ExtremesWatch {
  /** The one-sided level at which a random response is taken to fall. */
  private static final double LEVEL = 0.001;

  /** Outputs that differ by this share of their size count as equal. */
  private static final double ROUNDING = 1e-12;

  private final Problem problem;
  private final Response response;
  private final Scenario lowest;
  private final Scenario highest;
  private final long knownSigns;
  private final boolean allSignsKnown;
  private final List<Output> lows = new ArrayList<>();
  private final List<Output> highs = new ArrayList<>();

  private record Output(int seed, double value) {}

  ExtremesWatch(Problem problem, Response response) {
    this.problem = problem;
    this.response = response;
    BitSet lowering = new BitSet();
    BitSet raising = new BitSet();
    long known = 0;
    for (int row = 0; row < problem.factors().size(); row++) {
      Factor factor = problem.factors().get(row);
      if (!factor.isDummy()) {
        Sign sign = factor.sign(response.name());
        (sign == Sign.MINUS ? lowering : raising).set(row);
        known += sign == Sign.UNKNOWN ? 0 : 1;
      }
    }
    lowest = Scenario.of(problem.factors().size(), lowering);
    highest = Scenario.of(problem.factors().size(), raising);
    knownSigns = known;
    allSignsKnown = known == lowering.cardinality() + raising.cardinality();
  }

  /** Takes note of the screened value of a run. */
  void observe(Run run, double value) {
    if (run.scenario().equals(lowest)) {
      lows.add(new Output(run.seed(), value));
    } else if (run.scenario().equals(highest)) {
      highs.add(new Output(run.seed(), value));
    }
  }

  /**
   * The warning, if the runs so far deserve one.
   *
   * @param restsOnSigns whether effects that cancel would mislead the method
   */
  Optional<String> warning(boolean restsOnSigns) {
    SummaryStatistics changes = changes();
    if (changes.getN() == 0) {
      return Optional.empty();
    }
    double rounding =
        ROUNDING * lows.stream().mapToDouble(low -> Math.abs(low.value())).max().orElse(0);
    double largest = Math.max(changes.getMax(), -changes.getMin());
    boolean mayCancel = restsOnSigns && allSignsKnown && knownSigns > 1;
    if (largest <= rounding) {
      return Optional.of(EngineMessages.get("extremesWatch.noChange", response.name()))
          .filter(words -> mayCancel);
    }
    if (allSignsKnown && changes.getMean() + margin(changes) < -rounding) {
      return Optional.of(
          EngineMessages.get(
              restsOnSigns ? "extremesWatch.fell.mayHide" : "extremesWatch.fell.hidesNothing",
              response.name()));
    }
    if (mayCancel && isExact() && response.hasThresholds() && largest <= response.ignoreBelow()) {
      return Optional.of(
          EngineMessages.get(
              "extremesWatch.smallTotal", response.name(), Numerals.number(largest)));
    }
    return Optional.empty();
  }

  /** Pairs the runs by their seeds, or with independent seeds in the order of those. */
  private SummaryStatistics changes() {
    List<Output> from = bySeed(lows, highs);
    List<Output> to = bySeed(highs, lows);
    SummaryStatistics changes = new SummaryStatistics();
    for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
      changes.addValue(to.get(i).value() - from.get(i).value());
    }
    return changes;
  }

  private List<Output> bySeed(List<Output> outputs, List<Output> others) {
    Set<Integer> shared = others.stream().map(Output::seed).collect(Collectors.toSet());
    return outputs.stream()
        .filter(one -> problem.randomness() != Randomness.COMMON || shared.contains(one.seed()))
        .sorted(Comparator.comparingInt(Output::seed))
        .toList();
  }

  private double margin(SummaryStatistics changes) {
    if (changes.getN() == 1) {
      return isExact() ? 0 : Double.POSITIVE_INFINITY;
    }
    double quantile =
        new TDistribution(null, changes.getN() - 1.0).inverseCumulativeProbability(1 - LEVEL);
    return quantile * changes.getStandardDeviation() / Math.sqrt(changes.getN());
  }

  private boolean isExact() {
    return problem.randomness() == Randomness.NONE;
  }
}
