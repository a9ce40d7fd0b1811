// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/**
 * One worker's model: it sets the input cells, recalculates and reads the outputs, all in memory.
 */
final class WorkbookModel implements RunModel {
  private final Binding binding;
  private final Book book;
  private final Calculation calculation;

  WorkbookModel(Binding binding) {
    this.binding = binding;
    book = binding.book();
    calculation = InputCells.calculation(book, binding.inputs());
  }

  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Calculation ready = at(factor -> request.level(factor.name()));
    ready.setSeed(request.seed());
    Map<String, Double> outputs = new LinkedHashMap<>();
    try {
      binding.outputs().forEach((name, cell) -> outputs.put(name, number(book, ready, cell)));
    } catch (Uncalculable e) {
      throw new ModelException(e.fault(book).toString(), e);
    }
    return outputs;
  }

  /** The calculation with every factor at a level. */
  Calculation at(Function<Factor, Level> levels) {
    for (int i = 0; i < binding.inputs().size(); i++) {
      binding.inputs().get(i).set(book, calculation, i, levels.apply(binding.factors().get(i)));
    }
    return calculation;
  }

  /**
   * An output's value; TRUE is 1 and FALSE is 0.
   *
   * @throws Uncalculable if it is text or an error value
   */
  static double number(Book book, Calculation calculation, BookCell output) {
    ValueEval value = calculation.value(output);
    if (value instanceof NumericValueEval number) {
      return number.getNumberValue();
    }
    if (!(value instanceof ErrorEval)) {
      throw new Uncalculable(
          output,
          SpreadsheetMessages.get("workbookModel.text", Conversions.show(value)),
          SpreadsheetMessages.get("workbookModel.text.remedy"));
    }
    BookCell origin = calculation.errorOrigin(output);

    throw new Uncalculable(
        output,
        SpreadsheetMessages.get(
            origin == output ? "workbookModel.error" : "workbookModel.errorFrom",
            Conversions.show(value),
            book.address(origin)),
        SpreadsheetMessages.get("workbookModel.error.remedy"));
  }
}
