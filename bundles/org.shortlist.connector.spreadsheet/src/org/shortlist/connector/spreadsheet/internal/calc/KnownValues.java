// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;

/**
 * The values that a book's cells are known to have. Each remembers the inputs that went into it,
 * and is forgotten only when one of them has changed. That is exact for OFFSET and INDIRECT too.
 */
final class KnownValues {
  private final Book book;
  private final @Nullable ValueEval[] values;
  private final BitSet[] causes;
  private final int[] errorOrigins;
  private final BitSet changed = new BitSet();

  /** The formulas calculated so far, each after those that it first needed. */
  private final List<BookCell> order = new ArrayList<>();

  private final BitSet ordered = new BitSet();

  /** Knows the constants, and the cells of each input at their saved values. */
  KnownValues(Book book, List<List<BookCell>> inputs) {
    this.book = book;
    int size = book.cells().size();
    values = new @Nullable ValueEval[size];
    causes = new BitSet[size];
    errorOrigins = new int[size];
    Arrays.fill(causes, Causes.NONE);
    Arrays.setAll(errorOrigins, id -> id);
    for (BookCell cell : book.cells()) {
      values[cell.id()] = cell.isFormula() ? null : cell.saved();
    }
    for (int i = 0; i < inputs.size(); i++) {
      BitSet own = new BitSet();
      own.set(Causes.FIRST_INPUT + i);
      for (BookCell cell : inputs.get(i)) {
        values[cell.id()] = cell.saved();
        causes[cell.id()] = own;
      }
    }
  }

  @Nullable
  ValueEval of(BookCell cell) {
    return values[cell.id()];
  }

  /** What went into a cell's last value, as the bits of {@link Causes}. */
  BitSet causes(BookCell cell) {
    return causes[cell.id()];
  }

  BookCell errorOrigin(BookCell cell) {
    return book.cells().get(errorOrigins[cell.id()]);
  }

  List<BookCell> calculated() {
    return List.copyOf(order);
  }

  /** Gives a value to a cell of the input at an index. */
  void set(int input, BookCell cell, ValueEval value) {
    ValueEval old = values[cell.id()];
    if (old == null || !Conversions.same(old, value)) {
      values[cell.id()] = value;
      change(Causes.FIRST_INPUT + input);
    }
  }

  /** Keeps a formula's value, with what went into it and the first error value that it read. */
  void keep(BookCell cell, ValueEval value, BitSet gathered, @Nullable BookCell firstError) {
    int id = cell.id();
    values[id] = value;
    causes[id] = gathered;
    errorOrigins[id] =
        firstError != null && values[firstError.id()] == value ? errorOrigins[firstError.id()] : id;
    if (!ordered.get(id)) {
      ordered.set(id);
      order.add(cell);
    }
  }

  void change(int cause) {
    changed.set(cause);
  }

  boolean hasChanges() {
    return !changed.isEmpty();
  }

  /** Forgets the formulas that the changes or a circle reach, and gives them in their order. */
  List<BookCell> forgetStale() {
    change(Causes.CIRCLE);
    List<BookCell> stale = new ArrayList<>();
    for (BookCell cell : order) {
      if (values[cell.id()] != null && causes[cell.id()].intersects(changed)) {
        values[cell.id()] = null;
        stale.add(cell);
      }
    }
    changed.clear();
    return stale;
  }

  void forgetAll() {
    order.forEach(formula -> values[formula.id()] = null);
  }
}
