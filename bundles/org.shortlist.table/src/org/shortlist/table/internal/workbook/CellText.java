// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** Spells a cell's value in full, however few digits its format shows, and whatever the locale. */
public final class CellText {
  /** The format that marks a whole number as real, so that {@code 3.0} comes back as written. */
  static final String REAL_FORMAT = "0.0##############";

  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private CellText() {}

  /** The value of a constant, or the saved value of a formula. */
  public static String of(Cell cell) {
    return switch (valueType(cell)) {
      case NUMERIC -> number(cell);
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR ->
          cell instanceof XSSFCell modern
              ? String.valueOf(modern.getErrorCellString())
              : FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  /** The type of a constant, or of the saved value of a formula. */
  public static CellType valueType(Cell cell) {
    CellType type = cell.getCellType();
    return type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type;
  }

  /** Whether a formula has no saved value, as when a script wrote the workbook. */
  public static boolean isUncalculated(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA || !(cell instanceof XSSFCell modern)) {
      return false;
    }
    String saved = modern.getRawValue();
    return saved == null || saved.isEmpty() && valueType(cell) != CellType.STRING;
  }

  /** A number to Excel's 15 digits, with no point if it is whole. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    BigDecimal rounded = new BigDecimal(value, EXCEL_DIGITS).stripTrailingZeros();
    int magnitude = rounded.precision() - rounded.scale();
    return magnitude < -6 || magnitude > 15 ? rounded.toString() : rounded.toPlainString();
  }

  private static String number(Cell cell) {
    double value = cell.getNumericCellValue();
    String format = String.valueOf(cell.getCellStyle().getDataFormatString());
    if (format.contains("%") && format.replaceAll("\"[^\"]*\"|[\\\\_*].", "").contains("%")) {
      return of(value * 100) + "%";
    }
    if (DateUtil.isCellDateFormatted(cell)) {
      LocalDateTime time = cell.getLocalDateTimeCellValue();
      if (value < 1) {
        return time.toLocalTime().toString();
      }
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }
    String text = of(value);
    return format.equals(REAL_FORMAT) && text.matches("-?\\d+") ? text + ".0" : text;
  }
}
