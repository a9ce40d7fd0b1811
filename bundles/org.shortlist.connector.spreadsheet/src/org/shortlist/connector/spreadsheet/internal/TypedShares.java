// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.engine.Fault;

/** Finds factors that are shares of a whole, which no longer add up once each is varied alone. */
final class TypedShares {
  /** Shares that were rounded to four places may miss their whole by this part of it. */
  private static final double ROUNDING = 5e-4;

  private static final double ALL_IN_PERCENT = 100;
  private static final int MOST_SHARES = 100;
  private static final int MOST_LISTED = 5;

  /** Two whole numbers add up to 100 by chance too often. */
  private static final int FEWEST_PERCENTAGES = 3;

  private static final int MOST_AMONG_OTHERS = 3;

  private TypedShares() {}

  /** A warning, if some of the inputs lie side by side and add up to 1 or to 100. */
  static Optional<Fault> warning(Book book, List<InputCells> inputs) {
    Set<BookCell> varied =
        InputCells.all(inputs.stream().filter(input -> !input.scaled()).toList());
    List<BookCell> ordered = varied.stream().sorted(Comparator.comparing(BookCell::id)).toList();
    List<String> groups = new ArrayList<>();
    for (int down = 0; down < 2; down++) {
      Set<BookCell> taken = new HashSet<>();
      for (BookCell first : ordered) {
        List<BookCell> shares = taken.contains(first) ? List.of() : sharesFrom(book, first, down);
        if (shares.stream().filter(varied::contains).count() > 1) {
          taken.addAll(shares);
          groups.add(book.address(Area.of(first, shares.get(shares.size() - 1))));
        }
      }
    }
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.inFile(
                book.file(),
                0,
                groups.size() > MOST_LISTED
                    ? SpreadsheetMessages.get(
                        "typedShares.sharesAndMore",
                        String.join(", ", groups.subList(0, Math.min(groups.size(), MOST_LISTED))),
                        groups.size() - MOST_LISTED)
                    : SpreadsheetMessages.get(
                        "typedShares.shares",
                        String.join(", ", groups.subList(0, Math.min(groups.size(), MOST_LISTED)))),
                SpreadsheetMessages.get("typedShares.sharesAndMore.remedy"))
            .asWarning());
  }

  /** The typed numbers from a cell on, across (0) or down (1), that make a whole; or none. */
  private static List<BookCell> sharesFrom(Book book, BookCell first, int down) {
    double whole = first.number() < 1 ? 1 : ALL_IN_PERCENT;
    List<BookCell> shares = new ArrayList<>();
    double sum = 0;
    for (int step = 0; step < MOST_SHARES && sum < whole * (1 - ROUNDING); step++) {
      BookCell next =
          book.at(first.sheet(), first.row() + down * step, first.column() + (1 - down) * step);
      if (next == null
          || !next.isNumber()
          || next.number() < 0
          || next.look().percent() != first.look().percent()) {
        return List.of();
      }
      shares.add(next);
      sum += next.number();
    }
    // Among many numbers, some run adds up by chance. So a long one must be all that there are.
    boolean alone = !isTyped(book, first, down, -1) && !isTyped(book, first, down, shares.size());
    boolean plain =
        whole == 1
            ? alone || shares.size() <= MOST_AMONG_OTHERS
            : alone && shares.size() >= FEWEST_PERCENTAGES;
    return plain && Math.abs(sum / whole - 1) <= ROUNDING ? shares : List.of();
  }

  /** Whether a number lies some steps from a cell, other than a 0 or the whole itself. */
  private static boolean isTyped(Book book, BookCell first, int down, int steps) {
    BookCell cell =
        book.at(first.sheet(), first.row() + down * steps, first.column() + (1 - down) * steps);
    return cell != null
        && cell.isNumber()
        && cell.number() != 0
        && cell.number() != 1
        && cell.number() != ALL_IN_PERCENT;
  }
}
