package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * Functions that must first pick the numbers out of their ranges. POI's own count a gap as zero or
 * pass over an error value, so they are given only what Excel would use.
 */
final class Selections {
  private Selections() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    WorksheetFunction.Body sumIfs = all.get("SUMIFS").body();
    WorksheetFunction.Body average = matching(sumIfs, Selections::mean);
    all.put("AVERAGEIFS", new WorksheetFunction("RRV", average));
    all.put(
        "AVERAGEIF",
        new WorksheetFunction(
            "RVR", (x, row, column) -> average.apply(withSumRangeFirst(x), row, column)));
    all.put(
        "MINIFS",
        new WorksheetFunction(
            "RRV", matching(sumIfs, x -> Values.of(Arrays.stream(x).min().orElse(0)))));
    all.put(
        "MAXIFS",
        new WorksheetFunction(
            "RRV", matching(sumIfs, x -> Values.of(Arrays.stream(x).max().orElse(0)))));

    for (String name :
        List.of(
            "SLOPE",
            "INTERCEPT",
            "FORECAST",
            "FORECAST.LINEAR",
            "CORREL",
            "PEARSON",
            "COVAR",
            "COVARIANCE.P",
            "COVARIANCE.S")) {
      WorksheetFunction function = all.get(name);
      all.put(
          name,
          new WorksheetFunction(
              function.kinds(),
              (x, row, column) -> function.body().apply(withCompletePairs(x), row, column)));
    }
    WorksheetFunction.Body correlation = all.get("CORREL").body();
    all.put(
        "RSQ",
        new WorksheetFunction(
            "A",
            (x, row, column) ->
                Values.of(Math.pow(Values.number(correlation.apply(x, row, column)), 2))));
  }

  private interface Statistic {
    ValueEval of(double[] numbers);
  }

  private static ValueEval mean(double[] numbers) {
    return numbers.length == 0
        ? ErrorEval.DIV_ZERO
        : Values.of(Arrays.stream(numbers).sum() / numbers.length);
  }

  /** Lets SUMIFS apply the criteria, and notes which cells it would have added. */
  private static WorksheetFunction.Body matching(
      WorksheetFunction.Body sumIfs, Statistic statistic) {
    return (x, row, column) -> {
      Witness witness = new Witness(area(x[0]));
      ValueEval[] arguments = x.clone();
      arguments[0] = witness;
      Values.unlessError(sumIfs.apply(arguments, row, column));
      return statistic.of(Values.numbers(witness.seen.toArray(ValueEval[]::new)));
    };
  }

  private static ValueEval[] withSumRangeFirst(ValueEval[] x) throws EvaluationException {
    AreaEval tested = area(x[0]);
    AreaEval averaged = x.length > 2 && !Values.isEmpty(x[2]) ? area(x[2]) : tested;
    return new ValueEval[] {
      averaged.offset(0, tested.getHeight() - 1, 0, tested.getWidth() - 1), tested, x[1]
    };
  }

  /** The arguments, with the last two reduced to the places at which both hold a number. */
  private static ValueEval[] withCompletePairs(ValueEval[] x) throws EvaluationException {
    AreaEval first = area(x[x.length - 2]);
    AreaEval second = area(x[x.length - 1]);
    int size = first.getHeight() * first.getWidth();
    if (size != second.getHeight() * second.getWidth()) {
      throw new EvaluationException(ErrorEval.NA);
    }
    List<ValueEval> firsts = new ArrayList<>();
    List<ValueEval> seconds = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ValueEval a =
          Values.unlessError(first.getRelativeValue(i / first.getWidth(), i % first.getWidth()));
      ValueEval b =
          Values.unlessError(second.getRelativeValue(i / second.getWidth(), i % second.getWidth()));
      if (a instanceof NumberEval && b instanceof NumberEval) {
        firsts.add(a);
        seconds.add(b);
      }
    }
    if (firsts.isEmpty()) {
      throw new EvaluationException(ErrorEval.DIV_ZERO);
    }
    ValueEval[] arguments = x.clone();
    arguments[x.length - 2] =
        new CacheAreaEval(0, 0, firsts.size() - 1, 0, firsts.toArray(ValueEval[]::new));
    arguments[x.length - 1] =
        new CacheAreaEval(0, 0, seconds.size() - 1, 0, seconds.toArray(ValueEval[]::new));
    return arguments;
  }

  private static AreaEval area(ValueEval value) throws EvaluationException {
    if (Values.unlessError(value) instanceof AreaEval area) {
      return area;
    }
    throw EvaluationException.invalidValue();
  }

  /** Stands in for a range, and keeps the numbers and errors that are read from it. */
  private static final class Witness extends AreaEvalBase {
    private final AreaEval range;
    private final List<ValueEval> seen = new ArrayList<>();

    Witness(AreaEval range) {
      super(0, 0, range.getHeight() - 1, range.getWidth() - 1);
      this.range = range;
    }

    @Override
    public ValueEval getRelativeValue(int row, int column) {
      ValueEval value = range.getRelativeValue(row, column);
      if (value instanceof NumberEval || value instanceof ErrorEval) {
        seen.add(value);
      }
      return BlankEval.instance;
    }

    @Override
    public ValueEval getRelativeValue(int sheet, int row, int column) {
      return getRelativeValue(row, column);
    }

    @Override
    public AreaEval offset(int top, int bottom, int left, int right) {
      throw new UnsupportedOperationException();
    }

    @Override
    public TwoDEval getRow(int row) {
      throw new UnsupportedOperationException();
    }

    @Override
    public TwoDEval getColumn(int column) {
      throw new UnsupportedOperationException();
    }
  }
}
