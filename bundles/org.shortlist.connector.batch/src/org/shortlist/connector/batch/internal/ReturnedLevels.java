// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.table.Table;

/** Tells an input that a spreadsheet has only respelled from one that was altered. */
final class ReturnedLevels {
  /** Excel saves a CSV file's numbers as it shows them, which can be with just six digits. */
  private static final double SHOWN_ROUNDING = 5e-6;

  /** Rounding must stay far below the distance between the factor's levels. */
  private static final double SHARE_OF_RANGE = 1e-3;

  private static final List<String> TRUE =
      List.of("true", "wahr", "vrai", "verdadero", "vero", "waar");
  private static final List<String> FALSE = List.of("false", "falsch", "faux", "falso", "onwaar");

  private ReturnedLevels() {}

  /** Whether a cell still holds a factor's level. */
  static boolean isLevel(Table table, Table.Row row, int column, Factor factor, Level level) {
    String text = row.cell(column);
    if (text.equals(level.text())) {
      return true;
    }
    if (!level.isNumber()) {
      return word(text).equals(word(level.text()));
    }
    double range =
        factor.isNumber() && !factor.isDummy()
            ? Math.abs(factor.high().number() - factor.low().number())
            : Double.MAX_VALUE;
    double slack = Math.min(SHOWN_ROUNDING * Math.abs(level.number()), SHARE_OF_RANGE * range);
    BigDecimal sent = new BigDecimal(level.text());
    return readings(table, row, column).stream()
        .anyMatch(
            back ->
                sent.round(new MathContext(back.precision())).compareTo(back) == 0
                        && sent.subtract(back).abs().doubleValue() <= slack
                    || Math.abs(back.doubleValue() - level.number()) <= 4 * Math.ulp(level.number())
                        && !level.isInteger());
  }

  /** The numbers that a cell may mean: none for a word, and two for {@code 1,500}. */
  static List<BigDecimal> readings(Table table, Table.Row row, int column) {
    List<String> texts;
    try {
      texts = List.of(table.number(row, column));
    } catch (InputException ambiguous) {
      // The value that was sent out decides which one is meant.
      texts = List.of(row.cell(column).replace(',', '.'), row.cell(column).replaceAll("[.,]", ""));
    }
    return texts.stream()
        .filter(text -> text.length() < 100 && new Level(text).isNumber())
        .map(BigDecimal::new)
        .toList();
  }

  /** Excel writes logical values in capitals and in its own language. */
  private static String word(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return TRUE.contains(lower)
        ? "true"
        : FALSE.contains(lower) ? "false" : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
