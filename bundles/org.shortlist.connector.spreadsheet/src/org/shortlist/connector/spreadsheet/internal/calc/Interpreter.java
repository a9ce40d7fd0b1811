// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.ErrorResult;
import org.shortlist.connector.spreadsheet.internal.functions.LambdaValue;
import org.shortlist.connector.spreadsheet.internal.functions.ValueArray;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;

/**
 * Calculates one cell's formula. Where a range stands for a single value, a plain formula takes the
 * cell in line with its own, and an array formula repeats the operation for each element.
 */
public final class Interpreter {
  private static final String THE_FORMULA = SpreadsheetMessages.get("interpreter.theFormula");
  private static final int DEEPEST_CALL = 500;

  private final Book book;
  private final CellSource source;
  private final BookCell cell;
  private final FunctionCalls calls = new FunctionCalls(this);
  private String running = THE_FORMULA;
  private Variables variables = Variables.NONE;

  /** Tells the calls of a LAMBDA apart, for their random numbers. It is 0 outside any. */
  private int turn;

  private int depth;

  private Interpreter(Book book, CellSource source, BookCell cell) {
    this.book = book;
    this.source = source;
    this.cell = cell;
  }

  /**
   * The value of a cell's formula: a single one, or an array for the unseen cell of an array
   * formula.
   *
   * @throws Uncalculable if there is none
   */
  public static ValueEval calculate(Book book, CellSource source, BookCell cell) {
    Interpreter interpreter = new Interpreter(book, source, cell);
    try {
      return interpreter.result();
    } catch (Uncalculable e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw interpreter.refusal(e);
    }
  }

  /** The value of a part of a cell's formula, which may be a range whose cells are still unread. */
  static ValueEval calculate(
      Book book, CellSource source, BookCell cell, Expression part, boolean arrays) {
    Interpreter interpreter = new Interpreter(book, source, cell);
    try {
      return interpreter.evaluate(part, arrays);
    } catch (Uncalculable e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw interpreter.refusal(e);
    }
  }

  private Uncalculable refusal(Throwable cause) {
    boolean explained = cause instanceof IllegalArgumentException;
    return new Uncalculable(
        cell,
        SpreadsheetMessages.get(
            explained ? "interpreter.unsupportedBecause" : "interpreter.unsupported",
            running,
            cause.getMessage()),
        SpreadsheetMessages.get("interpreter.unsupported.remedy"),
        explained);
  }

  private ValueEval result() {
    Expression formula = cell.expression();
    if (formula instanceof Expression.Element element) {
      ValueEval whole = source.read(element.whole());
      return element.spills()
          ? Spills.element(whole, element.row(), element.column())
          : ValueArray.element(whole, element.row(), element.column());
    }
    boolean arrays = formula instanceof Expression.AsArray && !book.isOnSheet(cell);
    ValueEval value = operand(formula, arrays);
    return arrays && value instanceof ValueGrid array
        ? ValueArray.of(
            array.height(), array.width(), (row, column) -> shown(array.at(row, column)))
        : shown(ValueArray.element(value, 0, 0));
  }

  /** What a cell shows for a value. */
  static ValueEval shown(ValueEval value) {
    return Conversions.isEmpty(value)
        ? NumberEval.ZERO
        : value instanceof LambdaValue ? ErrorEval.VALUE_INVALID : value;
  }

  /**
   * An expression where one value is wanted: that value, or an array to be taken element by
   * element.
   */
  ValueEval operand(Expression expression, boolean arrays) {
    if (expression instanceof Expression.Reference reference && reference.area().isCell()) {
      Area area = reference.area();
      BookCell other = book.at(area);
      return other == null
          ? source.readEmpty(area.firstSheet(), area.top(), area.left())
          : source.read(other);
    }
    return operand(evaluate(expression, arrays), arrays);
  }

  private ValueEval operand(ValueEval value, boolean arrays) {
    if (value instanceof NumberEval) {
      return value;
    } else if (value instanceof Range range) {
      return arrays && range.size() > 1 ? range.trimmed() : range.inLineWith(cell);
    }
    return value instanceof ValueArray array && array.size() == 1 ? array.at(0) : value;
  }

  ValueEval evaluate(Expression expression, boolean arrays) {
    if (expression instanceof Expression.Call call) {
      return calls.evaluate(call, arrays);
    } else if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Reference reference) {
      return new Range(book, source, reference.area());
    } else if (expression instanceof Expression.Draw draw) {
      return draws(draw).at(0, 0);
    } else if (expression instanceof Expression.Position position) {
      return position(position, arrays);
    } else if (expression instanceof Expression.Variable variable) {
      return variables.get(variable.name());
    }
    try {
      return evaluateRarer(expression, arrays);
    } catch (ErrorResult e) {
      return e.error();
    }
  }

  private ValueEval evaluateRarer(Expression expression, boolean arrays) throws ErrorResult {
    List<Expression> parts = expression.parts();
    if (expression instanceof Expression.Unsupported unsupported) {
      throw new Uncalculable(
          cell, unsupported.reason(), unsupported.remedy(), unsupported.selfContained());
    } else if (expression instanceof Expression.Indirect) {
      return indirect(operand(parts.get(0), arrays));
    } else if (expression instanceof Expression.Spilled) {
      return Spills.of(evaluate(parts.get(0), false));
    } else if (expression instanceof Expression.Single) {
      return ValueArray.element(operand(evaluate(parts.get(0), arrays), false), 0, 0);
    } else if (expression instanceof Expression.Let let) {
      Variables outer = variables;
      for (int i = 0; i < let.names().size(); i++) {
        variables = variables.with(let.names().get(i), evaluate(parts.get(i), true));
      }
      ValueEval value = evaluate(parts.get(parts.size() - 1), arrays);
      variables = outer;
      return value;
    } else if (expression instanceof Expression.Lambda lambda) {
      return new Closure(lambda);
    } else if (expression instanceof Expression.Invocation invocation) {
      ValueEval function = evaluate(parts.get(0), true);
      ValueEval[] arguments =
          parts.stream().skip(1).map(part -> evaluate(part, true)).toArray(ValueEval[]::new);
      return function instanceof LambdaValue lambda
          ? lambda.call(~invocation.site(), arguments)
          : ErrorEval.VALUE_INVALID;
    }
    return evaluate(parts.get(0), true);
  }

  private ValueEval position(Expression.Position position, boolean arrays) {
    boolean ofRow = position.ofRow();
    if (position.parts().isEmpty()) {
      return Conversions.of((ofRow ? cell.row() : cell.column()) + 1);
    }
    ValueEval value = evaluate(position.parts().get(0), arrays);
    if (!(value instanceof Range whole)) {
      return value instanceof ErrorEval ? value : ErrorEval.VALUE_INVALID;
    }
    Range range = arrays ? whole.trimmed() : whole.part(0, 0, 1, 1);
    int first = (ofRow ? range.top() : range.left()) + 1;
    return operand(
        ValueArray.of(
            ofRow ? range.height() : 1,
            ofRow ? 1 : range.width(),
            (r, c) -> Conversions.of(first + r + c)),
        arrays);
  }

  private ValueEval indirect(ValueEval text) throws ErrorResult {
    enter("INDIRECT");
    if (text instanceof ValueGrid) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("interpreter.arrayOfRanges"));
    }
    return evaluate(book.reference(Conversions.text(text), cell), false);
  }

  Draws draws(Expression.Draw draw) {
    return new Draws(source.seed(), cell, draw.site(), turn);
  }

  /** Notes the function that a refusal would name. */
  void enter(String function) {
    running = function;
  }

  /** A LAMBDA with the variables that it sees. */
  private final class Closure implements LambdaValue {
    private final Expression.Lambda lambda;
    private final Variables seen = variables;

    Closure(Expression.Lambda lambda) {
      this.lambda = lambda;
    }

    @Override
    public ValueEval call(int innerTurn, ValueEval... arguments) {
      if (arguments.length > lambda.names().size()) {
        return ErrorEval.VALUE_INVALID;
      } else if (depth == DEEPEST_CALL) {
        enter("LAMBDA");
        throw new IllegalArgumentException(
            SpreadsheetMessages.get("interpreter.tooDeep", DEEPEST_CALL));
      }
      Variables outer = variables;
      int outerTurn = turn;
      variables = seen.with(lambda.self(), this);
      for (int i = 0; i < lambda.names().size(); i++) {
        variables =
            variables.with(
                lambda.names().get(i),
                i < arguments.length ? arguments[i] : MissingArgEval.instance);
      }
      turn = Draws.within(outerTurn, innerTurn);
      depth++;
      ValueEval value = evaluate(lambda.parts().get(0), true);
      depth--;
      turn = outerTurn;
      variables = outer;
      return value;
    }
  }
}
