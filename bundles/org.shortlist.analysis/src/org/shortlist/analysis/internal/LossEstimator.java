// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.engine.Effect;

/**
 * Estimates a {@link Loss} from a survey's draws.
 *
 * <p>A handful of draws alone gives a root mean square only within a factor of two. But the known
 * effects' part of it can be calculated, and the whole differs from that part by no more than the
 * root mean square of what they leave (the triangle inequality). Each way gives a χ² interval, and
 * the result is what the two have in common.
 */
final class LossEstimator {
  /** Each end of either interval errs with this chance, which makes 95% in all. */
  private static final double TAIL = 0.0125;

  /**
   * An effect shows in nine surveys of ten if it is this many times all that is unexplained. The
   * laboratory's {@code validate visible} checks this number and the next.
   */
  private static final double VISIBLE_IN_BACKGROUND = 1.5;

  /** With no background it takes this many tolerances, since draws seldom reach a range's ends. */
  private static final double VISIBLE_AT_BEST = 1.5;

  private final Shortlist shortlist;
  private final KnownEffects known;
  private final RedrawSurvey survey;
  private final Residuals residuals;
  private final int response;
  private final double noise;

  LossEstimator(
      Shortlist shortlist,
      KnownEffects known,
      RedrawSurvey survey,
      Residuals residuals,
      int response) {
    this.residuals = residuals;
    this.shortlist = shortlist;
    this.known = known;
    this.survey = survey;
    this.response = response;
    // Under common random numbers a draw's own noise may be far below that of the other changes.
    this.noise =
        meanSquare(values((draw, side) -> residuals.change(draw, side, response).standardError()));
  }

  /**
   * The loss.
   *
   * @param bends about the most that waves, bumps and steps can come to
   */
  Loss estimate(double bends) {
    double tolerance = shortlist.tolerance(response);
    double[] errors = values((draw, side) -> residuals.change(draw, side, response).mean());
    double[] forecasts = values((draw, side) -> residuals.forecast(draw, side, response));
    KnownEffects.Moments small = known.moments(response, shortlist.discarded());
    double[] resting = shortlist.resting();
    double shift = small.mean() - known.forecast(response, shortlist.discarded(), i -> resting[i]);
    double knownSize = Math.sqrt(small.variance() + shift * shift);
    int count = survey.draws().size();
    Effect error = rootMeanSquare(errors, forecasts, knownSize, count, noise);
    Effect spread = deviation(errors, forecasts, Math.sqrt(small.variance()), noise);
    Effect share = share(spread, responseDeviation());
    // Known effects that are mostly errors of the search explain less than their own size.
    double whole = Math.pow(error.estimate(), 2);
    double left = Math.max(0, meanSquare(minus(errors, forecasts)) - noise);
    double explained = root(whole - left);
    return new Loss(
        shortlist.response(response),
        error,
        share,
        explained,
        whole > 0 ? share.estimate() * explained * explained / whole : 0,
        root(Math.min(left, whole)),
        visible(residuals.unexplainedEffects(Part.ODD, response), tolerance),
        visible(Math.max(bends, residuals.unexplainedEffects(Part.EVEN, response)), tolerance));
  }

  /** The size from which an effect would have shown among so much that is unexplained. */
  static double visible(double unexplained, double tolerance) {
    return Math.max(VISIBLE_AT_BEST * tolerance, VISIBLE_IN_BACKGROUND * unexplained);
  }

  /** The shortlist's effects are a part of it, even if a few draws chanced to miss them. */
  private Effect responseDeviation() {
    List<Integer> rows = shortlist.snapshot().axis();
    double knownSize = Math.sqrt(known.moments(response, rows).variance());
    Effect drawn =
        deviation(
            values((draw, side) -> survey.gauge().mean(side.at(draw.to()), response)),
            values((draw, side) -> known.forecast(response, rows, side::end)),
            knownSize,
            residuals.scenarioVariance(response));
    double estimate = Math.min(drawn.upper(), Math.max(drawn.estimate(), knownSize));
    return new Effect(estimate, drawn.lower(), drawn.upper());
  }

  /** A value for each side of each draw. The two sides count as one degree of freedom. */
  private double[] values(ToDoubleBiFunction<TrailStretch, Trail> value) {
    return survey.draws().stream()
        .flatMapToDouble(
            draw -> draw.sides().stream().mapToDouble(side -> value.applyAsDouble(draw, side)))
        .toArray();
  }

  private Effect deviation(double[] values, double[] forecasts, double knownSize, double error) {
    return rootMeanSquare(
        centred(values), centred(forecasts), knownSize, survey.draws().size() - 1, error);
  }

  /**
   * Takes off the mean. That costs the two sides' common part a degree of freedom, which is made up
   * for, and their difference none.
   */
  private static double[] centred(double[] values) {
    double mean = DoubleStream.of(values).average().orElse(0);
    double scale = Math.sqrt(values.length / (values.length - 2.0));
    double[] centred = new double[values.length];
    for (int i = 0; i < values.length; i += 2) {
      double common = ((values[i] + values[i + 1]) / 2 - mean) * scale;
      centred[i] = common + (values[i] - values[i + 1]) / 2;
      centred[i + 1] = common - (values[i] - values[i + 1]) / 2;
    }
    return centred;
  }

  private static Effect rootMeanSquare(
      double[] values, double[] forecasts, double knownSize, int degrees, double error) {
    ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(null, degrees);
    double down = degrees / chiSquared.inverseCumulativeProbability(1 - TAIL);
    double up = degrees / chiSquared.inverseCumulativeProbability(TAIL);
    double whole = meanSquare(values);
    double left = meanSquare(minus(values, forecasts));
    double leftAtMost = root(left * up - error);
    double lower = Math.max(root(whole * down - error), knownSize - leftAtMost);
    double upper = Math.min(root(whole * up - error), knownSize + leftAtMost);
    // The draws' luck with the known effects is made up for, if those explain anything.
    double luck = left < whole ? meanSquare(forecasts) - knownSize * knownSize : 0;
    double estimate = left <= error ? knownSize : root(whole - luck - error);
    double least = Math.min(lower, upper);
    double most = Math.max(lower, upper);
    return new Effect(Math.max(least, Math.min(most, estimate)), least, most);
  }

  /** The square of a ratio, whose errors add as independent ones do on a logarithmic scale. */
  private static Effect share(Effect part, Effect whole) {
    if (part.estimate() == 0 || whole.estimate() == 0) {
      return new Effect(
          part.estimate() == 0 ? 0 : 1,
          0,
          part.upper() == 0 ? 0 : Math.min(1, Math.pow(part.upper() / whole.lower(), 2)));
    }
    double ratio = Math.pow(part.estimate() / whole.estimate(), 2);
    double down =
        Math.hypot(
            Math.log(part.lower() / part.estimate()), Math.log(whole.upper() / whole.estimate()));
    double up =
        Math.hypot(
            Math.log(part.upper() / part.estimate()), Math.log(whole.lower() / whole.estimate()));
    return new Effect(
        Math.min(1, ratio),
        Math.min(1, ratio) * Math.exp(-2 * down),
        Math.min(1, ratio * Math.exp(2 * up)));
  }

  private static double[] minus(double[] values, double[] others) {
    double[] differences = values.clone();
    for (int i = 0; i < values.length; i++) {
      differences[i] -= others[i];
    }
    return differences;
  }

  private static double meanSquare(double[] values) {
    return DoubleStream.of(values).map(value -> value * value).average().orElse(0);
  }

  private static double root(double square) {
    return Math.sqrt(Math.max(0, square));
  }
}
