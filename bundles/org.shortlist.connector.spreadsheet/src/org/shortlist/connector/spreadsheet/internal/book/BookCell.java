// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A cell that is not empty.
 *
 * @param id its index in {@link Book#cells()}
 * @param sheet its sheet, from 0
 * @param row its row, from 0
 * @param column its column, from 0
 * @param saved a constant's value, or the value saved with a formula; blank if there is none
 * @param formula its formula, if it has one
 * @param look what its format says
 */
public record BookCell(
    int id,
    int sheet,
    int row,
    int column,
    ValueEval saved,
    @Nullable Expression formula,
    CellLook look) {
  /** Whether it has a formula. */
  public boolean isFormula() {
    return formula != null;
  }

  /** Whether it holds a number, and no formula. */
  public boolean isNumber() {
    return formula == null && saved instanceof NumberEval;
  }

  /** Its saved number, or NaN. */
  public double number() {
    return saved instanceof NumberEval number ? number.getNumberValue() : Double.NaN;
  }

  /** Whether the file holds a value for it. */
  public boolean hasSavedValue() {
    return !(saved instanceof BlankEval);
  }

  /** Its formula, or its value as a constant. */
  public Expression expression() {
    Expression known = formula;
    return known == null ? new Expression.Constant(saved) : known;
  }

  /** Like {@link #expression}, but for a part of an array the formula of the whole. */
  public Expression written() {
    return formula instanceof Expression.Element element
        ? element.whole().expression()
        : expression();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
