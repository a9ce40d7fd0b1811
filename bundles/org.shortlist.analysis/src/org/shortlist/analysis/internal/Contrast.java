// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shortlist.analysis.internal.TrailStretch.Layout;
import org.shortlist.engine.Scenario;

/**
 * A weighted sum of a response's changes along the sides of a stretch. The weights let one way of
 * acting through, at about its size, and cancel others. Its halves add up to it for any model.
 *
 * @param weights one for each side
 */
record Contrast(TrailStretch stretch, Part part, int response, List<Double> weights) {
  /** About how much of a parabola's rise the outermost of the first draws shows. */
  static final double REACH = 0.75;

  /** What a contrast lets through. */
  enum Part {
    /** What a mirror reverses: plain effects. */
    ODD,
    /** What a mirror keeps: parabolas and interactions, among any number of plain effects. */
    EVEN,
    /** What no second-order model has: waves, bumps and steps. */
    BEND
  }

  /** The odd or even part of a stretch with its mirror. */
  static Contrast of(TrailStretch stretch, Part part, int response) {
    double weight = scale(stretch, part) / 2;
    return new Contrast(
        stretch, part, response, List.of(weight, part == Part.ODD ? -weight : weight));
  }

  /** A way from the centre shows half of a plain effect at most. */
  static double scale(TrailStretch stretch, Part part) {
    if (part == Part.ODD) {
      return stretch.isCentred() ? 2 : 1;
    }
    return stretch.layout() == Layout.DRAW ? 1 / REACH : 1;
  }

  boolean isMirrored() {
    return part != Part.BEND && weights.size() == 2;
  }

  /** The same on one side, which serves while the other part is small. */
  Contrast withoutMirror() {
    return new Contrast(stretch.withoutMirror(), part, response, List.of(scale(stretch, part)));
  }

  List<Contrast> halves() {
    return stretch.halves().stream()
        .map(half -> new Contrast(half, part, response, weights))
        .toList();
  }

  /** The weighted sum of something over the sides. */
  double sum(ToDoubleFunction<Trail> ofSide) {
    double sum = 0;
    for (int i = 0; i < weights.size(); i++) {
      sum += weights.get(i) * ofSide.applyAsDouble(stretch.sides().get(i));
    }
    return sum;
  }

  /** What it shows of one of its factors, if that acts as a function of its coded level. */
  double shown(int row, DoubleUnaryOperator shape) {
    return sum(side -> shape.applyAsDouble(side.end(row)) - shape.applyAsDouble(side.start(row)));
  }

  /** The weight that each scenario's output comes to. */
  Map<Scenario, Double> byScenario() {
    Map<Scenario, Double> net = new LinkedHashMap<>();
    for (int i = 0; i < weights.size(); i++) {
      net.merge(stretch.sides().get(i).at(stretch.to()), weights.get(i), Double::sum);
      net.merge(stretch.sides().get(i).at(stretch.from()), -weights.get(i), Double::sum);
    }
    return net;
  }
}
