// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.analysis.internal.TrailStretch.Layout;
import org.shortlist.engine.Scenario;

/** What the known effects leave unexplained in a survey's runs, and how much of that is usual. */
final class Residuals {
  /** The variance of u² for a uniform u, which is how much of a parabola the draws show. */
  private static final double VARIANCE_OF_A_SQUARE = 4.0 / 45;

  /** The variance of a uniform level from -1 to 1. */
  private static final double VARIANCE_OF_A_LEVEL = 1.0 / 3;

  /** With this many factors, only half as much curvature counts as mild. */
  private static final int FEW_FACTORS = 10;

  private final Shortlist shortlist;
  private final KnownEffects known;
  private final Gauge gauge;
  private final List<TrailStretch> corners;
  private final List<TrailStretch> draws;

  private final double[] noise;
  private final double[] curvature;

  /** Takes the noise and the usual curvature from some stretches that have been measured. */
  Residuals(
      Shortlist shortlist,
      KnownEffects known,
      Gauge gauge,
      List<TrailStretch> corners,
      List<TrailStretch> draws) {
    this.shortlist = shortlist;
    this.known = known;
    this.gauge = gauge;
    this.corners = List.copyOf(corners);
    this.draws = List.copyOf(draws);
    this.noise = IntStream.range(0, shortlist.responses()).mapToDouble(this::changeNoise).toArray();
    this.curvature =
        IntStream.range(0, shortlist.responses()).mapToDouble(this::usualCurvature).toArray();
  }

  private Stream<TrailStretch> roots() {
    return Stream.concat(corners.stream(), draws.stream());
  }

  /**
   * Common random numbers may cancel far better in these changes than where the shortlist moves.
   */
  private double changeNoise(int response) {
    return deviation(
        roots().flatMap(root -> root.sides().stream().map(side -> change(root, side, response))));
  }

  private static double deviation(Stream<Replicates> samples) {
    return Math.sqrt(samples.mapToDouble(one -> Math.pow(one.deviation(), 2)).average().orElse(0));
  }

  /** The standard deviation of one run's output. */
  double levelNoise(int response) {
    return deviation(
        roots()
            .flatMap(root -> root.ends().stream())
            .distinct()
            .map(end -> gauge.at(end, response)));
  }

  /** The standard deviation of the change that the discarded factors make in one replication. */
  double noise(int response) {
    return noise[response];
  }

  /**
   * Mild curves that all bend one way add up, so their median rise for each factor is taken off.
   * That is kept below half a tolerance, and far below for few factors, lest it hide a large curve.
   */
  private double usualCurvature(int response) {
    double median =
        new Median().evaluate(draws.stream().mapToDouble(draw -> rise(draw, response)).toArray());
    double count = shortlist.discarded().stream().filter(shortlist::hasInterior).count();
    double mild = shortlist.tolerance(response) / 2 * count / (count + FEW_FACTORS);
    return Math.max(-mild, Math.min(mild, median));
  }

  private double rise(TrailStretch draw, int response) {
    double sum = draw.sides().stream().mapToDouble(side -> residual(draw, side, response)).sum();
    return squares(draw) > 0 ? sum / 2 / squares(draw) : 0;
  }

  private double squares(TrailStretch stretch) {
    return !stretch.isCentred()
        ? 0
        : stretch.rows().stream()
            .filter(shortlist::hasInterior)
            .mapToDouble(row -> Math.pow(stretch.sides().get(0).end(row), 2))
            .sum();
  }

  /** The change along one side of a stretch, in each replication. */
  Replicates change(TrailStretch stretch, Trail side, int response) {
    Gauge best = sharpest(stretch);
    return best.at(side.at(stretch.to()), response)
        .minus(best.at(side.at(stretch.from()), response));
  }

  private Gauge sharpest(TrailStretch stretch) {
    return gauge.sharpestAt(stretch.ends());
  }

  /** What the known effects make of that change. */
  double forecast(TrailStretch stretch, Trail side, int response) {
    return known.forecast(response, stretch.rows(), side::end)
        - known.forecast(response, stretch.rows(), side::start);
  }

  private double residual(TrailStretch stretch, Trail side, int response) {
    return change(stretch, side, response).mean() - forecast(stretch, side, response);
  }

  /** A contrast's value, less the known effects and the usual curvature. */
  double unexplained(Contrast contrast) {
    TrailStretch stretch = contrast.stretch();
    double bent = curvature[contrast.response()] * squares(stretch);
    return contrast.sum(side -> residual(stretch, side, contrast.response()) - bent);
  }

  /** The variance that noise gives the mean output of one scenario. */
  double scenarioVariance(int response) {
    return Math.pow(noise[response], 2) / 2 / gauge.replications();
  }

  /** The variance that noise gives {@link #unexplained}. */
  double noiseVariance(Contrast contrast) {
    return noiseCovariance(contrast, contrast);
  }

  double noiseCovariance(Contrast one, Contrast other) {
    if (noise[one.response()] == 0) {
      return 0;
    }
    Map<Scenario, Double> weights = other.byScenario();
    int replications =
        Math.max(sharpest(one.stretch()).replications(), sharpest(other.stretch()).replications());
    return Math.pow(noise[one.response()], 2)
        / 2
        / replications
        * one.byScenario().entrySet().stream()
            .mapToDouble(entry -> entry.getValue() * weights.getOrDefault(entry.getKey(), 0.0))
            .sum();
  }

  /**
   * The variance that small effects give a contrast for each of its factors, beyond noise. Corners
   * and draws both show plain effects, and a few of either may be quiet by luck.
   */
  double background(Layout layout, Part part, int response) {
    ToDoubleFunction<Contrast> variance = root -> square(root) - noiseVariance(root);
    double own = Math.max(0, perFactor(layout, part, response, variance));
    double both =
        (perFactor(Layout.CORNERS, part, response, variance)
                + perFactor(Layout.SUSPECTS, part, response, variance))
            / 2;
    return part == Part.ODD
        ? Math.max(own, both * (layout == Layout.DRAW ? VARIANCE_OF_A_LEVEL : 1))
        : own;
  }

  private double square(Contrast contrast) {
    return Math.pow(unexplained(contrast), 2);
  }

  /** Suspects go to the ends of their ranges, where they show more than in a draw. */
  private double perFactor(
      Layout layout, Part part, int response, ToDoubleFunction<Contrast> variance) {
    List<TrailStretch> roots = layout == Layout.CORNERS ? corners : draws;
    double shown =
        layout != Layout.SUSPECTS
            ? 1
            : part == Part.ODD
                ? VARIANCE_OF_A_LEVEL
                : VARIANCE_OF_A_SQUARE / Contrast.REACH / Contrast.REACH;
    return roots.stream().map(root -> Contrast.of(root, part, response)).mapToDouble(variance).sum()
        / roots.stream().mapToInt(TrailStretch::size).sum()
        / shown;
  }

  /**
   * The root sum of squares of all the effects that the odd or even part leaves unexplained, and of
   * the noise. No single one of them can be much larger.
   */
  double unexplainedEffects(Part part, int response) {
    return Math.sqrt(
        shortlist.discarded().size()
            * Math.max(
                perFactor(Layout.CORNERS, part, response, this::square),
                perFactor(Layout.SUSPECTS, part, response, this::square)));
  }
}
