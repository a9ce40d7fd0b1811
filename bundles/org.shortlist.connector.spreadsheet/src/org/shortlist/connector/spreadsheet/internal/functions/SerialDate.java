// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.time.DayOfWeek;
import java.time.LocalDate;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * A day of Excel's calendar, which starts with 0 January 1900 and has a 29 February in that year.
 *
 * @param serial its number
 * @param year its year
 * @param month its month, from 1
 * @param day its day of the month
 */
record SerialDate(int serial, int year, int month, int day) {
  static final int SECONDS_A_DAY = 86_400;
  static final int FIRST_YEAR = 1900;

  /** The number of 31 December 9999. */
  static final int LAST = 2_958_465;

  private static final int FALSE_LEAP_DAY = 60;
  private static final long EPOCH = LocalDate.of(1899, 12, 30).toEpochDay();

  static SerialDate of(int serial) {
    if (serial == 0 || serial == FALSE_LEAP_DAY) {
      return serial == 0
          ? new SerialDate(0, FIRST_YEAR, 1, 0)
          : new SerialDate(serial, FIRST_YEAR, 2, 29);
    }
    LocalDate date = LocalDate.ofEpochDay(EPOCH + serial + (serial < FALSE_LEAP_DAY ? 1 : 0));
    return new SerialDate(serial, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  static SerialDate of(ValueEval value) throws ErrorResult {
    double number = Rounding.floor(Conversions.number(value));
    ErrorResult.require(number >= 0 && number <= LAST, ErrorEval.NUM_ERROR);
    return of((int) number);
  }

  /** The number of a day. Months and days beyond their usual bounds carry over. */
  static long serial(int year, long month, long day) {
    long first = LocalDate.of(year, 1, 1).plusMonths(month - 1).toEpochDay() - EPOCH;
    return first - (first <= FALSE_LEAP_DAY ? 1 : 0) + day - 1;
  }

  static int lengthOf(int year, long month) {
    return (int) (serial(year, month + 1, 1) - serial(year, month, 1));
  }

  static DayOfWeek weekday(int serial) {
    return DayOfWeek.SATURDAY.plus(serial);
  }

  DayOfWeek weekday() {
    return weekday(serial);
  }

  boolean endsMonth() {
    return day == lengthOf(year, month);
  }
}
