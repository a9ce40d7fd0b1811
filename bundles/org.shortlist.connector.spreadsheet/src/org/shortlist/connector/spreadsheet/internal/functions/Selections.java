// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** The functions that count or add only the cells that meet criteria. */
final class Selections {
  private Selections() {}

  /** A range with the test for its cells. */
  private record Condition(ValueGrid range, Predicate<ValueEval> test) {}

  static void addTo(Map<String, WorksheetFunction> all) {
    Aggregates.Statistic sum = x -> Conversions.of(Aggregates.sum(x));
    define(all, "COUNTIF,COUNTIFS", "RV", x -> count(conditions(x, 0)));
    define(
        all,
        "COUNTBLANK",
        "R",
        x -> count(conditions(new ValueEval[] {x[0], Conversions.of("")}, 0)));
    define(all, "SUMIF", "RVR", x -> sum.of(selected(withValuesFirst(x))));
    define(all, "AVERAGEIF", "RVR", x -> Aggregates.average(selected(withValuesFirst(x))));
    define(all, "SUMIFS", "RRV", x -> sum.of(selected(x)));
    define(all, "AVERAGEIFS", "RRV", x -> Aggregates.average(selected(x)));
    define(all, "MINIFS", "RRV", x -> Aggregates.least(selected(x)));
    define(all, "MAXIFS", "RRV", x -> Aggregates.greatest(selected(x)));
    for (String name :
        "SUM AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP VAR VARP".split(" ")) {
      WorksheetFunction.Body body = all.get(name).body();
      define(
          all,
          "D" + name,
          "RVR",
          x -> body.apply(new ValueEval[] {records(x, name.startsWith("COUNT"))}));
    }
    define(
        all,
        "DGET",
        "RVR",
        x -> {
          ValueGrid found = records(x, false);
          ErrorResult.require(found.height() > 0, ErrorEval.VALUE_INVALID);
          return found.height() > 1 ? ErrorEval.NUM_ERROR : found.at(0, 0);
        });
  }

  private static List<Condition> conditions(ValueEval[] x, int first) throws ErrorResult {
    List<Condition> conditions = new ArrayList<>();
    for (int i = first; i < x.length; i += 2) {
      CellRange range = Conversions.range(x[i]);
      ErrorResult.require(range.hasShapeOf(Conversions.range(x[0])), ErrorEval.VALUE_INVALID);
      conditions.add(new Condition(range, Criteria.of(x[i + 1])));
    }
    return conditions;
  }

  private static boolean meets(List<Condition> conditions, int row, int column) {
    for (Condition condition : conditions) {
      if (!condition.test().test(condition.range().at(row, column))) {
        return false;
      }
    }
    return true;
  }

  private static ValueEval count(List<Condition> conditions) {
    int height = 0;
    int width = 0;
    boolean blanksCount = true;
    for (Condition condition : conditions) {
      height = Math.max(height, condition.range().usedHeight());
      width = Math.max(width, condition.range().usedWidth());
      blanksCount &= condition.test().test(BlankEval.instance);
    }
    long count = blanksCount ? conditions.get(0).range().size() - (long) height * width : 0;
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        count += meets(conditions, row, column) ? 1 : 0;
      }
    }
    return Conversions.of(count);
  }

  private static double[] selected(ValueEval[] x) throws ErrorResult {
    CellRange values = Conversions.range(x[0]);
    List<Condition> conditions = conditions(x, 1);
    DoubleStream.Builder numbers = DoubleStream.builder();
    int height = values.usedHeight();
    int width = values.usedWidth();
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        if (meets(conditions, row, column)
            && Conversions.unlessError(values.at(row, column)) instanceof NumberEval number) {
          numbers.add(number.getNumberValue());
        }
      }
    }
    return numbers.build().toArray();
  }

  /** The arguments of SUMIF as those of SUMIFS. The values take the shape of the tested range. */
  private static ValueEval[] withValuesFirst(ValueEval[] x) throws ErrorResult {
    CellRange tested = Conversions.range(x[0]);
    CellRange values = Conversions.isGiven(x, 2) ? Conversions.range(x[2]) : tested;
    return new ValueEval[] {values.part(0, 0, tested.height(), tested.width()), tested, x[1]};
  }

  /** One field of the records of a table that meet all criteria of any row of another. */
  private static ValueGrid records(ValueEval[] x, boolean counting) throws ErrorResult {
    ValueGrid table = Conversions.range(x[0]);
    ValueGrid criteria = Conversions.range(x[2]);
    ErrorResult.require(table.height() > 1, ErrorEval.VALUE_INVALID);
    int field = x[1] instanceof StringEval ? heading(table, x[1]) : Conversions.integer(x[1]) - 1;
    if (field < 0
        && x[1] instanceof StringEval text
        && !Double.isNaN(TypedNumbers.parse(text.getStringValue()))) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("selections.quotedField"));
    }
    boolean anyField = counting && x[1] instanceof MissingArgEval;
    ErrorResult.require(anyField || field >= 0 && field < table.width(), ErrorEval.VALUE_INVALID);
    List<List<Condition>> alternatives = new ArrayList<>();
    for (int row = 1; row < criteria.height(); row++) {
      List<Condition> conditions = new ArrayList<>();
      for (int column = 0; column < criteria.width(); column++) {
        ValueEval criterion = criteria.at(row, column);
        if (!Conversions.isEmpty(criterion)
            && !Conversions.same(criterion, StringEval.EMPTY_INSTANCE)) {
          int tested = heading(table, criteria.at(0, column));
          if (tested < 0) {
            throw new IllegalArgumentException(SpreadsheetMessages.get("selections.noHeading"));
          }
          conditions.add(
              new Condition(
                  table.part(0, tested, table.height(), 1), Criteria.ofDatabase(criterion)));
        }
      }
      alternatives.add(conditions);
    }
    int[] rows =
        IntStream.range(1, table.usedHeight())
            .filter(row -> alternatives.stream().anyMatch(conditions -> meets(conditions, row, 0)))
            .toArray();
    return ValueArray.of(
        rows.length, 1, (row, column) -> anyField ? NumberEval.ZERO : table.at(rows[row], field));
  }

  private static int heading(ValueGrid table, ValueEval name) {
    return IntStream.range(0, table.width())
        .filter(column -> ValueOrder.equal(table.at(0, column), name))
        .findFirst()
        .orElse(-1);
  }
}
