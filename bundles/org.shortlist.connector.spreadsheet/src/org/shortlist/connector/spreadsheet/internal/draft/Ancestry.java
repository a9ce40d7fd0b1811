// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;

/** For every formula, roughly how many inputs it rests on, and whether Excel alone can give it. */
final class Ancestry {
  /** Inputs are counted as bits, which in a large workbook several share. */
  private static final int BITS = 2048;

  /** In a row of more numbers than this, they count as one input. */
  private static final int LONGEST_ROW = 4;

  /** A longer column holds records or pasted trials, however wide its table, and is one input. */
  private static final int LONGEST_LIST = 100;

  /** Keeps the bits of the rows of one sheet apart from those of the next. */
  private static final int SHEET_STRIDE = 397;

  private final Book book;
  private final Labels labels;
  private final Map<Object, Node> nodes = new HashMap<>();
  private final Map<BookCell, Integer> bits = new HashMap<>();
  private final Map<BookCell, List<BookCell>> indirect = new HashMap<>();

  /** A cell or a range. */
  private static final class Node {
    private final BitSet inputs = new BitSet();
    private final Deque<Object> unvisited = new ArrayDeque<>();
    private int depth;
    private boolean needsExcel;

    void add(Node precedent) {
      inputs.or(precedent.inputs);
      depth = Math.max(depth, precedent.depth + 1);
      needsExcel |= precedent.needsExcel;
    }
  }

  Ancestry(Book book, Labels labels) {
    this.labels = labels;
    this.book = book;
  }

  int inputs(BookCell cell) {
    return node(cell).inputs.cardinality();
  }

  /** The length of the longest chain of formulas that leads to a cell. */
  int depth(BookCell cell) {
    return node(cell).depth;
  }

  /** Whether it rests on a macro or a data table. */
  boolean needsExcel(BookCell cell) {
    return node(cell).needsExcel;
  }

  /** The cells that a formula reaches through INDIRECT with the saved values. */
  List<BookCell> readIndirectly(BookCell formula) {
    return formula.expression().has(Expression.Indirect.class::isInstance)
        ? indirect.computeIfAbsent(
            formula,
            cell -> {
              SavedSource source = new SavedSource();
              source.number(book, cell);
              return source.cellsRead();
            })
        : List.of();
  }

  private Node node(BookCell cell) {
    Deque<Node> path = new ArrayDeque<>(List.of(nodes.computeIfAbsent(cell, this::open)));
    while (true) {
      Node top = path.element();
      if (top.unvisited.isEmpty()) {
        path.pop();
        if (path.isEmpty()) {
          return top;
        }
        path.element().add(top);
        continue;
      }
      Object next = top.unvisited.pop();
      if (next instanceof BookCell constant && !constant.isFormula()) {
        if (constant.isNumber()) {
          top.inputs.set(bits.computeIfAbsent(constant, this::bit));
        }
      } else if (nodes.containsKey(next)) {
        top.add(nodes.get(next));
      } else {
        path.push(nodes.computeIfAbsent(next, this::open));
      }
    }
  }

  private Node open(Object place) {
    Node node = new Node();
    if (place instanceof Area area) {
      book.forEach(area, node.unvisited::add);
    } else if (place instanceof BookCell cell) {
      node.unvisited.addAll(readIndirectly(cell));
      cell.expression()
          .walk(
              part -> {
                if (part instanceof Expression.Reference reference && reference.area().isCell()) {
                  book.forEach(reference.area(), node.unvisited::add);
                } else if (part instanceof Expression.Reference reference) {
                  node.unvisited.add(reference.area());
                } else if (part instanceof Expression.Element element) {
                  node.unvisited.add(element.whole());
                }
                node.needsExcel |=
                    part instanceof Expression.Unsupported refusal && !refusal.selfContained();
              });
    }
    return node;
  }

  private int bit(BookCell cell) {
    int place = cell.id();
    boolean data = isInLine(cell, 1, LONGEST_LIST);
    if (!data && isInLine(cell, 0, LONGEST_ROW)) {
      place = cell.sheet() * SHEET_STRIDE + cell.row();
    } else if (data
        || isInLine(cell, 1, LONGEST_ROW * LONGEST_ROW) && !labels.hasTextAtLeft(cell)) {
      place = cell.sheet() * SHEET_STRIDE - cell.column() - 1;
    }
    return Math.floorMod(place, BITS);
  }

  private boolean isInLine(BookCell cell, int down, int length) {
    int count = 0;
    for (int way : new int[] {-1, 1}) {
      for (int step = way; count < length; step += way) {
        BookCell next =
            book.at(cell.sheet(), cell.row() + down * step, cell.column() + (1 - down) * step);
        if (next == null || !next.isNumber()) {
          break;
        }
        count++;
      }
    }
    return count >= length;
  }
}
