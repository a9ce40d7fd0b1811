// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.ErrorResult;
import org.shortlist.connector.spreadsheet.internal.functions.ValueArray;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;
import org.shortlist.connector.spreadsheet.internal.functions.WorksheetFunction;

/**
 * Leads past the branches and the rows of tables that no input can switch on. A condition that read
 * no input and no random number reads the same cells at any levels, so its value is settled.
 */
public final class LiveBranches implements Precedents.Guide {
  /** The functions that pick cells out of one argument by the others, with its index. */
  private static final Map<String, Integer> PICKERS =
      Map.of(
          "INDEX", 0, "SUMIFS", 0, "VLOOKUP", 1, "HLOOKUP", 1, "LOOKUP", 2, "XLOOKUP", 2, "SUMIF",
          2);

  private final Book book;
  private final Calculation calculation;

  /** Takes a calculation whose inputs are the cells that may change. */
  public LiveBranches(Book book, Calculation calculation) {
    this.book = book;
    this.calculation = calculation;
  }

  @Override
  public Optional<List<Expression>> narrow(BookCell cell, Expression expression) {
    try {
      if (expression.computesReference()) {
        Probe probe = new Probe(cell);
        return Optional.of(probe.withReads(probe.settled(expression)));
      } else if (expression instanceof Expression.Call call) {
        if (call.function().body() instanceof WorksheetFunction.Chooser chooser) {
          return Optional.of(chosen(cell, call.parts(), chooser));
        } else if (call.name().equals("*")) {
          return switchedOff(cell, call.parts());
        } else if (PICKERS.getOrDefault(call.name(), Integer.MAX_VALUE) < call.parts().size()) {
          return picked(cell, call);
        }
      }
      return Optional.empty();
    } catch (Uncalculable | ErrorResult e) {
      return Optional.empty();
    }
  }

  private List<Expression> chosen(
      BookCell cell, List<Expression> parts, WorksheetFunction.Chooser chooser) throws ErrorResult {
    Probe probe = new Probe(cell);
    int branch = chooser.choose(parts.size(), index -> probe.single(parts.get(index)));
    List<Expression> live = probe.withReads(BlankEval.instance);
    if (branch < parts.size()) {
      live.add(parts.get(branch));
    }
    return live;
  }

  /** A switch may be a factor of 0, as in {@code on*draw+(1-on)*mean}. */
  private Optional<List<Expression>> switchedOff(BookCell cell, List<Expression> factors) {
    for (int i = 0; i < factors.size(); i++) {
      Expression factor = factors.get(i);
      Expression other = factors.get(1 - i);
      if (other.has(this::isRandom) && !factor.has(this::isRandom)) {
        Probe probe = new Probe(cell);
        if (probe.single(factor) instanceof NumericValueEval number
            && number.getNumberValue() == 0) {
          return Optional.of(probe.withReads(BlankEval.instance));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isRandom(Expression part) {
    BookCell cell =
        part instanceof Expression.Reference reference ? book.at(reference.area()) : null;
    return part instanceof Expression.Draw || cell != null && calculation.isRandom(cell);
  }

  private Optional<List<Expression>> picked(BookCell cell, Expression.Call call) {
    Probe probe = new Probe(cell);
    int index = PICKERS.get(call.name());
    if (!(probe.settled(call.parts().get(index)) instanceof Range table)) {
      return Optional.empty();
    }
    int down = call.name().equals("HLOOKUP") ? 1 : 0;
    int across = call.name().equals("VLOOKUP") ? 1 : 0;
    Area results = table.area().part(down, across, table.height() - down, table.width() - across);
    for (int i = 0; i < call.parts().size(); i++) {
      // What selects must not be among the results, which are free to change.
      if (i != index
          && probe.settled(call.parts().get(i)) instanceof Range range
          && range.area().overlaps(results)) {
        return Optional.empty();
      }
    }
    probe.free = results;
    return Optional.of(probe.withReads(probe.settled(call)));
  }

  /** Calculates parts of a formula, and gives up at the first thing that may change. */
  private final class Probe implements CellSource {
    private final BookCell cell;
    private final Set<BookCell> reads = new LinkedHashSet<>();
    private @Nullable Area free;

    Probe(BookCell cell) {
      this.cell = cell;
    }

    /** A part's value, which must not depend on whether an array formula lies around it. */
    ValueEval settled(Expression part) {
      ValueEval value = Interpreter.calculate(book, this, cell, part, true);
      if (!part.parts().isEmpty()) {
        ValueEval plain = Interpreter.calculate(book, this, cell, part, false);
        if (!Conversions.same(value, plain) && !value.equals(plain)) {
          throw unsettled();
        }
      }
      return value;
    }

    ValueEval single(Expression part) {
      ValueEval value = settled(part);
      if (value instanceof ValueGrid grid && grid.size() > 1) {
        throw unsettled();
      }
      return ValueArray.element(value, 0, 0);
    }

    /** References to the cells that were read, and to a result that is a range. */
    List<Expression> withReads(ValueEval result) {
      List<Expression> references = new ArrayList<>();
      reads.forEach(read -> references.add(new Expression.Reference(Area.of(read, read))));
      if (result instanceof Range range) {
        references.add(new Expression.Reference(range.area()));
      }
      return references;
    }

    @Override
    public ValueEval read(BookCell other) {
      reads.add(other);
      Area results = free;
      if (results != null && results.contains(other.sheet(), other.row(), other.column())) {
        return NumberEval.ZERO;
      }
      ValueEval value = calculation.value(other);
      if (!calculation.isFixed(other)) {
        throw unsettled();
      }
      return value;
    }

    @Override
    public ValueEval readEmpty(int sheet, int row, int column) {
      if (calculation.maySpillTo(sheet, row, column)) {
        throw unsettled();
      }
      return BlankEval.instance;
    }

    @Override
    public int seed() {
      throw unsettled();
    }

    private Uncalculable unsettled() {
      return new Uncalculable(cell, "may change", "");
    }
  }
}
