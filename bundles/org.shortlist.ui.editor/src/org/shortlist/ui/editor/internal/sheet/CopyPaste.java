// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.shortlist.engine.InputException;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.internal.TabbedText;

/** Cells as spreadsheets put them on the clipboard: a line for each row, and tabs between cells. */
public final class CopyPaste {
  private static final CSVFormat TABS =
      CSVFormat.EXCEL.builder().setDelimiter('\t').setTrim(true).get();
  private static final Pattern TITLES =
      Pattern.compile("(?im)(^|[\\t,;]) *\"?name\"? *([\\t,;]|$)");

  private static final int TITLE_LINES = 5;

  private CopyPaste() {}

  /** Some rows under the columns' titles, so that they can be pasted back in any order. */
  public static String copy(FactorSheet sheet, List<Integer> chosen) {
    return TabbedText.of(sheet.header(), sheet.reordered(chosen).rows());
  }

  /**
   * Pastes text. Rows under titles go to the factors and columns of those names. One cell fills the
   * selected rows. Any other block overwrites from the cursor, and adds rows as needed.
   *
   * @param shown the rows in view, in their order
   * @param selected the selected rows, in the same order; with none, rows are added at the end
   * @param column the cursor's column
   */
  public static SheetChange paste(
      FactorSheet sheet, String text, List<Integer> shown, List<Integer> selected, int column)
      throws InputException {
    if (hasTitles(text)) {
      int at = selected.isEmpty() ? sheet.size() : selected.get(selected.size() - 1) + 1;
      return SheetMerge.into(
          sheet, SheetMerge.normalised(Tables.parse(text, source(), "name")), at);
    }
    if (selected.isEmpty()) {
      return SheetMerge.into(sheet, untitled(text), sheet.size());
    }
    List<List<String>> block = cells(text);
    if (block.size() == 1 && block.get(0).size() == 1) {
      return new SheetChange(sheet.filled(selected, column, block.get(0).get(0)), selected);
    }
    return overwrite(
        sheet, block, shown.subList(shown.indexOf(selected.get(0)), shown.size()), column);
  }

  /** Whole factors from pasted text, with or without titles. */
  public static FactorSheet factors(String text) throws InputException {
    return paste(FactorSheet.EMPTY, text, List.of(), List.of(), 0).sheet();
  }

  /** Rows without titles hold name, low, high, sign and group, as far as they go. */
  private static FactorSheet untitled(String text) throws InputException {
    String separator = Stream.of("\t", ";", ",").filter(text::contains).findFirst().orElse("\t");
    int width = text.lines().mapToInt(line -> line.split(separator).length).max().orElse(1);
    List<String> titles = new ArrayList<>(FactorSheet.EMPTY.header());
    while (titles.size() < width) {
      titles.add("column" + (titles.size() + 1));
    }
    String titled = String.join(separator, titles.subList(0, Math.max(width, 1))) + "\n" + text;
    return SheetMerge.normalised(Tables.parse(titled, source(), "name"));
  }

  private static SheetChange overwrite(
      FactorSheet sheet, List<List<String>> block, List<Integer> targets, int column) {
    List<List<String>> rows = new ArrayList<>(sheet.rows());
    List<Integer> touched = new ArrayList<>();
    int room = sheet.header().size() - column;
    for (List<String> line : block) {
      int row = touched.size() < targets.size() ? targets.get(touched.size()) : rows.size();
      if (row == rows.size()) {
        rows.add(List.of());
      }
      for (int at = 0; at < Math.min(line.size(), room); at++) {
        rows.set(row, FactorSheet.put(rows.get(row), column + at, line.get(at)));
      }
      touched.add(row);
    }
    boolean cut = block.stream().anyMatch(line -> line.size() > room);
    return new SheetChange(
        new FactorSheet(sheet.header(), rows),
        touched,
        cut ? EditorMessages.get("paste.tooWide") : "");
  }

  private static boolean hasTitles(String text) {
    return text.lines().count() > 1
        && text.lines().limit(TITLE_LINES).anyMatch(line -> TITLES.matcher(line).find());
  }

  private static List<List<String>> cells(String text) {
    try (CSVParser parser = CSVParser.parse(text, TABS)) {
      return parser.stream().map(row -> row.toList()).toList();
    } catch (IOException | UncheckedIOException strayQuote) {
      return text.lines()
          .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
          .toList();
    }
  }

  private static Path source() {
    return Path.of(EditorMessages.get("paste.source"));
  }
}
