// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Sign;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/**
 * A linear model with a few equal effects, at random places and with random signs. The thresholds
 * are 4 and 8.
 *
 * @param effect their size, from low to high
 * @param noise the standard deviation of a run
 */
public record SparseCase(int important, int factors, double effect, double noise) {
  /** The cases of docs/robust.md. */
  public static final List<SparseCase> LISTED =
      List.of(
          new SparseCase(3, 128, 10, 0),
          new SparseCase(10, 500, 10, 0),
          new SparseCase(10, 1000, 10, 0),
          new SparseCase(4, 200, 10, 1),
          new SparseCase(10, 500, 10, 1),
          new SparseCase(4, 100, 10, 5),
          new SparseCase(4, 256, 8, 5));

  /** Draws the places and signs, and keeps the signs from the search. */
  public KnownModel draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] effects = new double[factors];
    double[] halves = new double[factors];
    for (int row : random.ints(0, factors).distinct().limit(important).toArray()) {
      effects[row] = random.nextBoolean() ? effect : -effect;
      halves[row] = effects[row] / 2;
    }
    Case subject = Case.of(Spread.normal(noise), Polynomial.of(halves));
    Problem given = subject.problem(MethodOptions.of(Method.ROBUST), seed);
    List<Factor> unsigned =
        given.factors().stream().map(factor -> factor.withSign("y1", Sign.UNKNOWN)).toList();
    return new KnownModel(
        new Problem(unsigned, given.responses(), given.options(), given.randomness(), seed),
        subject.model(seed),
        effects);
  }

  String name() {
    return String.format(
        Locale.ROOT, "%d of %,d, effects of %.0f, σ = %.0f", important, factors, effect, noise);
  }
}
