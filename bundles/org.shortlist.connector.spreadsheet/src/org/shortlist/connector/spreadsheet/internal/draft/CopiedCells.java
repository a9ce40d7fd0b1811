// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;

/** Finds the formulas that only repeat another cell, or that were filled in from a neighbour. */
final class CopiedCells {
  private final Book book;
  private final Map<BookCell, BookCell> originals = new HashMap<>();

  CopiedCells(Book book) {
    this.book = book;
  }

  /** The cell that a formula such as {@code =B4} shows, if it does nothing else. */
  @Nullable
  BookCell source(BookCell cell) {
    if (cell.expression() instanceof Expression.Element element
        && cell.written() instanceof Expression.AsArray array
        && array.parts().get(0) instanceof Expression.Reference reference) {
      return book.at(reference.area().part(element.row(), element.column(), 1, 1));
    }
    return cell.expression() instanceof Expression.Reference reference && reference.area().isCell()
        ? book.at(reference.area())
        : null;
  }

  /** The cell at the start of a chain of copies. */
  BookCell original(BookCell cell) {
    Set<BookCell> chain = new HashSet<>();
    BookCell last = cell;
    for (BookCell next = cell;
        next != null && chain.add(next);
        next = originals.containsKey(next) ? null : source(next)) {
      last = originals.getOrDefault(next, next);
    }
    for (BookCell copy : chain) {
      originals.put(copy, last);
    }
    return last;
  }

  /** How many cells in turn above (-1) or below (1) have a cell's formula, up to a limit. */
  int filled(BookCell cell, int way, int most) {
    for (int count = 0; count < most; count++) {
      int down = way * (count + 1);
      BookCell other = book.at(cell.sheet(), cell.row() + down, cell.column());
      if (other == null
          || !other.isFormula()
          || !isMoved(cell.expression(), other.expression(), down)) {
        return count;
      }
    }
    return most;
  }

  private static boolean isMoved(Expression from, Expression to, int down) {
    if (from instanceof Expression.Reference first && to instanceof Expression.Reference second) {
      int moved = second.area().bottom() - first.area().bottom();
      return first.area().left() == second.area().left() && (moved == 0 || moved == down);
    } else if (from instanceof Expression.Element first
        && to instanceof Expression.Element second) {
      return first.whole() == second.whole()
          || isMoved(first.whole().expression(), second.whole().expression(), down);
    } else if (from instanceof Expression.Call first
        && to instanceof Expression.Call second
        && !first.name().equals(second.name())) {
      return false;
    }
    return from.getClass() == to.getClass()
        && from.parts().size() == to.parts().size()
        && IntStream.range(0, from.parts().size())
            .allMatch(i -> isMoved(from.parts().get(i), to.parts().get(i), down));
  }
}
