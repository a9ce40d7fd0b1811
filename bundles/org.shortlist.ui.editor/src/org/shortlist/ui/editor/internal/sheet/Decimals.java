// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.Level;

/**
 * How a sheet writes its numbers, so that numbers put into it do not mix two styles.
 *
 * @param comma whether its levels have decimal commas
 */
record Decimals(boolean comma) {
  /** The columns that hold numbers. */
  static final List<String> COLUMNS = List.of("low", "high", "base", "cost");

  private static final Pattern COMMA =
      Pattern.compile("[+-]?(0,\\d+|[\\d.]*,(\\d{1,2}|\\d{4,}))([eE][+-]?\\d+)? ?%?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  static Decimals of(FactorSheet sheet) {
    return new Decimals(
        COLUMNS.stream()
            .map(sheet::column)
            .flatMap(column -> cells(sheet, column))
            .anyMatch(cell -> COMMA.matcher(cell).matches()));
  }

  /** A cell's number; empty for a word, a percentage, and digits that may be grouped. */
  Optional<BigDecimal> read(String cell) {
    String plain = comma ? cell.replace(',', '.') : cell;
    return new Level(plain).isNumber() && !(comma && GROUPED.matcher(cell).matches())
        ? Optional.of(new BigDecimal(plain))
        : Optional.empty();
  }

  /** A number or percentage that has a decimal point, in this style. A word stays as it is. */
  String write(String text) {
    return comma && new Level(text.replace("%", "")).isNumber() ? text.replace('.', ',') : text;
  }

  private static Stream<String> cells(FactorSheet sheet, int column) {
    return sheet.allRows().stream().map(row -> sheet.cell(row, column));
  }
}
