// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.poi.ss.util.CellReference;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;

/** Gives cells names that differ, adding to a label only what it takes to tell them apart. */
public final class CellNames {
  private static final int LONGEST_PART = 40;

  private final Book book;
  private final Labels labels;
  private final Set<String> taken = new HashSet<>();

  public CellNames(Book book, Labels labels) {
    this.book = book;
    this.labels = labels;
  }

  /** A name for each cell or series, none of which an earlier call gave. */
  public List<String> of(List<Area> areas) {
    List<String> names = new ArrayList<>(areas.stream().map(this::plain).toList());
    List<Function<Area, String>> distinctions =
        List.of(
            area -> isColumn(area) || area.isCell() ? labels.heading(first(area)) : "",
            area ->
                area.isCell() && labels.beside(first(area)).isEmpty()
                    ? labels.key(first(area))
                    : "",
            area -> isColumn(area) ? "" : labels.leading(first(area)),
            area -> labels.title(first(area)),
            area -> book.sheetNames().get(book.origin(first(area)).sheet()),
            area -> place(book.origin(first(area))));
    for (Function<Area, String> distinction : distinctions) {
      for (List<Integer> alike : clashes(names)) {
        List<String> more =
            alike.stream().map(i -> identifier(distinction.apply(areas.get(i)))).toList();
        boolean last = distinction == distinctions.get(distinctions.size() - 1);
        for (int j = 0;
            j < alike.size() && (last || alike.size() == 1 || Set.copyOf(more).size() > 1);
            j++) {
          int i = alike.get(j);
          if (!isDefined(areas.get(i)) && (last || !names.get(i).contains(more.get(j)))) {
            names.set(i, names.get(i) + "_" + more.get(j));
          }
        }
      }
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (int number = 2; !taken.add(names.get(i).toLowerCase(Locale.ROOT)); number++) {
        names.set(i, name + "_" + number);
      }
    }
    return names;
  }

  /** The text that a cell or a series is named after. */
  public String label(Area area) {
    BookCell cell = first(area);
    return isColumn(area) && !labels.heading(cell).isEmpty()
        ? labels.heading(cell)
        : labels.label(cell);
  }

  private String plain(Area area) {
    if (isDefined(area)) {
      return labels.definedName(first(area));
    }
    String name = identifier(label(area));
    return name.isEmpty() ? identifier(book.address(first(area))) : name;
  }

  private List<List<Integer>> clashes(List<String> names) {
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      places
          .computeIfAbsent(names.get(i).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
          .add(i);
    }
    places
        .entrySet()
        .removeIf(entry -> entry.getValue().size() == 1 && !taken.contains(entry.getKey()));
    return List.copyOf(places.values());
  }

  private boolean isDefined(Area area) {
    return area.isCell() && !labels.definedName(first(area)).isEmpty();
  }

  private static String place(BookCell cell) {
    return new CellReference(cell.row(), cell.column()).formatAsString();
  }

  private static boolean isColumn(Area area) {
    return area.height() > 1;
  }

  private BookCell first(Area area) {
    BookCell cell = book.at(area);
    if (cell == null) {
      throw new IllegalArgumentException(
          SpreadsheetMessages.get("cellNames.startsEmpty", book.address(area)));
    }
    return cell;
  }

  /** A label as a name: "Unit cost (EUR):" gives unit_cost. A long one ends after a word. */
  private static String identifier(String label) {
    String words =
        label
            .replaceAll("(?<=\\S)\\s+[(\\[][^)\\]]*[)\\]]\\W*$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")
            .replaceAll("^_|_$", "");
    int end = words.lastIndexOf('_', LONGEST_PART);
    return words.length() <= LONGEST_PART
        ? words
        : words.substring(0, end > 0 ? end : LONGEST_PART);
  }
}
