package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.functions.Logic;
import org.shortlist.connector.spreadsheet.internal.functions.Values;
import org.shortlist.connector.spreadsheet.internal.functions.WorksheetFunction;

/**
 * Calculates one cell's formula. Where a range stands for a single value, a plain formula takes the
 * cell in line with its own, and an array formula repeats the operation for each element.
 */
public final class Interpreter {
  /** The functions whose result depends on the empty end of a whole column. */
  private static final Set<String> MEASURING =
      Set.of("ROWS", "INDEX", "OFFSET", "COUNTBLANK", ":", " ");

  private final Book book;
  private final CellSource source;
  private final Cell cell;
  private String running = "its formula";

  private Interpreter(Book book, CellSource source, Cell cell) {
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
  public static ValueEval calculate(Book book, CellSource source, Cell cell) {
    Interpreter interpreter = new Interpreter(book, source, cell);
    try {
      return interpreter.result();
    } catch (Uncalculable e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw new Uncalculable(
          cell,
          "uses " + interpreter.running + " in a way that Shortlist does not support" + detail,
          "Write the formula another way.");
    }
  }

  private ValueEval result() {
    Expression formula = cell.expression();
    if (formula instanceof Expression.AsArray && !book.isOnSheet(cell)) {
      ValueEval value = operand(formula, true);
      return value instanceof AreaEval array
          ? Matrices.of(array.getHeight(), array.getWidth(), array::getRelativeValue)
          : value;
    }
    ValueEval value = Matrices.element(operand(formula, false), 0, 0);
    return Values.isEmpty(value) ? NumberEval.ZERO : value;
  }

  /**
   * An expression where one value is wanted: that value, or an array to be taken element by
   * element.
   */
  private ValueEval operand(Expression expression, boolean arrays) {
    if (expression instanceof Expression.Reference reference && reference.area().isCell()) {
      Cell other = book.at(reference.area());
      return other == null ? BlankEval.instance : source.read(other);
    }
    ValueEval value = evaluate(expression, arrays);
    if (value instanceof AreaEval array && array.isRow() && array.isColumn()) {
      return array.getRelativeValue(0, 0);
    }
    if (value instanceof Range range) {
      return arrays ? range.trimmed() : range.inLineWith(cell);
    }
    return value;
  }

  private ValueEval evaluate(Expression expression, boolean arrays) {
    if (expression instanceof Expression.Call call) {
      return call.name().equals("IF") || call.name().equals("CHOOSE")
          ? choose(call, arrays)
          : call(call, arrays);
    } else if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Reference reference) {
      return new Range(book, source, reference.area());
    } else if (expression instanceof Expression.Draw draw) {
      return draw(draw, 0);
    } else if (expression instanceof Expression.Element element) {
      return Matrices.element(source.read(element.whole()), element.row(), element.column());
    } else if (expression instanceof Expression.Indirect) {
      return indirect(operand(expression.parts().get(0), arrays));
    } else if (expression instanceof Expression.Unsupported unsupported) {
      throw new Uncalculable(cell, unsupported.reason(), unsupported.remedy());
    }
    return evaluate(expression.parts().get(0), true);
  }

  /** Calculates only the branch that is taken. */
  private ValueEval choose(Expression.Call call, boolean arrays) {
    List<Expression> parts = call.parts();
    ValueEval first = operand(parts.get(0), arrays);
    if (first instanceof AreaEval) {
      return call(call, true);
    }
    try {
      int branch = Logic.branch(call.name(), first, parts.size());
      ValueEval value =
          branch < parts.size() ? evaluate(parts.get(branch), arrays) : BoolEval.FALSE;
      return Values.isEmpty(value) ? BlankEval.instance : value;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private ValueEval call(Expression.Call call, boolean arrays) {
    WorksheetFunction function = call.function();
    ValueEval[] arguments = new ValueEval[call.parts().size()];
    int height = 0;
    int width = 0;
    for (int i = 0; i < arguments.length; i++) {
      Expression part = call.parts().get(i);
      if (function.kind(i) == WorksheetFunction.VALUE) {
        arguments[i] = operand(part, arrays && !call.name().equals("SINGLE"));
        if (arguments[i] instanceof AreaEval array) {
          height = Math.max(height, array.getHeight());
          width = Math.max(width, array.getWidth());
        }
      } else {
        ValueEval value = evaluate(part, arrays || function.kind(i) == WorksheetFunction.ARRAY);
        arguments[i] =
            value instanceof Range range && !MEASURING.contains(call.name())
                ? range.trimmed()
                : value;
      }
    }
    if (arrays && arguments.length == 1 && arguments[0] instanceof Range range) {
      if (call.name().equals("ROW")) {
        return Matrices.of(
            range.getHeight(), 1, (row, column) -> Values.of(range.getFirstRow() + row + 1));
      } else if (call.name().equals("COLUMN")) {
        return Matrices.of(
            1, range.getWidth(), (row, column) -> Values.of(range.getFirstColumn() + column + 1));
      }
    }
    return height == 0 ? apply(call, arguments) : applyToEach(call, arguments, height, width);
  }

  private ValueEval applyToEach(Expression.Call call, ValueEval[] arrays, int height, int width) {
    return Matrices.of(
        height,
        width,
        (row, column) -> {
          ValueEval[] arguments = arrays.clone();
          for (int i = 0; i < arguments.length; i++) {
            if (call.name().equals("RANDBETWEEN")
                && i == 2
                && call.parts().get(i) instanceof Expression.Draw draw) {
              arguments[i] = draw(draw, row * width + column);
            } else if (call.function().kind(i) == WorksheetFunction.VALUE) {
              arguments[i] = Matrices.element(arrays[i], row, column);
            }
          }
          ValueEval result = apply(call, arguments);
          if (result instanceof AreaEval array && !(array.isRow() && array.isColumn())) {
            throw new IllegalArgumentException("it gives an array of ranges");
          }
          result = Matrices.element(result, 0, 0);
          return Values.isEmpty(result) ? NumberEval.ZERO : result;
        });
  }

  private ValueEval apply(Expression.Call call, ValueEval[] arguments) {
    running = call.name();
    try {
      ValueEval result = call.function().body().apply(arguments, cell.row(), cell.column());
      return result instanceof NumberEval number && !Double.isFinite(number.getNumberValue())
          ? ErrorEval.NUM_ERROR
          : result;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private ValueEval indirect(ValueEval text) {
    running = "INDIRECT";
    if (text instanceof AreaEval) {
      throw new IllegalArgumentException("it gives an array of ranges");
    }
    if (!(text instanceof StringEval reference)) {
      return text instanceof ErrorEval ? text : ErrorEval.REF_INVALID;
    }
    return book.find(reference.getStringValue().strip(), cell.sheet())
        .<ValueEval>map(area -> new Range(book, source, area))
        .orElse(ErrorEval.REF_INVALID);
  }

  private ValueEval draw(Expression.Draw draw, int element) {
    return new NumberEval(Draws.uniform(source.seed(), cell, draw.site(), element));
  }
}
