package org.shortlist.connector.spreadsheet.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.StringEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;

/** Guesses which formulas of a workbook are its results. */
final class LikelyOutputs {
  private static final int MOST_WEIGHED = 200;
  private static final int MOST_OFFERED = 50;
  private static final int SHORTEST_SERIES = 10;

  private LikelyOutputs() {}

  /**
   * Formulas that have a name, end a series or are unused: the named first, then those that rest on
   * most cells.
   */
  static List<Cell> of(Book book, Labels labels) {
    BitSet used = new BitSet();
    Set<Area> areas = new HashSet<>();
    for (Cell cell : book.cells()) {
      cell.expression()
          .walk(
              part -> {
                if (part instanceof Expression.Reference reference && areas.add(reference.area())) {
                  book.forEach(reference.area(), precedent -> used.set(precedent.id()));
                } else if (part instanceof Expression.Element element) {
                  used.set(element.whole().id());
                }
              });
    }
    Comparator<Cell> namedFirst = Comparator.comparing(cell -> labels.definedName(cell).isEmpty());
    List<Cell> candidates =
        book.cells().stream()
            .filter(book::isOnSheet)
            .filter(cell -> cell.isFormula() && !(cell.saved() instanceof StringEval))
            .filter(
                cell ->
                    !used.get(cell.id())
                        || !labels.definedName(cell).isEmpty()
                        || endsSeries(book, cell))
            .sorted(
                namedFirst
                    .thenComparing(cell -> !hasOwnLabel(book, cell))
                    .thenComparing(cell -> -cell.id()))
            .limit(MOST_WEIGHED)
            .toList();
    Map<Cell, Integer> weights = new HashMap<>();
    candidates.forEach(
        cell ->
            weights.put(
                cell,
                new Precedents(book, List.of(cell), Set.of(), Precedents.Guide.ALL)
                    .cells()
                    .size()));
    return candidates.stream()
        .sorted(namedFirst.thenComparing(cell -> -weights.get(cell)))
        .limit(MOST_OFFERED)
        .toList();
  }

  /** Whether a formula is the last of a long column of them, as a model's final state is. */
  private static boolean endsSeries(Book book, Cell cell) {
    for (int row = cell.row() - SHORTEST_SERIES; row < cell.row(); row++) {
      Cell above = row < 0 ? null : book.at(cell.sheet(), row, cell.column());
      if (above == null || !above.isFormula()) {
        return false;
      }
    }
    return book.at(cell.sheet(), cell.row() + 1, cell.column()) == null;
  }

  private static boolean hasOwnLabel(Book book, Cell cell) {
    Cell left = book.at(cell.sheet(), cell.row(), cell.column() - 1);
    return left != null && left.saved() instanceof StringEval;
  }
}
