// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.shortlist.engine.Scenario;

/**
 * The runs in which the discarded factors are redrawn, and what the known effects leave unexplained
 * of them.
 *
 * <p><em>Draws</em> measure the loss. Each takes the shortlist to a random point, and runs the
 * discarded factors fixed, redrawn inside their ranges, and at the mirror image of that.
 * <em>Corners</em> with their mirrors show cancelled effects and interactions at full size. Either
 * kind of mirror parts a change in two: the odd part holds plain effects, and the even part is free
 * of them, so that it shows curves and interactions among any number of small effects.
 */
final class RedrawSurvey {
  /** An effect or a product of two factors is the same at six corners once in 31 times or less. */
  static final int CORNERS = 6;

  /** With five, each factor once lies in the outer fifth of its range. */
  static final int FIRST_DRAWS = 5;

  static final int SCENARIOS_OF_A_DRAW = 3;
  static final int FIRST_SCENARIOS = 2 * CORNERS + SCENARIOS_OF_A_DRAW * FIRST_DRAWS;

  /** About how much of a parabola's rise the outermost of the first draws shows. */
  private static final double REACH = 0.75;

  /** The variance of u² for a uniform u, which is how much of a parabola the draws show. */
  private static final double VARIANCE_OF_A_SQUARE = 4.0 / 45;

  /** The variance of a uniform level from -1 to 1. */
  private static final double VARIANCE_OF_A_LEVEL = 1.0 / 3;

  private static final int FEW_FACTORS = 10;

  private final Shortlist shortlist;
  private final KnownEffects known;
  private final Redraws redraws;
  private final List<TrailStretch> corners = new ArrayList<>();
  private final List<TrailStretch> draws = new ArrayList<>();
  private final List<Scenario> firstScenarios = new ArrayList<>();
  private final double[] curvature;
  private final double[] noise;
  private Gauge gauge;

  /** The two parts of a change. */
  enum Part {
    ODD,
    EVEN
  }

  /** Lays out the first scenarios. Nothing is run before {@link #measure}. */
  RedrawSurvey(
      Shortlist shortlist, KnownEffects known, Redraws redraws, Gauge gauge, int drawCount) {
    this.shortlist = shortlist;
    this.known = known;
    this.redraws = redraws;
    this.gauge = gauge;
    this.curvature = new double[shortlist.responses()];
    this.noise = new double[shortlist.responses()];
    firstScenarios.addAll(layDraws(drawCount));
    List<double[]> settings = redraws.corners(CORNERS, shortlist.discarded());
    List<double[]> mirrors = settings.stream().map(redraws::mirror).toList();
    for (int a = 0; a < CORNERS; a++) {
      firstScenarios.add(Scenario.of(settings.get(a)));
      firstScenarios.add(Scenario.of(mirrors.get(a)));
      for (int b = 0; b < a; b++) {
        Trail trail = new Trail(settings.get(a), settings.get(b), shortlist.discarded());
        if (!trail.rows().isEmpty()) {
          corners.add(
              TrailStretch.whole(
                  trail, new Trail(trail.rows(), mirrors.get(a), mirrors.get(b)), false));
        }
      }
    }
  }

  private List<Scenario> layDraws(int count) {
    List<Scenario> scenarios = new ArrayList<>();
    List<Integer> rows = shortlist.discarded();
    for (double[] point : redraws.inside(count)) {
      double[] fixed = shortlist.resting();
      shortlist.kept().forEach(row -> fixed[row] = point[row]);
      Trail trail = new Trail(rows, fixed, point);
      Trail mirror = new Trail(rows, fixed, Redraws.mirror(point, rows));
      draws.add(TrailStretch.whole(trail, mirror, true));
      scenarios.addAll(List.of(trail.at(0), trail.at(rows.size()), mirror.at(rows.size())));
    }
    return scenarios;
  }

  /** Makes the first scenarios' runs, with as many replications as are given. */
  void measure(int replications) {
    gauge = gauge.withReplications(replications);
    gauge.measure(firstScenarios);
    for (int r = 0; r < shortlist.responses(); r++) {
      noise[r] = changeNoise(r);
      curvature[r] = usualCurvature(r);
    }
  }

  /** Adds draws, which sharpen the loss. */
  void addDraws(int count) {
    gauge.measure(layDraws(count));
  }

  private double changeNoise(int response) {
    return Math.sqrt(
        IntStream.range(1, firstScenarios.size())
            .mapToObj(
                i ->
                    gauge
                        .at(firstScenarios.get(i), response)
                        .minus(gauge.at(firstScenarios.get(i - 1), response)))
            .mapToDouble(change -> Math.pow(change.deviation(), 2))
            .average()
            .orElse(0));
  }

  /** The standard deviation of one run's output. */
  double levelNoise(int response) {
    return Math.sqrt(
        firstScenarios.stream()
            .mapToDouble(scenario -> Math.pow(gauge.at(scenario, response).deviation(), 2))
            .average()
            .orElse(0));
  }

  /** The standard deviation of the change between two runs of one replication. */
  double noise(int response) {
    return noise[response];
  }

  /**
   * Mild curves that all bend one way add up, so their median rise for each factor is taken off.
   * That is kept below half a tolerance, and far below for few factors, lest it hide a large curve.
   */
  private double usualCurvature(int response) {
    double median =
        new Median()
            .evaluate(
                draws.stream()
                    .mapToDouble(
                        draw -> squares(draw) > 0 ? evenSum(draw, response) / squares(draw) : 0)
                    .toArray());
    double count = shortlist.discarded().stream().filter(shortlist::hasInterior).count();
    double mild = shortlist.tolerance(response) / 2 * count / (count + FEW_FACTORS);
    return Math.max(-mild, Math.min(mild, median));
  }

  private double squares(TrailStretch stretch) {
    return stretch.rows().stream()
        .filter(shortlist::hasInterior)
        .mapToDouble(row -> Math.pow(stretch.trail().end(row), 2))
        .sum();
  }

  Gauge gauge() {
    return gauge;
  }

  List<TrailStretch> draws() {
    return draws;
  }

  /** Every change between two scenarios that differ in the discarded factors alone. */
  List<TrailStretch> roots() {
    return Stream.concat(corners.stream(), draws.stream()).toList();
  }

  /** The change along one side of a stretch. */
  double change(TrailStretch stretch, Trail side, int response) {
    return gauge.mean(side.at(stretch.to()), response)
        - gauge.mean(side.at(stretch.from()), response);
  }

  /** What the known effects make of that change. */
  double forecast(TrailStretch stretch, Trail side, int response) {
    return known.forecast(response, stretch.rows(), side::end)
        - known.forecast(response, stretch.rows(), side::start);
  }

  private double residual(TrailStretch stretch, Trail side, int response) {
    return change(stretch, side, response) - forecast(stretch, side, response);
  }

  private double evenSum(TrailStretch stretch, int response) {
    return (residual(stretch, stretch.trail(), response)
            + residual(stretch, stretch.mirror(), response))
        / 2;
  }

  /**
   * The unexplained change along a stretch, scaled so that a lone effect shows at about its size.
   */
  double unexplained(TrailStretch stretch, Part part, int response) {
    double one = unexplainedOnOneSide(stretch, part, response);
    double other = scale(stretch, part) * unbent(stretch, stretch.mirror(), response);
    return (part == Part.EVEN ? one + other : one - other) / 2;
  }

  /** The same without the mirror, for when the other part is known to be small. */
  double unexplainedOnOneSide(TrailStretch stretch, Part part, int response) {
    return scale(stretch, part) * unbent(stretch, stretch.trail(), response);
  }

  private double unbent(TrailStretch stretch, Trail side, int response) {
    return residual(stretch, side, response)
        - (stretch.inside() ? curvature[response] * squares(stretch) : 0);
  }

  /** A draw starts at the centre, so it shows half of a plain effect at most. */
  static double scale(TrailStretch stretch, Part part) {
    return !stretch.inside() ? 1 : part == Part.ODD ? 2 : 1 / REACH;
  }

  /** About the variance that noise gives {@link #unexplained}. */
  double noiseVariance(TrailStretch stretch, Part part, int response) {
    return Math.pow(scale(stretch, part) * noise[response], 2) / gauge.replications() / 2;
  }

  /** The variance that the doubt about the known effects gives {@link #unexplained}. */
  double doubt(TrailStretch stretch, Part part, int response) {
    return part == Part.EVEN
        ? 0
        : stretch.rows().stream()
            .mapToDouble(row -> known.doubt(response, row) * Math.pow(stretch.trail().end(row), 2))
            .sum();
  }

  /** The mean square of {@link #unexplained} for each factor of a stretch, as the roots show it. */
  double background(boolean inside, Part part, int response) {
    List<TrailStretch> roots = inside ? draws : corners;
    return roots.stream().mapToDouble(root -> Math.pow(unexplained(root, part, response), 2)).sum()
        / roots.stream().mapToInt(TrailStretch::size).sum();
  }

  /**
   * The root sum of squares of all the effects that one part leaves unexplained, and of the noise.
   * No single one of them can be much larger.
   */
  double unexplainedEffects(Part part, int response) {
    double shown = part == Part.ODD ? VARIANCE_OF_A_LEVEL : VARIANCE_OF_A_SQUARE / REACH / REACH;
    return Math.sqrt(
        shortlist.discarded().size()
            * Math.max(
                background(false, part, response), background(true, part, response) / shown));
  }
}
