// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shortlist.engine.Scenario;

/**
 * The mean of one response: Σ β(i)·x(i) + Σ β(i,j)·x(i)·x(j) over j ≥ i, in the papers' coding of
 * -1 and +1. A factor's effect from low to high is therefore 2β.
 */
public final class Polynomial {
  private final double[] main;
  private final double[][] second;

  private Polynomial(double[] main, double[][] second) {
    this.main = main;
    this.second = second;
  }

  /** Main effects only. */
  public static Polynomial of(double... main) {
    return new Polynomial(main.clone(), new double[0][]);
  }

  /** The same β for some factors, numbered from 1 as in the papers, and zero for the others. */
  public static Polynomial sparse(int factors, double beta, int... important) {
    double[] main = new double[factors];
    for (int number : important) {
      main[number - 1] = beta;
    }
    return of(main);
  }

  /** The same β for so many factors, a step apart from the first on, and zero for the others. */
  public static Polynomial spaced(int factors, double beta, int step, int count) {
    return sparse(factors, beta, IntStream.range(0, count).map(i -> 1 + i * step).toArray());
  }

  /** The same with a normal interaction for every pair, and if asked a quadratic term for each. */
  public Polynomial withInteractions(double deviation, boolean squares, SplittableRandom random) {
    double[][] terms = new double[main.length][];
    for (int i = 0; i < main.length; i++) {
      terms[i] = new double[main.length - i];
      for (int offset = squares ? 0 : 1; offset < terms[i].length; offset++) {
        terms[i][offset] = deviation * random.nextGaussian();
      }
    }
    return new Polynomial(main, terms);
  }

  /**
   * The same with a symmetric matrix of normal terms, summed over all i and j. A product then
   * appears twice, so its coefficient has twice the deviation of a square's.
   */
  public Polynomial withSymmetricTerms(double deviation, SplittableRandom random) {
    Polynomial drawn = withInteractions(2 * deviation, true, random);
    for (double[] terms : drawn.second) {
      terms[0] /= 2;
    }
    return drawn;
  }

  /** K. */
  public int factors() {
    return main.length;
  }

  /** The β of a factor, counted from 0. */
  public double beta(int factor) {
    return main[factor];
  }

  /** The expected output. */
  public double mean(Scenario scenario) {
    double[] levels = levels(scenario);
    double sum = 0;
    for (int i = 0; i < main.length; i++) {
      sum += main[i] * levels[i];
    }
    for (int i = 0; i < second.length; i++) {
      double[] terms = second[i];
      double partners = 0;
      for (int offset = 0; levels[i] != 0 && offset < terms.length; offset++) {
        partners += terms[offset] * levels[i + offset];
      }
      sum += levels[i] * partners;
    }
    return sum;
  }

  private double[] levels(Scenario scenario) {
    double[] levels = new double[main.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = scenario.coded(i);
    }
    return levels;
  }
}
