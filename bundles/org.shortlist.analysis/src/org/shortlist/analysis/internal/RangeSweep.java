// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.util.Combinations;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.analysis.internal.TrailStretch.Layout;
import org.shortlist.engine.Scenario;

/**
 * Takes all discarded factors through their whole ranges together, along a diagonal, with the
 * shortlist held. On a line, any number of plain effects, parabolas and products of two factors add
 * up to a parabola. So a third divided difference cancels them all, known or not, and leaves what
 * the search's corners and the draws are worst at showing: a wave, a bump or a step.
 */
final class RangeSweep {
  /** An odd number of gaps, so that no wave of up to four whole periods is level at all points. */
  private static final int POINTS = 6;

  /** The first point is a corner that has been run. */
  static final int SCENARIOS = POINTS - 1;

  private static final int POINTS_OF_A_CONTRAST = 4;

  /** Of the height of x³ - x, which is the wave nearest to a parabola, it shows about so much. */
  private static final double SHOWN_OF_A_WAVE = 0.65;

  private final Gauge gauge;
  private final List<Integer> rows;
  private final List<double[]> settings = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();

  /** Lays out the diagonal from a corner. Factors with no inner levels stay where they are. */
  RangeSweep(Shortlist shortlist, Gauge gauge, double[] corner) {
    this.gauge = gauge;
    this.rows = shortlist.discarded().stream().filter(shortlist::hasInterior).toList();
    for (int point = 0; point < POINTS; point++) {
      double[] setting = corner.clone();
      for (int row : rows) {
        setting[row] *= 1 - 2.0 * point / (POINTS - 1);
      }
      settings.add(setting);
      scenarios.add(Scenario.of(setting));
    }
  }

  /** Whether any factor has levels between its ends. */
  boolean isNeeded() {
    return !rows.isEmpty();
  }

  /** Makes the runs, and tells whether the model ran at all points. */
  boolean measure() {
    return gauge.measure(scenarios);
  }

  /** The contrast in which most is unexplained, of the points at which the model ran. */
  Optional<Contrast> largest(KnownEffects known, int response) {
    int[] ran =
        IntStream.range(0, POINTS).filter(i -> gauge.has(List.of(scenarios.get(i)))).toArray();
    if (ran.length < POINTS_OF_A_CONTRAST) {
      return Optional.empty();
    }
    double[] left = new double[POINTS];
    for (int point : ran) {
      Scenario scenario = scenarios.get(point);
      left[point] =
          gauge.mean(scenario, response) - known.forecast(response, rows, scenario::coded);
    }
    return StreamSupport.stream(
            new Combinations(ran.length, POINTS_OF_A_CONTRAST).spliterator(), false)
        .map(places -> IntStream.of(places).map(place -> ran[place]).toArray())
        .max(Comparator.comparingDouble(points -> Math.abs(value(points, left))))
        .map(points -> contrast(points, response));
  }

  private static double value(int[] points, double[] left) {
    double[] weights = weights(points);
    return IntStream.range(0, points.length).mapToDouble(i -> weights[i] * left[points[i]]).sum();
  }

  /** Those of a divided difference, scaled so that a wave shows at about its height. */
  private static double[] weights(int[] points) {
    double[] weights = new double[points.length];
    double positive = 0;
    for (int i = 0; i < points.length; i++) {
      weights[i] = 1;
      for (int other : points) {
        weights[i] /= other == points[i] ? 1 : points[i] - other;
      }
      positive += Math.max(0, weights[i]);
    }
    double scale = positive * SHOWN_OF_A_WAVE;
    return DoubleStream.of(weights).map(weight -> weight / scale).toArray();
  }

  /** The weights sum to zero, so trails from the first point give it its own. */
  private Contrast contrast(int[] points, int response) {
    List<Trail> sides =
        IntStream.of(points)
            .skip(1)
            .mapToObj(point -> new Trail(rows, settings.get(points[0]), settings.get(point)))
            .toList();
    return new Contrast(
        TrailStretch.whole(Layout.SWEEP, sides),
        Part.BEND,
        response,
        DoubleStream.of(weights(points)).skip(1).boxed().toList());
  }
}
