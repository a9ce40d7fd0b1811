package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.shortlist.connector.spreadsheet.internal.functions.Functions;
import org.shortlist.connector.spreadsheet.internal.functions.WorksheetFunction;

/**
 * Turns formulas into expressions. What cannot be calculated becomes an expression that says why.
 */
final class FormulaCompiler {
  /** Ends names that are defined in terms of themselves, or that multiply without bound. */
  private static final int MOST_PARTS = 100_000;

  private final Workbook workbook;
  private final Parser parser;
  private final boolean from1904;
  private final Map<String, Node> trees = new HashMap<>();

  /** A token with its operands. */
  private record Node(Ptg token, List<Node> operands) {}

  FormulaCompiler(Workbook workbook) {
    this.workbook = workbook;
    parser = new Parser(workbook);
    from1904 =
        workbook instanceof HSSFWorkbook old
            ? old.getInternalWorkbook().isUsing1904DateWindowing()
            : ((Date1904Support) workbook).isDate1904();
  }

  /** Whether the workbook counts days from 1904. */
  boolean countsFrom1904() {
    return from1904;
  }

  /**
   * The formula of a cell, which was written {@code down} rows above and {@code across} columns to
   * the left.
   */
  Expression compile(String formula, int sheet, int row, int column, int down, int across) {
    try {
      return new Job(sheet, row, column)
          .compile(formula, new Operands(workbook, sheet, down, across));
    } catch (RuntimeException | StackOverflowError e) {
      return Refusals.unreadable(e);
    }
  }

  private static Node tree(Ptg[] tokens) {
    Deque<Node> stack = new ArrayDeque<>();
    for (Ptg token : tokens) {
      int count = 0;
      if (token instanceof OperationPtg operation) {
        count = operation.getNumberOfOperands();
      } else if (token instanceof ParenthesisPtg || token instanceof AttrPtg sum && sum.isSum()) {
        count = 1;
      } else if (token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg) {
        continue;
      }
      List<Node> operands = new ArrayList<>();
      while (operands.size() < count) {
        operands.add(0, stack.pop());
      }
      stack.push(
          token instanceof UnaryMinusPtg ? negated(operands.get(0)) : new Node(token, operands));
    }
    return stack.pop();
  }

  /** In Excel -A1^2 is (-A1)^2, but POI's parser gives -(A1^2). */
  private static Node negated(Node node) {
    if (node.token() instanceof PowerPtg) {
      return new Node(
          node.token(), List.of(negated(node.operands().get(0)), node.operands().get(1)));
    }
    return new Node(UnaryMinusPtg.instance, List.of(node));
  }

  /** The compilation of one cell. */
  private final class Job {
    private final int sheet;
    private final int row;
    private final int column;
    private final Map<String, Expression> parameters = new HashMap<>();
    private int sites;
    private int parts;

    Job(int sheet, int row, int column) {
      this.sheet = sheet;
      this.row = row;
      this.column = column;
    }

    Expression compile(String formula, Operands place) {
      // A reference into a table depends on the row in which it is parsed.
      Node tree =
          formula.contains("[")
              ? tree(parser.parse(formula, sheet, row))
              : trees.computeIfAbsent(formula, text -> tree(parser.parse(text, sheet, row)));
      return compile(tree, place);
    }

    private Expression compile(Node node, Operands place) {
      count(1);
      Ptg token = node.token();
      List<Node> operands = node.operands();
      if (token instanceof ParenthesisPtg || token instanceof UnaryPlusPtg) {
        return compile(operands.get(0), place);
      } else if (token instanceof AttrPtg) {
        return call("SUM", false, operands, place);
      } else if (token instanceof UnaryMinusPtg) {
        return call("NEGATE", false, operands, place);
      } else if (token instanceof UnionPtg) {
        return Refusals.UNION;
      } else if (token instanceof NameXPxg name) {
        return name.getExternalWorkbookNumber() > 0
            ? Refusals.OTHER_WORKBOOK
            : new Expression.Constant(ErrorEval.NAME_INVALID);
      } else if (token instanceof AbstractFunctionPtg function) {
        return function.isExternalFunction()
            ? external(
                ((NameXPxg) operands.get(0).token()).getNameName(),
                operands.subList(1, operands.size()),
                place)
            : call(function.getName(), false, operands, place);
      } else if (token instanceof OperationPtg operator) {
        return call(operator.toFormulaString(new String[] {"", ""}), false, operands, place);
      }
      return place.of(token);
    }

    private Expression external(String name, List<Node> operands, Operands place) {
      if (name.startsWith(Parser.NAME)) {
        return definedName(name.substring(Parser.NAME.length()), operands, place);
      }
      String upper = name.toUpperCase(Locale.ROOT);
      if (parameters.containsKey(upper)) {
        parameters.get(upper).walk(part -> count(1));
        return parameters.get(upper);
      }
      String plain = upper.replaceAll("^(_XL(FN|WS|L|UDF)\\.)+", "");
      return plain.equals("LET")
          ? let(operands, place)
          : call(plain, name.startsWith(Parser.NEW_FUNCTION), operands, place);
    }

    private Expression definedName(String text, List<Node> qualifier, Operands place) {
      int home = place.sheet();
      if (!qualifier.isEmpty()) {
        home = workbook.getSheetIndex(((StringPtg) qualifier.get(0).token()).getValue());
        if (home < 0) {
          return Refusals.OTHER_WORKBOOK;
        }
      }
      Optional<Name> name = parser.name(text, home);
      if (name.isEmpty()) {
        return new Expression.Constant(ErrorEval.NAME_INVALID);
      }
      // A name's relative references are stored as seen from A1.
      Expression meaning =
          compile(name.get().getRefersToFormula(), new Operands(workbook, home, row, column));
      return meaning.parts().isEmpty() ? meaning : new Expression.AsArray(List.of(meaning));
    }

    /**
     * Each name of LET is replaced by its expression, whose draws keep their sites and so agree.
     */
    private Expression let(List<Node> operands, Operands place) {
      Map<String, Expression> outer = Map.copyOf(parameters);
      for (int i = 0; i + 2 < operands.size(); i += 2) {
        String name = ((NameXPxg) operands.get(i).operands().get(0).token()).getNameName();
        parameters.put(name.toUpperCase(Locale.ROOT), compile(operands.get(i + 1), place));
      }
      Expression result = compile(operands.get(operands.size() - 1), place);
      parameters.clear();
      parameters.putAll(outer);
      return result;
    }

    private Expression call(String name, boolean recent, List<Node> operands, Operands place) {
      if (name.equals("RAND")) {
        return new Expression.Draw(sites++);
      }
      Optional<WorksheetFunction> function = Functions.named(name);
      if (function.isEmpty() && !name.equals("INDIRECT")) {
        return Refusals.function(name, recent);
      }
      if (from1904 && Refusals.CALENDAR.contains(name)) {
        return Refusals.calendar(name);
      }
      List<Expression> arguments = new ArrayList<>();
      for (Node operand : operands) {
        arguments.add(compile(operand, place));
      }
      if (function.isEmpty()) {
        return arguments.size() == 1 || isTrue(arguments.get(1))
            ? new Expression.Indirect(List.of(arguments.get(0)))
            : Refusals.R1C1;
      }
      if (name.equals("RANDBETWEEN")) {
        arguments.add(new Expression.Draw(sites++));
      }
      return new Expression.Call(name, function.get(), List.copyOf(arguments));
    }

    private static boolean isTrue(Expression expression) {
      return expression instanceof Expression.Call call && call.name().equals("TRUE")
          || expression instanceof Expression.Constant constant
              && (constant.value() == BoolEval.TRUE
                  || constant.value() instanceof NumberEval number && number.getNumberValue() != 0);
    }

    private void count(int more) {
      parts += more;
      if (parts > MOST_PARTS) {
        throw new IllegalArgumentException(
            "its names expand to more than " + MOST_PARTS + " parts");
      }
    }
  }
}
