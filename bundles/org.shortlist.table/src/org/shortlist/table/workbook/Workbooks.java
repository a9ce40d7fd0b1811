// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.workbook;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.FileBytes;
import org.shortlist.table.internal.workbook.CellText;
import org.shortlist.table.internal.workbook.WorkbookBytes;

/** Opens users' workbooks within Shortlist's limits, and reads what Excel saved in them. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Opens a copy in memory of an .xlsx, .xlsm or .xls file, which is never locked or changed. The
   * caller closes it.
   *
   * @throws InputException if the file is missing, damaged, too large, or has a password
   */
  public static Workbook open(Path file) throws InputException {
    return WorkbookBytes.open(file, FileBytes.read(file));
  }

  /**
   * A constant's value, or the value saved with a formula. It is empty for an empty cell, and for a
   * formula that a script wrote and nothing has calculated. An error value that POI does not know,
   * such as {@code #SPILL!}, is given as {@code #VALUE!}.
   */
  public static Optional<CellValue> savedValue(Cell cell) {
    if (CellText.isUncalculated(cell)) {
      return Optional.empty();
    }
    return switch (CellText.valueType(cell)) {
      case NUMERIC -> Optional.of(new CellValue(cell.getNumericCellValue()));
      case STRING -> Optional.of(new CellValue(cell.getStringCellValue()));
      case BOOLEAN -> Optional.of(CellValue.valueOf(cell.getBooleanCellValue()));
      case ERROR -> Optional.of(CellValue.getError(error(CellText.of(cell)).getCode()));
      default -> Optional.empty();
    };
  }

  private static FormulaError error(String text) {
    for (FormulaError known : FormulaError.values()) {
      if (known.getString().equals(text)) {
        return known;
      }
    }
    return FormulaError.VALUE;
  }
}
