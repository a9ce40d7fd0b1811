// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.Noun;

/** Writes tables as the sheets of one workbook, within Excel's limits and with no formula. */
public final class WorkbookExport {
  private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;

  /** A sheet with more cells than this is slow to write and to open, so it drops its details. */
  private static final long MOST_CELLS = 500_000;

  private static final int SAMPLED_ROWS = 100;
  private static final int WIDEST_COLUMN = 60;
  private static final int NUMBER_WIDTH = 11;

  /** What XML cannot hold, and an underscore that Excel would take for the escape of such. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private final int rowsPerSheet;
  private final CellStyle heading;
  private final CellStyle text;

  private WorkbookExport(Workbook workbook, int rowsPerSheet) {
    this.workbook = workbook;
    this.rowsPerSheet = rowsPerSheet;
    // The prefix keeps a cell as text even after the reader has edited it.
    text = workbook.createCellStyle();
    text.setQuotePrefixed(true);
    Font bold = workbook.createFont();
    bold.setBold(true);
    bold.setColor(IndexedColors.WHITE.getIndex());
    heading = workbook.createCellStyle();
    heading.setQuotePrefixed(true);
    heading.setFont(bold);
    heading.setFillForegroundColor(IndexedColors.GREY_80_PERCENT.getIndex());
    heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  /** Writes the workbook, and leaves the stream open. A long table goes on over further sheets. */
  public static void write(List<DataTable> tables, OutputStream out) throws IOException {
    write(tables, EXCEL.getMaxRows() - 1, out);
  }

  static void write(List<DataTable> tables, int rowsPerSheet, OutputStream out) throws IOException {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      WorkbookExport export = new WorkbookExport(workbook, rowsPerSheet);
      tables.forEach(export::add);
      workbook.write(out);
    }
  }

  private void add(DataTable table) {
    int all = table.header().size();
    boolean fits = all <= EXCEL.getMaxColumns() && (long) all * table.size() <= MOST_CELLS;
    int columns = fits ? all : Math.min(table.keyColumns(), EXCEL.getMaxColumns() - 2);
    for (int from = 0; from == 0 || from < table.size(); from += rowsPerSheet) {
      Sheet sheet =
          workbook.createSheet(table.name() + (from == 0 ? "" : " " + (from / rowsPerSheet + 1)));
      Row header = sheet.createRow(0);
      for (int column = 0; column < columns; column++) {
        putText(header, column, table.header().get(column), heading);
      }
      if (columns < all) {
        String note =
            ReportMessages.get(
                "workbookExport.tooLarge",
                table.name().toLowerCase(Locale.ROOT),
                Noun.COLUMN.count(all - columns));
        putText(header, columns + 1, note, text);
      }
      fill(sheet, table, from, columns);
    }
  }

  private void fill(Sheet sheet, DataTable table, int from, int columns) {
    int rows = Math.min(rowsPerSheet, table.size() - from);
    int[] widths = table.header().stream().mapToInt(name -> name.length() + 2).toArray();
    for (int i = 0; i < rows; i++) {
      Row row = sheet.createRow(i + 1);
      List<ExportCell> cells = table.row(from + i);
      for (int column = 0; column < columns; column++) {
        ExportCell cell = cells.get(column);
        int width = cell.text().length();
        if (cell.isNumber()) {
          row.createCell(column).setCellValue(cell.number());
          width = Math.min(width, NUMBER_WIDTH);
        } else if (width > 0) {
          putText(row, column, cell.text(), text);
        }
        if (i < SAMPLED_ROWS) {
          widths[column] = Math.max(widths[column], width);
        }
      }
    }
    // By characters, since POI's own sizing needs fonts, which a server may lack.
    for (int column = 0; column < columns; column++) {
      sheet.setColumnWidth(column, 256 * (Math.min(widths[column], WIDEST_COLUMN) + 2));
    }
    sheet.createFreezePane(1, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, rows, 0, columns - 1));
  }

  private static void putText(Row row, int column, String value, CellStyle style) {
    String escaped =
        NEEDS_ESCAPE
            .matcher(value)
            .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    if (escaped.length() > EXCEL.getMaxTextLength()) {
      int end = escaped.offsetByCodePoints(EXCEL.getMaxTextLength(), -2);
      escaped = escaped.substring(0, end) + "…";
    }
    var cell = row.createCell(column);
    cell.setCellValue(escaped);
    cell.setCellStyle(style);
  }
}
