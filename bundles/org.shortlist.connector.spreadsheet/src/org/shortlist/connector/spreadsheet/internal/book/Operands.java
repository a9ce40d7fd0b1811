package org.shortlist.connector.spreadsheet.internal.book;

import java.util.Arrays;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.Workbook;

/**
 * Turns the tokens of constants and references into expressions.
 *
 * @param workbook the workbook
 * @param sheet the sheet of references that name none
 * @param down how many rows relative references move, as when a formula is copied
 * @param across how many columns they move
 */
record Operands(Workbook workbook, int sheet, int down, int across) {
  Expression of(Ptg token) {
    if (token instanceof RefPtgBase cell) {
      int row = row(cell.getRow(), cell.isRowRelative());
      int column = column(cell.getColumn(), cell.isColRelative());
      return reference(token, row, column, row, column);
    }
    if (token instanceof AreaPtgBase area) {
      return reference(
          token,
          row(area.getFirstRow(), area.isFirstRowRelative()),
          column(area.getFirstColumn(), area.isFirstColRelative()),
          row(area.getLastRow(), area.isLastRowRelative()),
          column(area.getLastColumn(), area.isLastColRelative()));
    }
    return new Expression.Constant(constant(token));
  }

  private int row(int row, boolean relative) {
    SpreadsheetVersion version = workbook.getSpreadsheetVersion();
    return relative ? Math.floorMod(row + down, version.getMaxRows()) : row;
  }

  private int column(int column, boolean relative) {
    SpreadsheetVersion version = workbook.getSpreadsheetVersion();
    return relative ? Math.floorMod(column + across, version.getMaxColumns()) : column;
  }

  private Expression reference(Ptg token, int top, int left, int bottom, int right) {
    int first = sheet;
    int last = sheet;
    if (token instanceof Pxg3D other) {
      if (other.getExternalWorkbookNumber() > 0) {
        return Refusals.OTHER_WORKBOOK;
      }
      first = workbook.getSheetIndex(other.getSheetName());
      last =
          other.getLastSheetName() == null
              ? first
              : workbook.getSheetIndex(other.getLastSheetName());
    }
    if (first < 0 || last < first) {
      return new Expression.Constant(ErrorEval.REF_INVALID);
    }
    return new Expression.Reference(
        new Area(
            first,
            last,
            Math.min(top, bottom),
            Math.min(left, right),
            Math.max(top, bottom),
            Math.max(left, right)));
  }

  private static ValueEval constant(Ptg token) {
    if (token instanceof IntPtg number) {
      return new NumberEval(number.getValue());
    } else if (token instanceof NumberPtg number) {
      return new NumberEval(number.getValue());
    } else if (token instanceof StringPtg text) {
      return new StringEval(text.getValue());
    } else if (token instanceof BoolPtg flag) {
      return BoolEval.valueOf(flag.getValue());
    } else if (token instanceof ErrPtg error) {
      return ErrorEval.valueOf(error.getErrorCode());
    } else if (token instanceof MissingArgPtg) {
      return MissingArgEval.instance;
    } else if (token instanceof ArrayPtg array) {
      ValueEval[] values =
          Arrays.stream(array.getTokenArrayValues())
              .flatMap(Arrays::stream)
              .map(Operands::element)
              .toArray(ValueEval[]::new);
      return new CacheAreaEval(0, 0, array.getRowCount() - 1, array.getColumnCount() - 1, values);
    }
    throw new IllegalArgumentException("it holds the token " + token.getClass().getSimpleName());
  }

  private static ValueEval element(Object item) {
    if (item instanceof Double number) {
      return new NumberEval(number);
    } else if (item instanceof Boolean flag) {
      return BoolEval.valueOf(flag);
    } else if (item instanceof ErrorConstant error) {
      return ErrorEval.valueOf(error.getErrorCode());
    }
    return new StringEval(item.toString());
  }
}
