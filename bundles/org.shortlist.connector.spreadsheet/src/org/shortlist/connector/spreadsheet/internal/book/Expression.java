package org.shortlist.connector.spreadsheet.internal.book;

import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.functions.WorksheetFunction;

/** A formula or a part of one, with defined names replaced by what they stand for. */
public sealed interface Expression {
  /** The expressions directly inside it. */
  default List<Expression> parts() {
    return List.of();
  }

  /** Visits it and everything inside it. */
  default void walk(Consumer<Expression> visitor) {
    visitor.accept(this);
    for (Expression part : parts()) {
      part.walk(visitor);
    }
  }

  /** A number, text, logical value, error or array, as typed. */
  record Constant(ValueEval value) implements Expression {}

  /** A cell or a range. */
  record Reference(Area area) implements Expression {}

  /** An operator or a function with its arguments. */
  record Call(String name, WorksheetFunction function, List<Expression> parts)
      implements Expression {}

  /** INDIRECT, whose only part gives the text of a reference. */
  record Indirect(List<Expression> parts) implements Expression {}

  /** A uniform random number. The site tells it from the others in the same formula. */
  record Draw(int site) implements Expression {}

  /** Its only part, calculated as an array formula. */
  record AsArray(List<Expression> parts) implements Expression {}

  /** One cell's share of an array formula, which an unseen cell calculates for all of them. */
  record Element(Cell whole, int row, int column) implements Expression {}

  /**
   * What cannot be calculated here.
   *
   * @param reason the rest of a sentence that starts with the cell
   * @param remedy a sentence
   */
  record Unsupported(String reason, String remedy) implements Expression {}
}
