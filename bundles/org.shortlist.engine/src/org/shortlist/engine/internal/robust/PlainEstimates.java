package org.shortlist.engine.internal.robust;

import java.util.List;

/**
 * Estimates that are not shrunk towards zero, from which the intervals come. Each effect is fitted
 * freely, while the others keep their priors and their doubts count as noise. That undoes, to first
 * order, what the effect's own prior did to the fit.
 *
 * @param centres each factor's estimate, by place
 * @param errors its standard error
 */
record PlainEstimates(double[] centres, double[] errors) {
  /**
   * From a fit.
   *
   * @param residuals of each row, at the terms' means
   * @param weights one over each row's variance
   * @param doubts what unsure terms bring to each row
   */
  static PlainEstimates of(
      List<Term> effects, int blocks, double[] residuals, double[] weights, double[] doubts) {
    double[] centres = new double[effects.size()];
    double[] errors = new double[effects.size()];
    for (int place = 0; place < centres.length; place++) {
      Term term = effects.get(place);
      double information = 0;
      double pull = 0;
      double scatter = 0;
      for (int block = 0; block < blocks; block++) {
        int row = term.cells[block] >> 1;
        double rowPull = weights[row] * residuals[row];
        information += 1 / (1 / weights[row] + Math.max(0, doubts[row] - term.variance));
        pull += BlockLog.sign(term.cells[block]) * rowPull;
        scatter += rowPull * rowPull;
      }
      centres[place] = term.mean + pull / information;
      // Where a factor's rows scatter more than the noise says, they are believed.
      errors[place] = Math.sqrt(Math.max(information, scatter)) / information;
    }
    return new PlainEstimates(centres, errors);
  }
}
