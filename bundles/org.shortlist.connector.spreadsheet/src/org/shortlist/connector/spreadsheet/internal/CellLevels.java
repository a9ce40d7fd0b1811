// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.engine.Level;

/** Turns a level into the value that typing it into its cell would give. */
final class CellLevels {
  private static final double SECONDS_A_DAY = 86_400;

  private CellLevels() {}

  static ValueEval value(Book book, BookCell cell, Level level) {
    String text = level.text();
    double number = level.number();
    if (!Double.isNaN(number)) {
      return Conversions.of(number);
    }
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return cell.saved() instanceof StringEval
          ? new StringEval(text)
          : BoolEval.valueOf(text.equalsIgnoreCase("TRUE"));
    }
    if (cell.saved() instanceof NumberEval && text.endsWith("%")) {
      Level percent = new Level(text.substring(0, text.length() - 1));
      return percent.isNumber() ? Conversions.of(percent.number() / 100) : new StringEval(text);
    }
    return cell.look().date() ? date(text, book.countsFrom1904()) : new StringEval(text);
  }

  private static ValueEval date(String text, boolean from1904) {
    try {
      if (!text.contains("-")) {
        return Conversions.of(LocalTime.parse(text).toSecondOfDay() / SECONDS_A_DAY);
      }
      LocalDateTime time =
          text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
      return Conversions.of(DateUtil.getExcelDate(time, from1904));
    } catch (DateTimeParseException e) {
      return new StringEval(text);
    }
  }
}
