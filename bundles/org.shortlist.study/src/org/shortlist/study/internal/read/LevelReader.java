// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.table.Table;
import org.shortlist.text.internal.Figures;

/** Finds a row's levels: as written, as percentages of its base, or as what the budget buys. */
final class LevelReader {
  private static final Pattern PERCENTAGE = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)\\s*%");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)#(N/A|NAME\\?|[A-Z/0]+!|#+)|nan|n/a");
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("[+-]?[\\d.,' ]*\\d[\\d.,' ]*");
  private static final MathContext DIGITS = new MathContext(12);
  private static final double NEARLY_ALL = 0.75;

  private final Table table;
  private final OptionalDouble budget;
  private final FaultCollector faults;
  private final int lowColumn;
  private final int highColumn;
  private final int baseColumn;
  private final int costColumn;

  LevelReader(Table table, OptionalDouble budget, FaultCollector faults) {
    this.table = table;
    this.budget = budget;
    this.faults = faults;
    this.lowColumn = table.column("low");
    this.highColumn = table.column("high");
    this.baseColumn = table.column("base");
    this.costColumn = table.column("cost");
  }

  /** A factor with the row's levels and base. */
  Factor read(String name, Table.Row row) throws InputException {
    Level low = cell(name, row, lowColumn);
    Level high = cell(name, row, highColumn);
    Level base = cell(name, row, baseColumn);
    if (isPercentage(base)) {
      throw error(
          name,
          StudyMessages.get("levelReader.percentBase", name),
          StudyMessages.get("levelReader.percentBase.remedy"));
    }
    if (!isEmpty(base)
        && !base.isNumber()
        && Stream.of(low, high).allMatch(level -> level.isNumber() || isPercentage(level))) {
      throw error(
          name,
          StudyMessages.get("levelReader.textBase", name, base),
          StudyMessages.get("levelReader.textBase.remedy"));
    }
    if (isEmpty(high) && budget.isPresent() && !row.cell(costColumn).isEmpty()) {
      return bought(name, low, base, cell(name, row, costColumn));
    }
    if (isEmpty(low) || isEmpty(high)) {
      throw error(
          name,
          StudyMessages.get(isEmpty(low) ? "levelReader.noLow" : "levelReader.noHigh", name),
          row.cell(costColumn).isEmpty()
              ? StudyMessages.get("levelReader.noLevel.remedy")
              : StudyMessages.get("levelReader.noLevel.budgetRemedy"));
    }
    Factor factor = Factor.of(name, resolve(name, low, high, base), resolve(name, high, low, base));
    if (factor.low().isNumber() != factor.high().isNumber()) {
      faults.add(
          Fault.atFactor(
                  name,
                  StudyMessages.get("levelReader.mixedLevels", name, low, high),
                  StudyMessages.get("levelReader.mixedLevels.remedy"))
              .asWarning());
    }
    return isEmpty(base) ? factor : factor.withBase(base);
  }

  private Level cell(String name, Table.Row row, int column) throws InputException {
    Level level = new Level(column < 0 ? "" : table.number(row, column));
    if (level.isNumber()
        ? Double.isInfinite(level.number())
        : NO_VALUE.matcher(level.text()).matches()
            || LIKE_A_NUMBER.matcher(level.text()).matches()) {
      throw error(
          name,
          StudyMessages.get("levelReader.unusable", table.header().get(column), name, level),
          StudyMessages.get("levelReader.unusable.remedy"));
    }
    return level;
  }

  /**
   * A percentage without a sign could be a share, so it counts as a change only beside a negative
   * one.
   */
  private static Level resolve(String name, Level level, Level other, Level base)
      throws InputException {
    if (!isPercentage(level)) {
      return level;
    }
    BigDecimal percent = new BigDecimal(level.text().replace("%", "").strip());
    boolean signed =
        level.text().startsWith("+") || level.text().startsWith("-") || percent.signum() == 0;
    if (!signed && !(isPercentage(other) && other.text().startsWith("-"))) {
      throw error(
          name,
          StudyMessages.get("levelReader.valueOrChange", level, name),
          StudyMessages.get("levelReader.valueOrChange.remedy", level));
    }
    if (!base.isNumber() || base.number() == 0) {
      throw error(
          name,
          StudyMessages.get("levelReader.needsBase", level, name),
          StudyMessages.get("levelReader.needsBase.remedy"));
    }
    return spelledLike(base, decimal(base).multiply(BigDecimal.ONE.add(percent.movePointLeft(2))));
  }

  /**
   * The cost model of Wan, Ankenman and Nelson (2010, section 6): a factor moves by budget / cost
   * units, rounded down if it is an integer.
   */
  private Factor bought(String name, Level low, Level base, Level cost) throws InputException {
    Level start = isEmpty(low) ? base : low;
    if (!start.isNumber() || !cost.isNumber() || cost.number() == 0) {
      throw error(
          name,
          StudyMessages.get("levelReader.budgetUnusable", name),
          StudyMessages.get("levelReader.budgetUnusable.remedy"));
    }
    BigDecimal step = BigDecimal.valueOf(budget.getAsDouble()).divide(decimal(cost), DIGITS);
    if (start.isInteger()) {
      BigDecimal whole = step.setScale(0, RoundingMode.DOWN);
      if (whole.signum() == 0) {
        throw error(
            name,
            StudyMessages.get("levelReader.budgetTooSmall", name),
            StudyMessages.get(
                "levelReader.budgetTooSmall.remedy", decimal(cost).abs().toPlainString(), start));
      }
      double spent = whole.doubleValue() / step.doubleValue();
      if (spent < NEARLY_ALL) {
        faults.add(
            Fault.atFactor(
                    name,
                    StudyMessages.get("levelReader.budgetUnspent", name, Figures.percent(spent)),
                    StudyMessages.get("levelReader.budgetUnspent.remedy"))
                .asWarning());
      }
      step = whole;
    }
    Level high = spelledLike(start, decimal(start).add(step));
    return isEmpty(low)
        ? Factor.of(name, spelledLike(start, decimal(start).subtract(step)), high).withBase(base)
        : Factor.of(name, low, high);
  }

  private static Level spelledLike(Level model, BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return model.isInteger() && plain.scale() <= 0
        ? new Level(plain.toPlainString())
        : Level.of(value.doubleValue());
  }

  private static BigDecimal decimal(Level level) {
    return new BigDecimal(level.text());
  }

  private static boolean isEmpty(Level level) {
    return level.text().isEmpty();
  }

  private static boolean isPercentage(Level level) {
    return level.text().endsWith("%") && PERCENTAGE.matcher(level.text()).matches();
  }

  private static InputException error(String name, String message, String remedy) {
    return new InputException(Fault.atFactor(name, message, remedy));
  }
}
