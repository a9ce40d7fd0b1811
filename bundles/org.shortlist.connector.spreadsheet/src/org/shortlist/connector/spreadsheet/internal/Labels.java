package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.StringEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;

/** What a person would call a cell: its defined name, or the text beside or above it. */
final class Labels {
  private static final int FURTHEST_LEFT = 30;
  private static final int FURTHEST_UP = 2000;
  private static final int LONGEST_NAME = 48;

  private final Book book;
  private final Map<Cell, String> defined = new HashMap<>();

  Labels(Book book) {
    this.book = book;
    for (Book.Name name : book.names()) {
      Cell cell = book.at(name.area());
      // Solver and add-ins leave names of their own, and a name may be hidden by another.
      boolean own = !name.text().matches("(?i)_xl.*|solver_.*");
      if (cell != null
          && name.area().isCell()
          && own
          && book.findName(name.text(), -1).filter(name.area()::equals).isPresent()) {
        defined.putIfAbsent(cell, name.text());
      }
    }
  }

  /** Its defined name, or empty. */
  String definedName(Cell cell) {
    return defined.getOrDefault(cell, "");
  }

  /** Its defined name, or else its address. */
  String reference(Cell cell) {
    return defined.containsKey(cell) ? definedName(cell) : book.address(cell);
  }

  /** The nearest text to its left, else the nearest above it, else empty. */
  String label(Cell cell) {
    String left = left(cell);
    return left.isEmpty() ? above(cell) : left;
  }

  /**
   * A different name for each cell. Cells that share a label are told apart by their headings, then
   * by address.
   */
  List<String> names(List<Cell> cells) {
    List<String> names =
        new ArrayList<>(
            cells.stream()
                .map(
                    cell -> defined.containsKey(cell) ? definedName(cell) : identifier(label(cell)))
                .toList());
    for (boolean last : new boolean[] {false, true}) {
      Set<String> seen = new HashSet<>(Set.of(""));
      Set<String> repeated = new HashSet<>();
      names.stream()
          .map(name -> name.toLowerCase(Locale.ROOT))
          .filter(name -> !seen.add(name))
          .forEach(repeated::add);
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        if (!defined.containsKey(cell) && repeated.contains(names.get(i))) {
          String more =
              identifier(last ? book.address(cell) : left(cell).isEmpty() ? "" : above(cell));
          names.set(
              i,
              names.get(i).isEmpty() || more.isEmpty()
                  ? names.get(i) + more
                  : names.get(i) + "_" + more);
        }
      }
    }
    return names;
  }

  private String left(Cell cell) {
    for (int column = cell.column() - 1;
        column >= Math.max(0, cell.column() - FURTHEST_LEFT);
        column--) {
      String text = text(cell.sheet(), cell.row(), column);
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  private String above(Cell cell) {
    for (int row = cell.row() - 1; row >= Math.max(0, cell.row() - FURTHEST_UP); row--) {
      String text = text(cell.sheet(), row, cell.column());
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  private String text(int sheet, int row, int column) {
    Cell cell = book.at(sheet, row, column);
    String text =
        cell != null && cell.saved() instanceof StringEval label ? label.getStringValue() : "";
    return text.codePoints().anyMatch(Character::isLetter)
        ? text.strip().replaceAll("\\s+", " ")
        : "";
  }

  /** A label as a name: "Unit cost (EUR):" gives unit_cost. */
  private static String identifier(String label) {
    String words =
        label
            .replaceAll("(?<=\\S)\\s+[(\\[][^)\\]]*[)\\]]\\W*$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_");
    // The end of an address is what makes it unique, and no address is this long.
    return words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^_|_$", "");
  }
}
