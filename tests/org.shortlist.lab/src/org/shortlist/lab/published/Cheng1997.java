// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.Arrays;
import java.util.List;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.lab.Case;
import org.shortlist.lab.Mean;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Spread;
import org.shortlist.lab.published.Figure.Kind;

/** Cheng 1997: the method {@code cheng}. */
public final class Cheng1997 {
  /** Table 1. These are full changes, so β and the thresholds are half of his. */
  private static final double[] CHANGES = {
    5.7, 0.6, 4.5, 19.3, 9.1, 28.4, 51.0, 34.6, 23.3, 39.7, 45.4, 93.0, 73.7, 144.6, 130.4, 42.5,
    313.0, 166.2, 76.6, 345.4, 195.7, 188.8, 148.0, 206.4
  };

  private static final double DEVIATION = 30;
  private static final double INDIFFERENCE = 25;

  private Cheng1997() {}

  static Polynomial polynomial() {
    return Polynomial.of(Arrays.stream(CHANGES).map(change -> change / 2).toArray());
  }

  /** Table 2. It shows single studies, so means by a separate implementation stand in for it. */
  public static List<Figure> figures(int studies, long seed) {
    return List.of(
        new Figure(
            "Table 2: mean runs for B = 100, 150, 200 †",
            Kind.MEAN,
            new double[] {53, 50, 40},
            runs(100, studies, seed),
            runs(150, studies, seed),
            runs(200, studies, seed)));
  }

  private static Mean runs(double threshold, int studies, long seed) {
    Case subject =
        Case.of(Spread.normal(DEVIATION), polynomial())
            .withThresholds(threshold / 2, (threshold + INDIFFERENCE) / 2);
    return Outcome.of(subject, MethodOptions.of(Method.CHENG), studies, seed).runs();
  }
}
