// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

  /** Whether it or anything inside it passes a test. */
  default boolean has(Predicate<Expression> test) {
    if (test.test(this)) {
      return true;
    }
    for (Expression part : parts()) {
      if (part.has(test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it works out a reference, as OFFSET does, and so may reach cells that it omits. */
  default boolean computesReference() {
    return this instanceof Indirect
        || this instanceof Call call && (call.name().equals("OFFSET") || call.name().equals(":"));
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

  /** ROW or COLUMN, of its only part or else of the formula's own cell. */
  record Position(boolean ofRow, List<Expression> parts) implements Expression {}

  /** All that the cell in its only part spills, as in {@code A1#}. */
  record Spilled(List<Expression> parts) implements Expression {}

  /** A uniform random number. The site tells it from the others in the same formula. */
  record Draw(int site) implements Expression {}

  /** Its only part, calculated as an array formula. */
  record AsArray(List<Expression> parts) implements Expression {}

  /** The one value of its only part that a plain formula would take, as in {@code @A1:A9}. */
  record Single(List<Expression> parts) implements Expression {}

  /** One cell's share of an array formula, which an unseen cell calculates for all of them. */
  record Element(BookCell whole, int row, int column, boolean spills) implements Expression {}

  /** LET: a part for each name, and then the result. */
  record Let(List<String> names, List<Expression> parts) implements Expression {}

  /** LAMBDA, whose only part is its body. In there, the variable {@code self} is the function. */
  record Lambda(String self, List<String> names, List<Expression> parts) implements Expression {}

  /** A name that LET or LAMBDA gives a value. */
  record Variable(String name) implements Expression {}

  /** A call of the LAMBDA that the first part gives. The site tells it from other calls. */
  record Invocation(int site, List<Expression> parts) implements Expression {}

  /**
   * What cannot be calculated here.
   *
   * @param reason the rest of a sentence that starts with the cell
   * @param remedy a sentence
   * @param selfContained whether it reads no cell but those in its parts, so that its saved value
   *     holds while they stay as they are
   * @param parts its arguments
   */
  record Unsupported(String reason, String remedy, boolean selfContained, List<Expression> parts)
      implements Expression {}
}
