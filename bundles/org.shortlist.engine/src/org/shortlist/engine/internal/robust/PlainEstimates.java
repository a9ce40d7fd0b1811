// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.List;

/**
 * Estimates that are not shrunk towards zero, from which the intervals come. Each effect is fitted
 * freely, while the others keep their priors and their doubts count as noise. That undoes, to first
 * order, what the effect's own prior did to the fit.
 *
 * @param centres each factor's estimate, by place
 * @param errors its standard error
 * @param wildRows how many rows were so far off that they counted for less
 */
record PlainEstimates(double[] centres, double[] errors, int wildRows) {
  /** An error from n telling rows is widened by this over n. */
  private static final double FEW_ROWS = 2;

  /**
   * From a fit.
   *
   * @param residuals of each row, at the terms' means
   * @param ratio by how much the forecasts' variances have proved too small
   */
  static PlainEstimates of(
      List<Term> effects, int blocks, double[] residuals, RowNoise noise, double ratio) {
    double[] weights = noise.weights(residuals);
    double[] centres = new double[effects.size()];
    double[] errors = new double[effects.size()];
    for (int place = 0; place < centres.length; place++) {
      Term term = effects.get(place);
      double information = 0;
      double pull = 0;
      double scatter = 0;
      double squares = 0;
      for (int block = 0; block < blocks; block++) {
        int row = term.cells[block] >> 1;
        double rowPull = weights[row] * residuals[row];
        double share = 1 / (1 / weights[row] + Math.max(0, noise.doubt(row) - term.variance));
        information += share;
        squares += share * share;
        pull += BlockLog.sign(term.cells[block]) * rowPull;
        scatter += rowPull * rowPull;
      }
      centres[place] = term.mean + pull / information;
      // Where a factor's rows scatter more than the noise says, they are believed.
      errors[place] = Math.sqrt(Math.max(ratio * information, scatter)) / information;
      // A scatter that rests on few rows is itself unsure, as in Student's t.
      errors[place] *= 1 + FEW_ROWS * squares / (information * information);
    }
    return new PlainEstimates(centres, errors, noise.wildRows(residuals));
  }
}
