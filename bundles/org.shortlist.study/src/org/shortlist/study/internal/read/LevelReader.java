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
          "The base of " + name + " is a percentage.",
          "Write the number that the model expects, such as 0.95 or 95.");
    }
    if (!isEmpty(base)
        && !base.isNumber()
        && Stream.of(low, high).allMatch(level -> level.isNumber() || isPercentage(level))) {
      throw error(
          name,
          "The base of " + name + ", \"" + base + "\", is not a number, though its levels are.",
          "Write a plain number, or leave it empty.");
    }
    if (isEmpty(high) && budget.isPresent() && !row.cell(costColumn).isEmpty()) {
      return bought(name, low, base, cell(name, row, costColumn));
    }
    if (isEmpty(low) || isEmpty(high)) {
      throw error(
          name,
          name + " has no " + (isEmpty(low) ? "low" : "high") + " level.",
          row.cell(costColumn).isEmpty()
              ? "Fill it in; make low equal to high to hold the factor fixed."
              : "Fill it in, or give the study a budget.");
    }
    Factor factor = Factor.of(name, resolve(name, low, high, base), resolve(name, high, low, base));
    if (factor.low().isNumber() != factor.high().isNumber()) {
      faults.add(
          Fault.atFactor(
                  name,
                  "One level of "
                      + name
                      + " is a number and the other is text: "
                      + low
                      + " and "
                      + high
                      + ".",
                  "If both are meant as numbers, correct the text.")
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
          "The "
              + table.header().get(column)
              + " of "
              + name
              + ", \""
              + level
              + "\", is not a usable value.",
          "Write a plain number such as 1500.5, or a word.");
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
          "The level " + level + " of " + name + " could be a value or a change.",
          "Write the number that the model expects, or +" + level + " with a base.");
    }
    if (!base.isNumber() || base.number() == 0) {
      throw error(
          name,
          "The level " + level + " of " + name + " needs a base other than zero.",
          "Give one in the column base, or write the level as a number.");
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
          "The budget cannot set the levels of " + name + ".",
          "Give it a cost other than zero, and a number as its low or base.");
    }
    BigDecimal step = BigDecimal.valueOf(budget.getAsDouble()).divide(decimal(cost), DIGITS);
    if (start.isInteger()) {
      BigDecimal whole = step.setScale(0, RoundingMode.DOWN);
      if (whole.signum() == 0) {
        throw error(
            name,
            "The budget does not buy one unit of " + name + ".",
            "Raise it to "
                + decimal(cost).abs().toPlainString()
                + ", or write "
                + start
                + ".0 if parts of a unit can be bought.");
      }
      double spent = whole.doubleValue() / step.doubleValue();
      if (spent < NEARLY_ALL) {
        faults.add(
            Fault.atFactor(
                    name,
                    "Whole units of "
                        + name
                        + " use only "
                        + Figures.percent(spent)
                        + " of the budget, so its effect looks smaller than an equal investment's.",
                    "A larger budget narrows the gap.")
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
