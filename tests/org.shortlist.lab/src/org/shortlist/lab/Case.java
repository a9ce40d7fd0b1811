// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.shortlist.engine.Factor;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Sign;

/**
 * A screening problem whose answer is known. Everything here is in the papers' coding, β and
 * thresholds alike; {@link #problem} doubles the thresholds for the engine.
 *
 * @param responses the main effects on each response; the factors' signs are taken from them
 * @param spread the noise
 * @param ignoreBelow Δ0
 * @param mustFind Δ1
 * @param interactions the standard deviation of the interactions, drawn anew for each study
 * @param squares whether quadratic terms are drawn too
 */
public record Case(
    List<Polynomial> responses,
    Spread spread,
    double ignoreBelow,
    double mustFind,
    double interactions,
    boolean squares) {
  /** Main effects only, with the papers' usual Δ0 = 2 and Δ1 = 4. */
  public static Case of(Spread spread, Polynomial... responses) {
    return new Case(List.of(responses), spread, 2, 4, 0, false);
  }

  /** The same with other thresholds; two zeros for none. */
  public Case withThresholds(double below, double find) {
    return new Case(responses, spread, below, find, interactions, squares);
  }

  /** The same with an interaction between every two factors. */
  public Case withInteractions(double deviation, boolean withSquares) {
    return new Case(responses, spread, ignoreBelow, mustFind, deviation, withSquares);
  }

  /** K. */
  public int size() {
    return responses.get(0).factors();
  }

  /** A factor's largest absolute β over the responses. */
  public double magnitude(int factor) {
    return responses.stream().mapToDouble(mean -> Math.abs(mean.beta(factor))).max().orElse(0);
  }

  /** Factors x1, x2 and so on, with the right signs. A β of -0.0 gives the sign {@code -}. */
  public List<Factor> factors() {
    List<Factor> factors = new ArrayList<>();
    Factor coded = Factor.of("", -1, 1);
    for (int i = 0; i < size(); i++) {
      Factor factor = Factor.of("x" + (i + 1), coded.low(), coded.high());
      for (int response = 0; response < responses.size(); response++) {
        if (Math.copySign(1, responses.get(response).beta(i)) < 0) {
          factor = factor.withSign(name(response), Sign.MINUS);
        }
      }
      factors.add(factor);
    }
    return factors;
  }

  /** The problem, with responses y1, y2 and so on. Seeds are common if some of the noise is. */
  public Problem problem(MethodOptions options, long seed) {
    List<Response> outputs = new ArrayList<>();
    for (int response = 0; response < responses.size(); response++) {
      outputs.add(new Response(name(response), 2 * ignoreBelow, 2 * mustFind));
    }
    Randomness random = spread.common() > 0 ? Randomness.COMMON : Randomness.INDEPENDENT;
    return new Problem(
        factors(), outputs, options, spread.isNone() ? Randomness.NONE : random, seed);
  }

  /** The model of one study. */
  public Simulator model(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Simulator(
        responses.stream()
            .map(
                mean ->
                    interactions > 0 ? mean.withInteractions(interactions, squares, random) : mean)
            .toList(),
        spread);
  }

  private static String name(int response) {
    return "y" + (response + 1);
  }
}
