// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.shortlist.engine.internal.bifurcation.Design.Term;

/**
 * A weighted sum of the outputs at a few points: a group's effect, in the direction of its signs.
 */
public final class GroupContrast {
  /** About a thousand units in the last place: what long sums inside a model lose to rounding. */
  private static final double ROUNDING = 0x1p-42;

  private final Observations data;
  private final Series[] series;
  private final double[] weights;
  private final int[] orientations;

  private GroupContrast(Observations data, Node node, Map<Integer, Double> terms) {
    this.data = data;
    series = terms.keySet().stream().map(data::at).toArray(Series[]::new);
    weights = terms.values().stream().mapToDouble(Double::doubleValue).toArray();
    orientations = new int[data.problem().responses().size()];
    for (int response = 0; response < orientations.length; response++) {
      orientations[response] = data.axis().orientation(node.from(), response);
    }
  }

  /** A group's summed effect. */
  static GroupContrast effect(Observations data, Node node) {
    Map<Integer, Double> terms = new LinkedHashMap<>();
    add(terms, data, data.design(), node, 1);
    return new GroupContrast(data, node, terms);
  }

  /** How far a group's effect would be off without mirrors, if the runs made can tell. */
  static Optional<GroupContrast> biasWithoutMirrors(Observations data, Node node) {
    Map<Integer, Double> terms = new LinkedHashMap<>();
    add(terms, data, new Design(false, data.design().threeLevels()), node, 1);
    add(terms, data, data.design(), node, -1);
    terms.values().removeIf(weight -> weight == 0);
    GroupContrast bias = new GroupContrast(data, node, terms);
    return terms.isEmpty() || bias.replications() == 0 ? Optional.empty() : Optional.of(bias);
  }

  private static void add(
      Map<Integer, Double> terms, Observations data, Design design, Node node, int sign) {
    for (int side : new int[] {1, -1}) {
      for (Term term : design.terms(side > 0 ? node.to() : node.from(), data.axis().size())) {
        terms.put(
            term.point(), terms.getOrDefault(term.point(), 0.0) + sign * side * term.weight());
      }
    }
  }

  /** How many replications all of its points have. */
  public int replications() {
    int fewest = Integer.MAX_VALUE;
    for (Series point : series) {
      fewest = Math.min(fewest, point.count());
    }
    return fewest;
  }

  /** Its value in one replication. */
  public double value(int replication, int response) {
    int stored = data.isDeterministic() ? 0 : replication;
    double sum = 0;
    for (int i = 0; i < series.length; i++) {
      sum += weights[i] * series[i].output(stored, response);
    }
    return orientations[response] * sum;
  }

  /**
   * The mean of its first values, with the standard error of Kleijnen, Bettonvil and Persson (2003,
   * eq. 2.12), which allows for unequal variances and common random numbers.
   */
  public Estimate paired(int replications, int response) {
    double[] values = new double[replications];
    double sum = 0;
    for (int replication = 0; replication < replications; replication++) {
      values[replication] = value(replication, response);
      sum += values[replication];
    }
    double error = Math.sqrt(new Variance().evaluate(values) / replications);
    return estimate(sum / replications, error, replications - 1, response);
  }

  /** Its value from each point's mean, with the error that one variance for all implies. */
  public Estimate pooled(int response) {
    double sum = 0;
    double spread = 0;
    for (int i = 0; i < series.length; i++) {
      sum += weights[i] * series[i].mean(response);
      spread += weights[i] * weights[i] / series[i].count();
    }
    double error = Math.sqrt(data.pooledVariance(response) * spread);
    return estimate(orientations[response] * sum, error, data.pooledFreedom(), response);
  }

  /** An estimate of this contrast, cleared of what is only rounding. */
  public Estimate estimate(double mean, double error, int freedom, int response) {
    double residue = residue(response);
    return new Estimate(
        Math.abs(mean) <= residue ? 0 : mean, error <= residue ? 0 : error, freedom);
  }

  /**
   * The largest value that rounding alone explains. With a threshold of zero it is measured against
   * all outputs so far, since an output near zero may be what is left of large terms.
   */
  public double residue(int response) {
    if (data.problem().responses().get(response).ignoreBelow() == 0) {
      return ROUNDING * data.magnitude(response);
    }
    double magnitude = 0;
    for (Series point : series) {
      magnitude = Math.max(magnitude, point.magnitude(response));
    }
    return ROUNDING * magnitude;
  }
}
