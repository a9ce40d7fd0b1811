// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.ParsedRows;
import org.shortlist.table.internal.TableMessages;

/** Writes a table into a sheet: numbers as numbers, all else as text, and never a formula. */
public final class SheetWriter {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,2})?)(%?)");
  private static final int EXCEL_DIGITS = 15;

  private final Sheet sheet;
  private final Map<String, CellStyle> styles = new HashMap<>();

  /** The texts that the sheet had, by line. */
  private final Map<Integer, List<String>> before;

  private SheetWriter(Sheet sheet, Map<Integer, List<String>> before) {
    this.before = before;
    this.sheet = sheet;
  }

  /** The bytes of a new workbook, .xlsx if modern and else .xls. */
  public static byte[] create(boolean modern, List<String> header, List<List<String>> rows)
      throws IOException {
    try (Workbook workbook = modern ? new XSSFWorkbook() : new HSSFWorkbook()) {
      Sheet sheet = workbook.createSheet("Table");
      SheetWriter writer = new SheetWriter(sheet, Map.of());
      writer.put(0, header);
      for (int i = 0; i < rows.size(); i++) {
        writer.put(i + 1, rows.get(i));
      }
      Font bold = workbook.createFont();
      bold.setBold(true);
      CellStyle heading = workbook.createCellStyle();
      heading.setFont(bold);
      for (Cell cell : CellUtil.getRow(0, sheet)) {
        cell.setCellStyle(heading);
        int characters = Math.min(60, Math.max(12, header.get(cell.getColumnIndex()).length() + 2));
        sheet.setColumnWidth(cell.getColumnIndex(), 256 * characters);
      }
      sheet.createFreezePane(1, 1);
      return bytes(workbook);
    }
  }

  /** The bytes of a workbook with its table replaced. Only cells whose text differs are touched. */
  public static byte[] update(Path file, byte[] old, Dialect.Sheet place, ParsedRows table)
      throws IOException {
    try (Workbook workbook = WorkbookBytes.open(file, old)) {
      Sheet sheet = workbook.getSheet(place.name());
      if (sheet == null) {
        throw new IOException(TableMessages.get("sheetWriter.sheetGone", file, place.name()));
      }
      Map<Integer, List<String>> before = new HashMap<>();
      for (Table.Row row : new SheetReader(file, workbook).rows(sheet, Integer.MAX_VALUE, true)) {
        if (row.line() >= table.header().line()) {
          before.put(row.line(), row.cells());
        }
      }
      Map<Integer, List<String>> after = new HashMap<>();
      before.keySet().forEach(line -> after.put(line, List.of()));
      after.put(table.header().line(), table.header().cells());
      table.rows().forEach(row -> after.put(row.line(), row.cells()));
      SheetWriter writer = new SheetWriter(sheet, before);
      for (Map.Entry<Integer, List<String>> row : after.entrySet()) {
        writer.put(row.getKey() - 1, row.getValue());
      }
      writer.recalculate();
      return bytes(workbook);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void put(int index, List<String> cells) throws IOException {
    List<String> old = before.getOrDefault(index + 1, List.of());
    SpreadsheetVersion version = sheet.getWorkbook().getSpreadsheetVersion();
    if (index >= version.getMaxRows()
        || cells.size() > version.getMaxColumns()
        || cells.stream().anyMatch(text -> text.length() > version.getMaxTextLength())) {
      throw new IOException(TableMessages.get("sheetWriter.tooLarge"));
    }
    Row row = CellUtil.getRow(index, sheet);
    for (int i = 0; i < Math.max(cells.size(), old.size()); i++) {
      String text = i < cells.size() ? cells.get(i) : "";
      if (!text.equals(i < old.size() ? old.get(i) : "")) {
        unmerge(index, i);
        set(CellUtil.getCell(row, i), text);
      }
    }
  }

  /** Splits cells that are merged down a column, and gives each the text that it was read with. */
  private void unmerge(int row, int column) {
    for (int i = sheet.getNumMergedRegions() - 1; i >= 0; i--) {
      var range = sheet.getMergedRegion(i);
      if (range.isInRange(row, column)) {
        sheet.removeMergedRegion(i);
        int left = range.getFirstColumn();
        String text =
            CellText.of(CellUtil.getCell(CellUtil.getRow(range.getFirstRow(), sheet), left));
        for (int below = range.getFirstRow() + 1; below <= range.getLastRow(); below++) {
          if (before.containsKey(below + 1)) {
            set(CellUtil.getCell(CellUtil.getRow(below, sheet), left), text);
          }
        }
      }
    }
  }

  private void set(Cell cell, String text) {
    // Blanking first also drops a formula, which removeFormula fails to do in an .xls file.
    cell.setBlank();
    Matcher number = NUMBER.matcher(text);
    if (!number.matches() || new BigDecimal(number.group(1)).precision() > EXCEL_DIGITS) {
      if (!text.isEmpty()) {
        cell.setCellValue(text);
      }
      return;
    }
    boolean percent = !number.group(4).isEmpty();
    double value = new BigDecimal(number.group(1)).movePointLeft(percent ? 2 : 0).doubleValue();
    cell.setCellValue(value);
    boolean real = number.group(2) != null || number.group(3) != null;
    if (percent) {
      format(cell, real ? "0.0###%" : "0%");
    } else if (real && value == Math.rint(value) && Math.abs(value) < 1e15) {
      format(cell, CellText.REAL_FORMAT);
    } else if (!CellText.of(cell).equals(CellText.of(value))) {
      format(cell, "General");
    }
  }

  private void format(Cell cell, String format) {
    Workbook workbook = sheet.getWorkbook();
    CellStyle old = cell.getCellStyle();
    cell.setCellStyle(
        styles.computeIfAbsent(
            old.getIndex() + " " + format,
            key -> {
              CellStyle style = workbook.createCellStyle();
              style.cloneStyleFrom(old);
              style.setDataFormat(workbook.createDataFormat().getFormat(format));
              return style;
            }));
  }

  /**
   * Brings the table's own formulas up to date, and has Excel do the rest when it opens the file.
   */
  private void recalculate() {
    FormulaEvaluator evaluator = sheet.getWorkbook().getCreationHelper().createFormulaEvaluator();
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.FORMULA) {
          try {
            evaluator.evaluateFormulaCell(cell);
          } catch (RuntimeException | StackOverflowError e) {
            // A formula beyond POI keeps the value that Excel saved.
            continue;
          }
        }
      }
    }
    sheet.getWorkbook().setForceFormulaRecalculation(true);
  }

  private static byte[] bytes(Workbook workbook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }
}
