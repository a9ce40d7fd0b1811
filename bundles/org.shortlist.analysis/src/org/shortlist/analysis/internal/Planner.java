// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Page;

/** Says what a screening will cost, beside the usual alternatives. */
public final class Planner {
  private static final int MORRIS_TRAJECTORIES = 10;
  private static final double NANOS_IN_A_SECOND = 1e9;

  private Planner() {}

  /** The plan in plain words. */
  public static Page plan(Session session, int importantGuess, boolean pilot)
      throws InputException, ModelException {
    return of(session, importantGuess, pilot).page();
  }

  /**
   * Plans a study.
   *
   * @param importantGuess how many factors may matter; 0 or less for the square root of their
   *     number
   * @param pilot whether to make the pilot's runs; otherwise only those in the journal are used
   */
  public static Analysis of(Session session, int importantGuess, boolean pilot)
      throws InputException, ModelException {
    Problem problem = session.study().problem();
    Snapshot snapshot = session.progress().snapshot();
    MethodDescriptor method = Methods.of(problem);
    // A method without signs may reorder its axis as it learns, which must not move the pilot.
    List<Integer> axis =
        method.has(MethodTrait.NEEDS_SIGNS)
            ? snapshot.axis()
            : snapshot.axis().stream().sorted().toList();
    int factors = axis.size();
    int important =
        importantGuess > 0
            ? Math.min(importantGuess, factors)
            : (int) Math.round(Math.sqrt(factors));
    Optional<List<Pilot>> pilots =
        Pilot.run(problem, axis, pilot ? session::measure : runs -> journalled(session));
    List<Pilot> measured = pilots.orElse(List.of());
    List<Response> sized = sized(snapshot, measured, important);
    Imitation imitation = MethodForecast.imitation(problem, sized, measured, factors, important);
    boolean noiseIsKnown = pilots.isPresent() || problem.randomness() == Randomness.NONE;
    List<MethodForecast> leaders =
        noiseIsKnown && important > 0 ? MethodForecast.ofLeaders(problem, imitation) : List.of();
    Optional<Forecast> forecast =
        switch (Plan.Basis.of(method)) {
          case TREE -> Optional.of(bifurcation(problem, axis, important));
          case REHEARSAL ->
              pilots.map(found -> new Rehearsal(problem, axis, found, important).forecast());
          case IMITATION ->
              leaders.stream()
                  .filter(leader -> leader.method().equals(method))
                  .findFirst()
                  .map(own -> own.range(imitation));
        };
    OptionalDouble seconds =
        session.runs().stream()
            .filter(run -> run.failure().isEmpty())
            .map(RunRecord::time)
            .filter(time -> !time.isZero())
            .mapToLong(Duration::toNanos)
            .mapToDouble(nanos -> nanos / NANOS_IN_A_SECOND)
            .average();
    return new Plan(
        session,
        important,
        measured,
        forecast,
        leaders,
        alternatives(
            problem,
            method.has(MethodTrait.TAKES_SHARES) ? sized : problem.responses(),
            factors,
            important,
            measured),
        seconds,
        pilots.isPresent() || !pilot);
  }

  /** The responses with thresholds in their units: as the search has fixed them, or guessed. */
  private static List<Response> sized(Snapshot snapshot, List<Pilot> pilots, int important) {
    Problem problem = snapshot.problem();
    Imitation usual = new Imitation(snapshot.axis().size(), important, 2, Pilot.QUIET, problem);
    List<Response> sized = new ArrayList<>(problem.responses());
    for (int r = 0; r < pilots.size(); r++) {
      Response fixed = snapshot.responses().get(r);
      sized.set(
          r,
          fixed.hasThresholds() ? fixed : MethodForecast.sized(sized.get(r), pilots.get(r), usual));
    }
    return sized;
  }

  private static Map<Run, double[]> journalled(Session session) {
    List<Response> responses = session.study().problem().responses();
    Map<Run, double[]> outputs = new HashMap<>();
    for (RunRecord run : session.runs()) {
      Map<String, Double> given = run.outputs();
      if (run.failure().isEmpty()
          && responses.stream().allMatch(one -> !one.logarithmic() || given.get(one.name()) > 0)) {
        outputs.put(
            run.run(),
            responses.stream().mapToDouble(one -> one.screened(given.get(one.name()))).toArray());
      }
    }
    return outputs;
  }

  /** A factor of unknown sign is measured alone, whether or not it matters. */
  private static Forecast bifurcation(Problem problem, List<Integer> axis, int important) {
    int alone =
        (int)
            axis.stream()
                .map(problem.factors()::get)
                .filter(
                    factor ->
                        problem.responses().stream()
                            .anyMatch(response -> factor.sign(response.name()) == Sign.UNKNOWN))
                .count();
    boolean mirror = problem.options().mirror().orElse(true);
    int grouped = Math.max(1, axis.size() - alone);
    return Forecast.ofBifurcation(grouped, Math.min(important, grouped), mirror)
        .plus((axis.size() - grouped) * (mirror ? 2.0 : 1.0));
  }

  /**
   * The runs of other designs. A contrast of n runs has variance 4σ²/n, so a z test of Δ0 against
   * Δ1 at the study's α and γ needs n = 4σ²(z_α + z_γ)²/(Δ1 - Δ0)² runs for each factor's contrast.
   */
  private static Map<Plan.Alternative, Double> alternatives(
      Problem problem, List<Response> responses, int factors, int important, List<Pilot> pilots) {
    NormalDistribution normal = new NormalDistribution();
    double z =
        normal.inverseCumulativeProbability(1 - problem.options().alpha())
            + normal.inverseCumulativeProbability(problem.options().power());
    double perContrast = 1;
    double replications = 1;
    for (int r = 0; r < pilots.size(); r++) {
      double gap = responses.get(r).mustFind() - responses.get(r).ignoreBelow();
      if (gap > 0) {
        Pilot pilot = pilots.get(r);
        perContrast = Math.max(perContrast, Math.pow(2 * pilot.noise() * z / gap, 2));
        double oneChange =
            Math.hypot(Math.sqrt(2) * pilot.nearNoise(), pilot.effectNoise(important));
        replications = Math.max(replications, Math.ceil(Math.pow(oneChange * z / gap, 2)));
      }
    }

    double fraction = Fraction.rowsOfResolutionIv(factors);
    Map<Plan.Alternative, Double> runs = new LinkedHashMap<>();
    runs.put(Plan.Alternative.ONE_AT_A_TIME, (factors + 1.0) * replications);
    runs.put(
        Plan.Alternative.MORRIS, (factors + 1.0) * Math.max(MORRIS_TRAJECTORIES, replications));
    runs.put(Plan.Alternative.FRACTIONAL_FACTORIAL, fraction * Math.ceil(perContrast / fraction));
    return runs;
  }
}
