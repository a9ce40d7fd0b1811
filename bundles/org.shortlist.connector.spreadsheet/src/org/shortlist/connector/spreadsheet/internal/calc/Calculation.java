// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;

/**
 * The values of a book's cells under changing inputs, for one thread.
 *
 * <p>Only what is not among the {@link KnownValues} is calculated. A formula calculates the cells
 * that it reads; when that nests too deeply, the formulas under way are put off until the deepest
 * is done, so that no length of chain overflows the stack.
 */
public final class Calculation {
  private static final int DEEPEST = 32;

  private final Book book;
  private final List<List<BookCell>> inputs;
  private final Spills spills;
  private final Circles circles;
  private final Map<BookCell, Uncalculable> kept = new LinkedHashMap<>();
  private final KnownValues known;
  private final BitSet read = new BitSet();
  private final Deque<BookCell> underWay = new ArrayDeque<>();
  private final boolean[] isUnderWay;
  private int seed = 1;
  private long count;

  /** Starts from the workbook as saved, with some cells as inputs. */
  public static Calculation of(Book book, List<BookCell> inputs) {
    return new Calculation(book, inputs.stream().map(List::of).toList());
  }

  /** The same with inputs of several cells each, which change together. */
  public static Calculation ofGroups(Book book, List<List<BookCell>> inputs) {
    return new Calculation(book, inputs);
  }

  private Calculation(Book book, List<List<BookCell>> inputs) {
    this.book = book;
    this.inputs = inputs;
    spills = new Spills(book);
    circles = new Circles(book);
    known = new KnownValues(book, inputs);
    isUnderWay = new boolean[book.cells().size()];
  }

  /** Gives a value to one of the cells of the input at an index. */
  public void set(int input, int member, ValueEval value) {
    known.set(input, inputs.get(input).get(member), value);
  }

  /** Chooses the random numbers. */
  public void setSeed(int value) {
    if (seed != value) {
      seed = value;
      known.change(Causes.SEED);
    }
  }

  /**
   * A cell's value.
   *
   * @throws Uncalculable if it has none
   */
  public ValueEval value(BookCell cell) {
    if (known.hasChanges()) {
      refresh();
    }
    while (true) {
      try {
        ValueEval value = settle(cell);
        if (!spillsOvertook()) {
          return value;
        }
      } catch (Uncalculable e) {
        if (!spillsOvertook()) {
          throw e;
        }
      }
      known.forgetAll();
    }
  }

  /** Whether a cell's present value is the same at any levels and under any seed. */
  public boolean isFixed(BookCell cell) {
    return known.causes(cell).isEmpty();
  }

  /** Whether a cell's present value rests on the iteration of a circular reference. */
  public boolean isIterated(BookCell cell) {
    return known.causes(cell).get(Causes.CIRCLE);
  }

  /** Why each formula that stands at its saved value could not be calculated. */
  public List<Uncalculable> keptAsSaved() {
    return List.copyOf(kept.values());
  }

  boolean maySpillTo(int sheet, int row, int column) {
    return spills.mayReach(sheet, row, column);
  }

  /** Whether a random number went into a cell's present value. */
  public boolean isRandom(BookCell cell) {
    return known.causes(cell).get(Causes.SEED);
  }

  /** The cell in which a cell's present error value arose. */
  public BookCell errorOrigin(BookCell cell) {
    return known.errorOrigin(cell);
  }

  /** The formulas calculated so far, each after those that it first needed. */
  public List<BookCell> calculated() {
    return known.calculated();
  }

  /** Every cell that a formula has read so far. */
  public List<BookCell> cellsRead() {
    return read.stream().mapToObj(book.cells()::get).toList();
  }

  /** How many times a formula has been calculated. */
  public long count() {
    return count;
  }

  /** Recalculates what the changes reach, in an order in which little has to be put off. */
  private void refresh() {

    circles.reset();
    List<BookCell> stale = known.forgetStale();
    try {
      for (BookCell cell : stale) {
        // A circle is entered from the output, so that its rounds are the same in every run.
        if (!isIterated(cell)) {
          settle(cell);
        }
      }
    } catch (Uncalculable e) {
      // The cell may lie on a branch that is no longer taken. If not, it fails again on demand.
      return;
    }
  }

  /** Calculates the arrays that might spill into cells that were read as empty. */
  private boolean spillsOvertook() {
    for (BookCell whole : spills.watched()) {
      try {
        settle(whole);
      } catch (Uncalculable e) {
        // It has no size. Whatever reads one of its saved cells fails on it.
        continue;
      }
    }
    return spills.wasOvertaken();
  }

  /** Calculates a cell, in as many rounds as its circular references take. */
  private ValueEval settle(BookCell cell) {
    for (int round = 1; ; round++) {
      try {
        ValueEval value = demand(cell);
        if (!circles.isOpen() || circles.close(round, this::demand)) {
          return value;
        }
      } catch (Uncalculable e) {
        if (book.iteration().on()) {
          circles.reset();

          known.forgetStale();
        }
        throw e;
      }

      known.forgetStale();
    }
  }

  private ValueEval demand(BookCell cell) {
    ValueEval value = known.of(cell);
    if (value != null) {
      return value;
    }
    start(cell);
    try {
      while (true) {
        try {
          value = new Attempt(0).finish(underWay.element());
          if (underWay.isEmpty()) {
            return value;
          }
        } catch (PutOff e) {
          continue;
        }
      }
    } finally {
      while (!underWay.isEmpty()) {
        isUnderWay[underWay.pop().id()] = false;
      }
    }
  }

  private void start(BookCell cell) {
    if (isUnderWay[cell.id()]) {
      throw Circles.refusal(
          book, cell, underWay.stream().takeWhile(other -> other != cell).toList());
    }
    isUnderWay[cell.id()] = true;
    underWay.push(cell);
  }

  /** Unwinds the formulas under way, which stay listed to be tried again. */
  private static final class PutOff extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PutOff() {
      super(null, null, false, false);
    }
  }

  /** One try at one formula. */
  private final class Attempt extends Causes implements CellSource {
    private final int depth;

    private @Nullable BookCell firstError;

    /** Kept because the interpreter reports any exception as a fault of its own formula. */
    private @Nullable RuntimeException escaping;

    Attempt(int depth) {
      this.depth = depth;
    }

    ValueEval finish(BookCell cell) {
      ValueEval value;
      try {
        value = Interpreter.calculate(book, this, cell);
      } catch (Uncalculable e) {
        rethrowEscaping();
        value = savedInstead(cell, e);
      }
      if (!(value instanceof NumberEval) && value instanceof ValueGrid array) {
        spills.place(cell, array);
      }
      known.keep(cell, value, gathered(), firstError);
      isUnderWay[underWay.pop().id()] = false;
      count++;
      return value;
    }

    /** A formula that cannot be calculated has its saved value if nothing in it can change. */
    private ValueEval savedInstead(BookCell cell, Uncalculable refusal) {
      Optional<ValueEval> saved = book.savedResult(cell);
      if (saved.isEmpty() || !refusal.allowsSavedValueOf(cell)) {
        throw refusal;
      }
      cell.expression()
          .walk(
              part -> {
                if (part instanceof Expression.Reference reference) {
                  book.forEach(reference.area(), this::read);
                }
              });
      if (!gathered().isEmpty()) {
        throw refusal;
      }
      kept.put(cell, refusal);
      return saved.get();
    }

    @Override
    public ValueEval readEmpty(int sheet, int row, int column) {
      return spills.at(sheet, row, column, this);
    }

    @Override
    public int spillReach() {
      return spills.reach();
    }

    @Override
    public ValueEval read(BookCell cell) {
      ValueEval value = known.of(cell);
      if (value == null) {
        value = calculateFirst(cell);
      }
      read.set(cell.id());
      gather(known.causes(cell));
      if (value instanceof ErrorEval && firstError == null) {
        firstError = cell;
      }
      return value;
    }

    @Override
    public int seed() {
      gather(Causes.SEED);
      return seed;
    }

    private ValueEval calculateFirst(BookCell cell) {
      if (isUnderWay[cell.id()] && book.iteration().on()) {
        gather(Causes.CIRCLE);
        return circles.assume(cell);
      }
      try {
        start(cell);
        if (depth == DEEPEST) {
          throw new PutOff();
        }
        return new Attempt(depth + 1).finish(cell);
      } catch (PutOff | Uncalculable e) {
        escaping = e;
        throw e;
      }
    }

    private void rethrowEscaping() {
      RuntimeException pending = escaping;
      if (pending != null) {
        throw pending;
      }
    }
  }
}
