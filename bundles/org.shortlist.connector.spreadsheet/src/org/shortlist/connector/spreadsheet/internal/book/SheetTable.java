// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;

/**
 * A table, into which formulas refer by the headings of its columns.
 *
 * @param area all its cells
 * @param headers how many rows of headings it has
 * @param totals how many rows of totals
 * @param columns the headings, as keys
 */
record SheetTable(Area area, int headers, int totals, List<String> columns) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  static SheetTable of(XSSFTable table, int sheet) {
    List<String> columns = new ArrayList<>();
    for (XSSFTableColumn column : table.getColumns()) {
      columns.add(
          key(
              ESCAPE
                  .matcher(String.valueOf(column.getName()))
                  .replaceAll(
                      code ->
                          Matcher.quoteReplacement(
                              Character.toString(Integer.parseInt(code.group(1), 16))))));
    }
    return new SheetTable(
        Area.of(sheet, CellRangeAddress.valueOf(table.getCTTable().getRef())),
        table.getHeaderRowCount(),
        table.getTotalsRowCount(),
        columns);
  }

  private static String key(String heading) {
    return NameScope.key(heading).replace("\r", "").strip();
  }

  /** Reads what follows the table's name, if anything does, for a formula in a row. */
  Expression select(FormulaText text, int row) {
    List<String> items = new ArrayList<>();
    List<Integer> chosen = new ArrayList<>();
    if (text.takeAdjoining('[')) {
      if (text.take("@")) {
        items.add("#THIS ROW");
      }
      if (text.peek() == '[') {
        do {
          text.expect("[");
          read(text, items, chosen);
        } while (text.take(",") || text.take(":"));
        text.expect("]");
      } else {
        read(text, items, chosen);
      }
    }
    int first = area.top() + headers;
    int last = area.bottom() - totals;
    int top = items.isEmpty() ? first : Integer.MAX_VALUE;
    int bottom = items.isEmpty() ? last : -1;
    for (String item : items) {
      int[] rows =
          switch (item) {
            case "#ALL" -> new int[] {area.top(), area.bottom()};
            case "#DATA" -> new int[] {first, last};
            case "#HEADERS" -> new int[] {area.top(), first - 1};
            case "#TOTALS" -> new int[] {last + 1, area.bottom()};
            case "#THIS ROW" -> new int[] {row, row};
            default -> throw text.unexpected();
          };
      top = Math.min(top, rows[0]);
      bottom = Math.max(bottom, rows[1]);
    }
    if (items.contains("#THIS ROW") && (row < first || row > last)) {
      return new Expression.Constant(ErrorEval.VALUE_INVALID);
    } else if (top > bottom || chosen.contains(-1)) {
      return new Expression.Constant(ErrorEval.REF_INVALID);
    }
    int left = chosen.isEmpty() ? area.left() : area.left() + Collections.min(chosen);
    int right = chosen.isEmpty() ? area.right() : area.left() + Collections.max(chosen);
    return new Expression.Reference(
        new Area(area.firstSheet(), area.lastSheet(), top, left, bottom, right));
  }

  /** Reads a heading or an item such as #All, and its closing bracket. An apostrophe escapes. */
  private void read(FormulaText text, List<String> items, List<Integer> chosen) {
    boolean item = text.peek() == '#';
    StringBuilder name = new StringBuilder();
    for (char c = text.next(); c != ']'; c = text.next()) {
      name.append(c == '\'' ? text.next() : c);
    }
    if (item) {
      items.add(key(name.toString()));
    } else if (!name.isEmpty()) {
      chosen.add(columns.indexOf(key(name.toString())));
    }
  }
}
