// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;

/** Rounds levels to a column's width, since a longer one would push the rest of its line aside. */
final class FieldLevels {
  /** How much rounding may change the distance of a level from the usual value. */
  private static final double MOST_CHANGE = 0.5;

  private FieldLevels() {}

  /** A factor whose levels fit; empty if they would be rounded too far. */
  static Optional<Factor> fitted(Factor factor, Level base, int width) {
    Optional<Level> low = fitted(factor.low(), base, width);
    Optional<Level> high = fitted(factor.high(), base, width);
    if (low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    Factor rounded = Factor.of(factor.name(), low.get(), high.get()).withBase(base);
    return Optional.of(factor.isLogarithmic() ? rounded.withLogarithmicScale() : rounded);
  }

  private static Optional<Level> fitted(Level level, Level base, int width) {
    BigDecimal exact = new BigDecimal(level.text());
    Level rounded = level;
    for (int digits = exact.precision() - 1;
        rounded.text().length() > width && digits > 0;
        digits--) {
      rounded = new Level(LevelSpread.spell(exact.round(new MathContext(digits)), base.text()));
    }
    boolean near =
        Math.abs(rounded.number() - level.number())
            <= MOST_CHANGE * Math.abs(level.number() - base.number());
    return rounded.text().length() <= width && near ? Optional.of(rounded) : Optional.empty();
  }
}
