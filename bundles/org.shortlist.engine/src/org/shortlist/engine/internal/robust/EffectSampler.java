// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.internal.robust.EffectForecast.Interaction;

/**
 * Forecasts one response by Gibbs sampling: a regression of the contrasts on all effects and on the
 * interactions of the largest, under {@link ScaleMixture}s. The chain goes on from fit to fit.
 */
final class EffectSampler {
  /** The noise is fitted again after so many sweeps. */
  private static final int SWEEPS_IN_PASS = 6;

  private final RobustPolicy.Forecasts policy;
  private final BlockLog log;
  private final FactorHints hints;
  private final double groupCount;
  private final SamplerDraws dice;
  private final RowNoise noise;
  private final ScaleMixture effectPrior;
  private final ScaleMixture pairPrior;
  private final Term level = new Term();
  private final List<Term> effects = new ArrayList<>();
  private Map<Couple, Term> pairs = Map.of();
  private EffectForecast forecast;
  private int fittedBlocks;

  EffectSampler(Problem problem, BlockLog log, FactorHints hints, RobustPolicy whole) {
    this.log = log;
    this.hints = hints;
    policy = whole.forecasts();
    groupCount = whole.prior().groupCount();
    dice = new SamplerDraws(~problem.seed());
    noise = new RowNoise(problem.randomness(), policy);
    effectPrior = new ScaleMixture(whole.prior(), log.factors());
    pairPrior = new ScaleMixture(whole.prior(), log.factors());
    for (int place = 0; place < log.factors(); place++) {
      effects.add(new Term());
      effects.get(place).hint = hints.sign(place);
    }
    forecast = summarise();
  }

  EffectForecast forecast() {
    return forecast;
  }

  /** Whether there is a forecast yet. */
  boolean hasFitted() {
    return fittedBlocks > 0;
  }

  /**
   * Brings the forecast up to date.
   *
   * @param contrasts one for each row of the log
   * @param unit the size of an effect that must be found
   * @param effort 1 for the usual number of sweeps
   * @param trusting whether every row counts in full, however far off it is
   */
  void fit(double[] contrasts, double unit, int effort, boolean trusting) {
    double spread = Math.max(policy.leastNoise() * unit, typicalSize(contrasts));
    if (!hasFitted()) {
      noise.reset(spread * spread / 2);
      effects.forEach(term -> term.variance = spread * spread / (2 * effects.size()));
      forecast = summarise();
    }
    fittedBlocks = log.blocks();
    choosePairs(unit);
    level.cells = log.levelCells();
    IntStream.range(0, effects.size()).forEach(i -> effects.get(i).cells = log.cells(i));
    effectPrior.span(unit, spread);
    pairPrior.span(unit, spread);
    noise.lay(log, forecast, unit, trusting);

    List<Term> terms = terms();
    double[] residuals = contrasts.clone();
    terms.forEach(term -> term.subtract(term.draw, residuals, fittedBlocks));
    // With many more rows than terms, successive draws are nearly independent.
    double wanted = policy.sweeps() * Math.min(1, (double) terms.size() / log.rows());
    wanted = Math.min(wanted, policy.mostWork() / terms.size() / log.blocks());
    int passes = effort * (int) Math.max(2, wanted / SWEEPS_IN_PASS);
    double before = effects.stream().mapToDouble(term -> term.variance).sum();
    for (int pass = 0; pass < passes; pass++) {
      sweep(terms, residuals);
      if (pass == 0 && passes > 2) {
        terms.forEach(Term::restart);
      }
    }

    // Earlier sweeps smooth the forecast, unless the newest rows have made them obsolete.
    double after = effects.stream().mapToDouble(Term::recentVariance).sum();
    double ratio = after < before ? after / before : 1;
    terms.forEach(term -> term.settle(policy.memory() / effort * ratio * ratio));
    forecast = summarise();
  }

  /** The root mean square of the contrasts. */
  private static double typicalSize(double[] contrasts) {
    double squares = 0;
    for (double contrast : contrasts) {
      squares += contrast * contrast;
    }
    return Math.sqrt(squares / contrasts.length);
  }

  private List<Term> terms() {
    List<Term> terms = new ArrayList<>(effects);
    terms.addAll(pairs.values());
    terms.add(level);
    return terms;
  }

  /** Takes in the interactions among the largest effects, and drops the others. */
  private void choosePairs(double unit) {
    double[] means = forecast.means();
    int[] largest =
        IntStream.range(0, means.length)
            .filter(place -> Math.abs(means[place]) > policy.leastPartner() * unit)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -Math.abs(means[place])))
            .limit((long) Math.min(policy.mostPartners(), Math.sqrt(log.rows())))
            .mapToInt(place -> place)
            .sorted()
            .toArray();
    Map<Couple, Term> chosen = new LinkedHashMap<>();
    for (int a = 0; a < largest.length; a++) {
      for (int b = a + 1; b < largest.length; b++) {
        Couple couple = new Couple(largest[a], largest[b]);
        Term term = pairs.getOrDefault(couple, new Term());
        term.cells = log.cells(couple.first(), couple.second());
        chosen.put(couple, term);
      }
    }
    pairs = chosen;
  }

  /** Weighs the rows, sweeps over all terms a few times, and fits the noise to what is left. */
  private void sweep(List<Term> terms, double[] residuals) {
    double[] weights = noise.weights(residuals);
    double[] pulls = new double[weights.length];
    Arrays.setAll(pulls, row -> weights[row] * residuals[row]);
    terms.forEach(term -> term.precision = term.total(weights, fittedBlocks));
    for (int sweep = 0; sweep < SWEEPS_IN_PASS; sweep++) {
      for (Term term : effects) {
        move(term, effectPrior.draw(term, pull(term, pulls), dice), weights, pulls);
      }
      for (Term term : pairs.values()) {
        move(term, pairPrior.draw(term, pull(term, pulls), dice), weights, pulls);
      }
      double centre = pull(level, pulls) / level.precision;
      level.count(centre, 1 / level.precision);
      move(level, centre + dice.normal() / Math.sqrt(level.precision), weights, pulls);
      effectPrior.learn();
      pairPrior.learn();
      hints.favour(effects, groupCount);
    }
    Arrays.setAll(residuals, row -> pulls[row] / weights[row]);
    noise.fit(residuals);
  }

  private double pull(Term term, double[] pulls) {
    return term.gather(pulls, fittedBlocks) + term.precision * term.draw;
  }

  private void move(Term term, double draw, double[] weights, double[] pulls) {
    double change = draw - term.draw;
    term.draw = draw;
    int[] cells = term.cells;
    for (int block = 0; change != 0 && block < fittedBlocks; block++) {
      int row = cells[block] >> 1;
      pulls[row] -= BlockLog.sign(cells[block]) * change * weights[row];
    }
  }

  private EffectForecast summarise() {
    List<Interaction> interactions = new ArrayList<>();
    pairs.forEach(
        (couple, term) ->
            interactions.add(
                new Interaction(couple.first(), couple.second(), term.mean, term.variance)));
    return new EffectForecast(
        level.mean,
        level.variance,
        effects.stream().mapToDouble(term -> term.mean).toArray(),
        effects.stream().mapToDouble(term -> term.variance).toArray(),
        interactions,
        noise.unexplained());
  }

  /** What the rows of the last fit say of each effect, with no prior for that effect itself. */
  PlainEstimates plainEstimates(double[] contrasts, int rows, double ratio) {
    double[] residuals = Arrays.copyOf(contrasts, rows);
    terms().forEach(term -> term.subtract(term.mean, residuals, fittedBlocks));
    return PlainEstimates.of(effects, fittedBlocks, residuals, noise, ratio);
  }

  private record Couple(int first, int second) {}
}
