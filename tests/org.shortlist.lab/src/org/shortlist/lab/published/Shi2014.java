// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;

/**
 * Shi, Kleijnen and Liu 2014: the method {@code msb}, on 100 factors and two responses. The 16
 * cases are rebuilt from the text of section 3.2. The second response falls with factors 51 to 100.
 */
public final class Shi2014 {
  /** The cases are numbered from 1 to this. */
  public static final int CASES = 16;

  private static final int FACTORS = 100;
  private static final MethodOptions TOGETHER = MethodOptions.of(Method.MSB);

  /** The same rates for each response as screening them together gives. */
  private static final MethodOptions ALONE = TOGETHER.withAlpha(0.025).withPower(0.95);

  private Shi2014() {}

  /**
   * One case, screened for both responses together and one by one.
   *
   * @param label the case in words
   * @param together the outcome of {@code msb}
   * @param runsOverCsbX its runs as a share of those of {@code csb-x} on each response
   * @param runsOverMsb its runs as a share of those of {@code msb} on each response
   * @param replicationsOverMsb the same share in the paper's measure, replications of groups
   */
  public record Comparison(
      String label,
      Outcome together,
      Mean runsOverCsbX,
      Mean runsOverMsb,
      Mean replicationsOverMsb) {}

  /** Studies a case. */
  public static Comparison compare(int number, int studies, long seed) {
    int bits = number - 1;
    boolean clustered = (bits & 1) == 0;
    boolean equal = (bits & 2) != 0;
    int deviation = (bits & 4) == 0 ? 5 : 10;
    int perHalf = (bits & 8) == 0 ? 2 : 4;
    Spread spread = Spread.normal(deviation);
    Polynomial first = response(perHalf, clustered, equal, 1);
    Polynomial second = response(perHalf, clustered, equal, -1);
    Outcome together = Outcome.of(Case.of(spread, first, second), TOGETHER, studies, seed);
    // Alone, the responses are the same problem but for their signs, so the first counts twice.
    Case alone = Case.of(spread, first);
    Outcome msb = Outcome.of(alone, ALONE, studies, seed + 1);
    Outcome csbX = Outcome.of(alone, ALONE.withMethod(Method.CSB_X), studies, seed + 2);
    return new Comparison(
        String.format(
            "%s: %s %s, %s, σ = %s",
            number,
            2 * perHalf,
            equal ? "equal" : "unequal",
            clustered ? "clustered" : "spread",
            deviation),
        together,
        together.runs().over(csbX.runs().times(2)),
        together.runs().over(msb.runs().times(2)),
        together.replications().over(msb.replications().times(2)));
  }

  /**
   * Case 14 with α = 0.05 and γ = 0.9 for each response. The paper says that it divides the rates
   * among the responses, but its count of replications fits undivided ones.
   */
  public static Figure undivided(int studies, long seed) {
    Case subject =
        Case.of(Spread.normal(10), response(4, false, false, 1), response(4, false, false, -1));
    return Figure.of(
        "Case 14 with undivided rates: replications",
        Figure.Kind.MEAN,
        1_723,
        Outcome.of(subject, TOGETHER.withAlpha(0.1).withPower(0.8), studies, seed).replications());
  }

  private static Polynomial response(int perHalf, boolean clustered, boolean equal, int lastSign) {
    int[] lower = clustered ? new int[] {1, 2, 3, 4} : new int[] {1, 10, 20, 30};
    double[] sizes = perHalf == 2 ? new double[] {2, 5} : new double[] {2, 3, 4, 5};
    double[] main = new double[FACTORS];
    for (int i = 0; i < perHalf; i++) {
      main[lower[i] - 1] = equal ? 5 : sizes[i];
      main[FACTORS - lower[i]] = main[lower[i] - 1];
    }
    for (int i = FACTORS / 2; i < FACTORS; i++) {
      main[i] *= lastSign;
    }
    return Polynomial.of(main);
  }
}
