// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.engine.Fault;

/** Tells the user which of the values that an output needs are taken as saved. */
final class SavedParts {
  private SavedParts() {}

  /** A warning for iteration that was inferred, one for links, and one for each other cause. */
  static List<Fault> of(Book book, Calculation calculation, Precedents precedents) {
    List<Fault> warnings = new ArrayList<>();
    if (book.iteration().inferred()) {
      warnings.add(
          warning(
              book,
              SpreadsheetMessages.get("savedParts.iterated"),
              SpreadsheetMessages.get("savedParts.iterated.remedy")));
    }
    precedents.cells().stream()
        .filter(book::isLinked)
        .findFirst()
        .ifPresent(
            cell ->
                warnings.add(
                    warning(
                        book,
                        SpreadsheetMessages.get("savedParts.links", book.address(cell)),
                        SpreadsheetMessages.get("savedParts.links.remedy"))));
    Map<String, List<BookCell>> byReason = new LinkedHashMap<>();
    for (Uncalculable refusal : calculation.keptAsSaved()) {
      if (precedents.contains(refusal.cell())) {
        byReason
            .computeIfAbsent(String.valueOf(refusal.getMessage()), reason -> new ArrayList<>())
            .add(refusal.cell());
      }
    }
    byReason.forEach(
        (reason, cells) ->
            warnings.add(
                warning(
                    book,
                    book.address(cells.get(0))
                        + " "
                        + reason
                        + ". "
                        + (cells.size() > 1
                            ? SpreadsheetMessages.get("savedParts.unreached.many", cells.size() - 1)
                            : SpreadsheetMessages.get("savedParts.unreached.one")),
                    SpreadsheetMessages.get("savedParts.unreached.remedy"))));
    return warnings;
  }

  private static Fault warning(Book book, String message, String remedy) {
    return Fault.inFile(book.file(), 0, message, remedy).asWarning();
  }
}
