package org.shortlist.engine.internal.certified;

/**
 * How far out a bet should stop growing, and what that gains. Where the noise has heavy tails or
 * unequal variances, a bet on little more than the sign learns faster than one on the value. All
 * three figures are in standard deviations of the noise.
 *
 * @param width the excess at which to clip
 * @param spread the standard deviation of the clipped noise
 * @param effective the standard deviation of the normal noise that would be as informative
 */
record Tails(double width, double spread, double effective) {
  /** Clipping normal noise at two standard deviations loses next to nothing. */
  static final Tails NORMAL = new Tails(2, 0.96, 1.005);

  private static final int LEAST_FREEDOM = 20;
  private static final double[] WIDTHS = {2, 1, 0.5, 0.25};

  /** The best of a few widths, by the asymptotic variance of Huber's estimator on the residuals. */
  static Tails of(double[] residuals, double freedom) {
    int count = residuals.length;
    double deviation = Math.sqrt(Matrices.dot(residuals, residuals, count) / count);
    if (freedom < LEAST_FREEDOM || deviation == 0) {
      return NORMAL;
    }
    Tails best = NORMAL;
    double least = NORMAL.effective;
    for (double width : WIDTHS) {
      double squares = 0;
      int inside = 0;
      for (double residual : residuals) {
        double size = Math.abs(residual) / deviation;
        squares += size < width ? size * size : width * width;
        inside += size < width ? 1 : 0;
      }
      double spread = Math.sqrt(squares / count);
      double effective = spread * count / inside;
      // A narrow width rests on few residuals, and must win by a standard error.
      double cautious = effective * (1 + Math.sqrt(1.0 / inside - 1.0 / count));
      if (cautious < least) {
        least = cautious;
        best = new Tails(width, spread, (effective + cautious) / 2);
      }
    }
    return best;
  }
}
