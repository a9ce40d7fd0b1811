// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.shortlist.engine.Scenario;

/** A polynomial in the shortlisted factors, fitted by least squares on a fixed design. */
final class FittedPolynomial {
  private final Shortlist shortlist;
  private final List<List<Integer>> terms = new ArrayList<>();
  private final Array2DRowRealMatrix matrix;
  private final DecompositionSolver solver;

  /**
   * Of first order, or of second with a square for each factor that has a level between its two.
   */
  FittedPolynomial(Shortlist shortlist, List<Scenario> design, boolean secondOrder) {
    this.shortlist = shortlist;
    List<Integer> rows = shortlist.kept();
    terms.add(List.of());
    rows.forEach(row -> terms.add(List.of(row)));
    for (int i = 0; secondOrder && i < rows.size(); i++) {
      for (int j = shortlist.hasInterior(rows.get(i)) ? i : i + 1; j < rows.size(); j++) {
        terms.add(List.of(rows.get(i), rows.get(j)));
      }
    }
    this.matrix =
        new Array2DRowRealMatrix(design.stream().map(this::values).toArray(double[][]::new), false);
    this.solver = new QRDecomposition(matrix).getSolver();
  }

  /** Each term as the rows that it multiplies. */
  List<List<Integer>> terms() {
    return terms;
  }

  /** The coefficients for an output at each scenario of the design. */
  RealVector fit(double[] outputs) {
    return solver.solve(new ArrayRealVector(outputs));
  }

  /** Each term's value at a scenario. */
  double[] values(Scenario scenario) {
    double[] position = new double[scenario.size()];
    shortlist
        .kept()
        .forEach(
            row ->
                position[row] = KnownEffects.position(shortlist.factor(row), scenario.coded(row)));
    return terms.stream()
        .mapToDouble(
            term -> term.stream().mapToDouble(row -> position[row]).reduce(1, (a, b) -> a * b))
        .toArray();
  }

  /** The share of the outputs' variance that the fit explains. */
  double explained(double[] outputs) {
    double[] fitted = matrix.operate(fit(outputs).toArray());
    double residual =
        IntStream.range(0, outputs.length)
            .mapToDouble(i -> Math.pow(outputs[i] - fitted[i], 2))
            .sum();
    double total = StatUtils.populationVariance(outputs) * outputs.length;
    return total > 0 ? 1 - residual / total : Double.NaN;
  }

  /** {@link #explained}, adjusted for the number of terms. */
  double explainedAdjusted(double[] outputs) {
    int spare = outputs.length - terms.size();
    return spare > 0 ? 1 - (1 - explained(outputs)) * (outputs.length - 1) / spare : Double.NaN;
  }
}
