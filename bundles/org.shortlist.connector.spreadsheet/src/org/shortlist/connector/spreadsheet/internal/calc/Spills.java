// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.book.Spill;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.ValueGrid;

/**
 * Follows the dynamic arrays of one calculation as they outgrow their saved size.
 *
 * <p>An empty cell cannot wait for every array that might spill into it, since many of those depend
 * on its reader. So it counts as empty beyond the cells that an array has reached so far, and the
 * array is only watched. If a watched array then reaches further, the calculation starts afresh.
 */
final class Spills {
  /** The functions of dynamic arrays whose size a level can change. */
  private static final Pattern SIZING =
      Pattern.compile(
          "SEQUENCE|RANDARRAY|MAKEARRAY|FILTER|UNIQUE|TAKE|DROP|EXPAND|TO(COL|ROW)|WRAP(COL|ROW)S|REDUCE");

  private final Book book;
  private final Map<BookCell, Spill> byWhole = new HashMap<>();
  private final Map<Integer, List<Spill>> bySheet = new HashMap<>();
  private final Map<BookCell, Area> grown = new HashMap<>();
  private final BitSet watched = new BitSet();
  private int reach;
  private boolean overtaken;

  Spills(Book book) {
    this.book = book;
    for (Spill spill : book.spills()) {
      byWhole.put(spill.whole(), spill);
      if (!spill.room().equals(spill.saved())) {
        bySheet.computeIfAbsent(spill.whole().sheet(), sheet -> new ArrayList<>()).add(spill);
      }
    }
  }

  /** An element of an array that spills. Beyond it the cells are empty. */
  static ValueEval element(ValueEval whole, int row, int column) {
    if (whole instanceof ValueGrid array) {
      return row < array.height() && column < array.width()
          ? array.at(row, column)
          : BlankEval.instance;
    }
    return row + column == 0 ? whole : BlankEval.instance;
  }

  /** All that the formula in a cell spills. */
  static ValueEval of(ValueEval anchor) {
    if (!(anchor instanceof Range range)) {
      return anchor instanceof ErrorEval ? anchor : ErrorEval.REF_INVALID;
    }
    Book book = range.book();
    CellSource source = range.source();
    BookCell first = book.at(range.area());
    if (first == null || !first.isFormula()) {
      return ErrorEval.REF_INVALID;
    }
    // A script may store a dynamic array as a plain formula or a fixed array. Neither is cut short.
    if (!(first.expression() instanceof Expression.Element element)) {
      source.read(first);
      return Interpreter.calculate(book, source, first, first.expression(), true)
                  instanceof ValueGrid array
              && array.size() > 1
          ? array
          : range;
    }
    if (element.row() + element.column() > 0) {
      return ErrorEval.REF_INVALID;
    }
    if (!element.spills() && !element.whole().expression().has(Spills::setsSize)) {
      return range.part(
          0, 0, extent(book, element.whole(), 1, 0), extent(book, element.whole(), 0, 1));
    }
    if (source.read(element.whole()) instanceof ValueGrid array) {
      BookCell last =
          book.at(
              first.sheet(), first.row() + array.height() - 1, first.column() + array.width() - 1);
      return element.spills() || isPartOf(element.whole(), last)
          ? range.part(0, 0, array.height(), array.width())
          : array;
    }
    return range;
  }

  private static boolean setsSize(Expression part) {
    return part instanceof Expression.Spilled
        || part instanceof Expression.Call call && SIZING.matcher(call.name()).matches();
  }

  /** How many cells an array formula was entered in, in one direction. */
  private static int extent(Book book, BookCell whole, int down, int across) {
    int count = 1;
    while (isPartOf(
        whole,
        book.at(whole.sheet(), whole.row() + count * down, whole.column() + count * across))) {
      count++;
    }
    return count;
  }

  private static boolean isPartOf(BookCell whole, @Nullable BookCell cell) {
    return cell != null
        && cell.formula() instanceof Expression.Element element
        && element.whole() == whole;
  }

  /** The value at a place that was saved empty. */
  ValueEval at(int sheet, int row, int column, CellSource source) {
    if (bySheet.isEmpty()) {
      return BlankEval.instance;
    }
    for (Spill spill : bySheet.getOrDefault(sheet, List.of())) {
      if (spill.room().contains(sheet, row, column)) {
        BookCell whole = spill.whole();
        watched.set(whole.id());
        if (grown.getOrDefault(whole, spill.saved()).contains(sheet, row, column)) {
          ValueEval value = element(source.read(whole), row - whole.row(), column - whole.column());
          if (!Conversions.isEmpty(value)) {
            return value;
          }
        }
      }
    }
    return BlankEval.instance;
  }

  /** Whether a place lies in the room of any array. */
  boolean mayReach(int sheet, int row, int column) {
    return !bySheet.isEmpty()
        && bySheet.getOrDefault(sheet, List.of()).stream()
            .anyMatch(spill -> spill.room().contains(sheet, row, column));
  }

  /**
   * Takes note of the array that an unseen cell has given.
   *
   * @throws Uncalculable if other cells are in its way
   */
  void place(BookCell whole, ValueGrid array) {
    if (!byWhole.containsKey(whole)) {
      return;
    }
    Area saved = byWhole.get(whole).saved();
    Area needed = saved.part(0, 0, array.height(), array.width());
    if (needed.bottom() <= saved.bottom() && needed.right() <= saved.right()) {
      return;
    }
    book.forEach(
        needed,
        other -> {
          if (!saved.contains(other.sheet(), other.row(), other.column())) {
            throw new Uncalculable(
                whole,
                SpreadsheetMessages.get("spills.blocked", book.address(other)),
                SpreadsheetMessages.get("spills.blocked.remedy"));
          }
        });
    Area before = grown.getOrDefault(whole, saved);
    Area after =
        saved.part(
            0,
            0,
            Math.max(before.height(), array.height()),
            Math.max(before.width(), array.width()));
    if (!after.equals(before)) {
      grown.put(whole, after);
      reach = Math.max(reach, Math.max(after.bottom(), after.right()) + 1);
      overtaken |= watched.get(whole.id());
    }
  }

  /** The unseen cells of the arrays that might spill into an empty cell that was read. */
  List<BookCell> watched() {
    return watched.isEmpty() ? List.of() : watched.stream().mapToObj(book.cells()::get).toList();
  }

  /** Whether a watched array has reached further since this was last asked. */
  boolean wasOvertaken() {
    boolean was = overtaken;
    overtaken = false;
    return was;
  }

  int reach() {
    return reach;
  }
}
