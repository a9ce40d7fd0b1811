package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.functions.Values;

/**
 * The values of a book's cells under changing inputs, for one thread.
 *
 * <p>Each value remembers the inputs that went into it, and is calculated again only when one of
 * them has changed. That is exact for OFFSET and INDIRECT too. A formula calculates the cells that
 * it reads; when that nests too deeply, the formulas under way are put off until the deepest is
 * done, so that no length of chain overflows the stack.
 */
public final class Calculation {
  private static final int DEEPEST = 32;
  private static final int LISTED_IN_CIRCLE = 6;

  /** The seed's bit among the causes. Input i has the bit i + 1. */
  private static final int SEED = 0;

  private static final BitSet NO_CAUSES = new BitSet();

  private final Book book;
  private final List<Cell> inputs;
  private final @Nullable ValueEval[] values;
  private final BitSet[] causes;
  private final int[] errorOrigins;
  private final BitSet changed = new BitSet();
  private final BitSet read = new BitSet();

  /** The formulas calculated so far, each after those that it first needed. */
  private final List<Cell> order = new ArrayList<>();

  private final BitSet ordered = new BitSet();
  private final Deque<Cell> underWay = new ArrayDeque<>();
  private final boolean[] isUnderWay;
  private int seed = 1;
  private long count;

  /** Starts from the workbook as saved, with some cells as inputs. */
  public Calculation(Book book, List<Cell> inputs) {
    this.book = book;
    this.inputs = inputs;
    int size = book.cells().size();
    values = new @Nullable ValueEval[size];
    causes = new BitSet[size];
    errorOrigins = new int[size];
    isUnderWay = new boolean[size];
    Arrays.fill(causes, NO_CAUSES);
    Arrays.setAll(errorOrigins, id -> id);
    for (Cell cell : book.cells()) {
      values[cell.id()] = cell.isFormula() ? null : cell.saved();
    }
    for (int i = 0; i < inputs.size(); i++) {
      int id = inputs.get(i).id();
      values[id] = inputs.get(i).saved();
      causes[id] = new BitSet();
      causes[id].set(i + 1);
    }
  }

  /** Gives the input at an index a value. */
  public void set(int input, ValueEval value) {
    int id = inputs.get(input).id();
    ValueEval old = values[id];
    if (old == null || !Values.same(old, value)) {
      values[id] = value;
      changed.set(input + 1);
    }
  }

  /** Chooses the random numbers. */
  public void setSeed(int value) {
    if (seed != value) {
      seed = value;
      changed.set(SEED);
    }
  }

  /**
   * A cell's value.
   *
   * @throws Uncalculable if it has none
   */
  public ValueEval value(Cell cell) {
    if (!changed.isEmpty()) {
      refresh();
    }
    return demand(cell);
  }

  /** Whether a random number went into a cell's present value. */
  public boolean isRandom(Cell cell) {
    return causes[cell.id()].get(SEED);
  }

  /** The cell in which a cell's present error value arose. */
  public Cell errorOrigin(Cell cell) {
    return book.cells().get(errorOrigins[cell.id()]);
  }

  /** The formulas calculated so far, each after those that it first needed. */
  public List<Cell> calculated() {
    return List.copyOf(order);
  }

  /** Every cell that a formula has read so far. */
  public List<Cell> cellsRead() {
    return read.stream().mapToObj(book.cells()::get).toList();
  }

  /** How many times a formula has been calculated. */
  public long count() {
    return count;
  }

  /** Recalculates what the changes reach, in an order in which little has to be put off. */
  private void refresh() {
    List<Cell> stale = new ArrayList<>();
    for (Cell cell : order) {
      if (values[cell.id()] != null && causes[cell.id()].intersects(changed)) {
        values[cell.id()] = null;
        stale.add(cell);
      }
    }
    changed.clear();
    try {
      stale.forEach(this::demand);
    } catch (Uncalculable e) {
      // The cell may lie on a branch that is no longer taken. If not, it fails again on demand.
      return;
    }
  }

  private ValueEval demand(Cell cell) {
    ValueEval value = values[cell.id()];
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

  private void start(Cell cell) {
    if (isUnderWay[cell.id()]) {
      List<Cell> circle = underWay.stream().takeWhile(other -> other != cell).toList();
      String through =
          circle.stream()
              .limit(LISTED_IN_CIRCLE)
              .map(book::address)
              .collect(Collectors.joining(", "));
      throw new Uncalculable(
          cell,
          "is part of a circular reference" + (circle.isEmpty() ? "" : ", with " + through),
          "Break the circle: Shortlist does not calculate by iteration.");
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
  private final class Attempt implements CellSource {
    private final int depth;
    private BitSet gathered = NO_CAUSES;
    private boolean borrowed = true;
    private @Nullable Cell firstError;

    /** Kept because a function of POI's may swallow it, or wrap it. */
    private @Nullable RuntimeException escaping;

    Attempt(int depth) {
      this.depth = depth;
    }

    ValueEval finish(Cell cell) {
      ValueEval value;
      try {
        value = Interpreter.calculate(book, this, cell);
      } catch (Uncalculable e) {
        rethrowEscaping();
        throw e;
      }
      rethrowEscaping();
      int id = cell.id();
      Cell error = firstError;
      values[id] = value;
      causes[id] = gathered;
      errorOrigins[id] =
          error != null && values[error.id()] == value ? errorOrigins[error.id()] : id;
      if (!ordered.get(id)) {
        ordered.set(id);
        order.add(cell);
      }
      isUnderWay[underWay.pop().id()] = false;
      count++;
      return value;
    }

    @Override
    public ValueEval read(Cell cell) {
      ValueEval value = values[cell.id()];
      if (value == null) {
        value = calculateFirst(cell);
      }
      read.set(cell.id());
      gather(causes[cell.id()]);
      if (value instanceof ErrorEval && firstError == null) {
        firstError = cell;
      }
      return value;
    }

    @Override
    public int seed() {
      own().set(SEED);
      return seed;
    }

    private ValueEval calculateFirst(Cell cell) {
      rethrowEscaping();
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

    /** Shares a precedent's set of causes for as long as nothing has to be added to it. */
    private void gather(BitSet more) {
      if (gathered == NO_CAUSES) {
        gathered = more;
      } else if (more != NO_CAUSES && more != gathered) {
        own().or(more);
      }
    }

    private BitSet own() {
      if (borrowed) {
        BitSet copy = new BitSet(inputs.size() + 1);
        copy.or(gathered);
        gathered = copy;
        borrowed = false;
      }
      return gathered;
    }

    private void rethrowEscaping() {
      RuntimeException pending = escaping;
      if (pending != null) {
        throw pending;
      }
    }
  }
}
