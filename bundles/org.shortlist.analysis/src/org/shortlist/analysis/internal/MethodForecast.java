// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import org.shortlist.analysis.internal.Imitation.Rest;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;

/**
 * The runs of one method on the models on which all are compared.
 *
 * @param idle if the factors that do not matter have no effect
 * @param longTail if their effects fall off slowly
 */
record MethodForecast(MethodDescriptor method, double idle, double longTail) {
  /** The forecasts of the leading methods that can screen a model. */
  static List<MethodForecast> ofLeaders(Problem problem, Imitation imitation) {
    boolean random = problem.randomness() != Randomness.NONE;
    return Methods.all().stream()
        .filter(method -> method.has(MethodTrait.LEADING) || !method.has(MethodTrait.NEEDS_SIGNS))
        .filter(method -> !random || method.has(MethodTrait.RANDOM_MODELS))
        .filter(method -> method.checks().apply(problem).stream().noneMatch(Fault::isError))
        .map(
            method ->
                new MethodForecast(
                    method,
                    imitation.runs(method, Rest.IDLE),
                    imitation.runs(method, Rest.LONG_TAIL)))
        .toList();
  }

  /** The range of a method whose runs do not depend on where the important factors stand. */
  Forecast range(Imitation imitation) {
    double entangled = imitation.runs(method, Rest.ENTANGLED);
    return new Forecast(Math.min(idle, longTail), longTail, Math.max(longTail, entangled));
  }

  /** The imitation of a study's hardest response. */
  static Imitation imitation(
      Problem problem, List<Response> sized, List<Pilot> pilots, int factors, int important) {
    Imitation hardest = new Imitation(factors, important, 2, Pilot.QUIET, problem);
    double worst = -1;
    for (int r = 0; r < sized.size(); r++) {
      Response response = sized.get(r);
      double mustFind = ratio(response);
      Pilot pilot =
          pilots.isEmpty() || !response.hasThresholds()
              ? Pilot.QUIET
              : pilots.get(r).times(mustFind / response.mustFind());
      if (pilot.noise() / (mustFind - 1) > worst) {
        worst = pilot.noise() / (mustFind - 1);
        hardest = new Imitation(factors, important, mustFind, pilot, problem);
      }
    }
    return hardest;
  }

  /**
   * A response with thresholds in its units. Where it has none, they are guessed from the pilot, as
   * if its change were that of an imitation; noise as large as that change may have hidden it.
   */
  static Response sized(Response response, Pilot pilot, Imitation usual) {
    if (response.hasThresholds()) {
      return response;
    }
    double unit = Math.max(Math.abs(pilot.change()), pilot.noise()) / usual.typicalChange();
    double ignoreBelow =
        response.relative() ? unit * response.ignoreBelow() / Methods.USUAL_SHARE : unit;
    return response.withThresholds(ignoreBelow, ratio(response) * ignoreBelow);
  }

  /** Δ1 / Δ0, or the usual 2 where the thresholds give none. */
  private static double ratio(Response response) {
    return response.ignoreBelow() > 0 && response.mustFind() > response.ignoreBelow()
        ? response.mustFind() / response.ignoreBelow()
        : 2;
  }
}
