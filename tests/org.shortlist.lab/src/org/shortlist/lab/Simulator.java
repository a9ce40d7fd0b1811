// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;

/** Polynomials plus noise, as a model. Like a real one, it gives equal outputs for equal runs. */
public final class Simulator implements Function<Run, double[]> {
  private final List<Polynomial> responses;
  private final Spread spread;
  private final Map<Scenario, double[]> means = new HashMap<>();

  /** A model with one polynomial for each response. Their noises are independent. */
  public Simulator(List<Polynomial> responses, Spread spread) {
    this.responses = List.copyOf(responses);
    this.spread = spread;
  }

  @Override
  public double[] apply(Run run) {
    double[] outputs = means.computeIfAbsent(run.scenario(), this::means).clone();
    if (spread.isNone()) {
      return outputs;
    }
    SplittableRandom own =
        new SplittableRandom(((long) run.scenario().hashCode() << Integer.SIZE) | run.seed());
    SplittableRandom shared = new SplittableRandom(-run.seed());
    for (int response = 0; response < outputs.length; response++) {
      double noise = Math.sqrt(1 - spread.common()) * spread.noise().draw(own);
      if (spread.common() > 0) {
        noise += Math.sqrt(spread.common()) * spread.noise().draw(shared);
      }
      outputs[response] +=
          (spread.constant() + spread.relative() * Math.abs(outputs[response])) * noise;
    }
    return outputs;
  }

  private double[] means(Scenario scenario) {
    return responses.stream().mapToDouble(response -> response.mean(scenario)).toArray();
  }
}
