// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Counts and steps over the days that are neither weekend nor holiday. */
final class WorkingDays {
  private static final int WEEK = 7;

  /** From this code on a weekend is one day, Sunday first. Below it two, Saturday first. */
  private static final int SINGLE_DAYS = 11;

  private final Set<DayOfWeek> weekend = new HashSet<>();
  private final BitSet holidays = new BitSet();

  private WorkingDays(ValueEval[] x, boolean ownWeekend) throws ErrorResult {
    if (ownWeekend && x.length > 2 && x[2] instanceof StringEval text) {
      String mask = text.getStringValue();
      ErrorResult.require(mask.matches("[01]{7}"), ErrorEval.VALUE_INVALID);
      IntStream.range(0, WEEK)
          .filter(i -> mask.charAt(i) == '1')
          .forEach(i -> weekend.add(DayOfWeek.of(i + 1)));
    } else {
      int code = ownWeekend ? (int) Conversions.optional(x, 2, 1) : 1;
      ErrorResult.require(
          code >= 1 && code <= WEEK || code >= SINGLE_DAYS && code < SINGLE_DAYS + WEEK,
          ErrorEval.NUM_ERROR);
      weekend.add(DayOfWeek.SUNDAY.plus(code - (code < SINGLE_DAYS ? 1 : SINGLE_DAYS)));
      if (code < SINGLE_DAYS) {
        weekend.add(DayOfWeek.SATURDAY.plus(code - 1));
      }
    }
    int listed = ownWeekend ? 3 : 2;
    if (Conversions.isGiven(x, listed)) {
      Conversions.forEach(
          Conversions.grid(x[listed]),
          value -> {
            if (!Conversions.isEmpty(value)) {
              holidays.set(SerialDate.of(value).serial());
            }
          });
    }
  }

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "NETWORKDAYS", "VVR", x -> new WorkingDays(x, false).count(x));
    define(all, "NETWORKDAYS.INTL", "VVVR", x -> new WorkingDays(x, true).count(x));
    define(all, "WORKDAY", "VVR", x -> new WorkingDays(x, false).step(x));
    define(all, "WORKDAY.INTL", "VVVR", x -> new WorkingDays(x, true).step(x));
  }

  private boolean isWorked(int day) {
    return day < 0 || !holidays.get(day) && !weekend.contains(SerialDate.weekday(day));
  }

  private ValueEval count(ValueEval[] x) throws ErrorResult {
    int from = SerialDate.of(x[0]).serial();
    int to = SerialDate.of(x[1]).serial();
    long count =
        IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
            .filter(this::isWorked)
            .count();
    return Conversions.of(from <= to ? count : -count);
  }

  private ValueEval step(ValueEval[] x) throws ErrorResult {
    int day = SerialDate.of(x[0]).serial();
    int left = Conversions.integer(x[1]);
    ErrorResult.require(weekend.size() < WEEK, ErrorEval.VALUE_INVALID);
    int direction = Integer.signum(left);
    while (left != 0 && day >= 0 && day <= SerialDate.LAST) {
      day += direction;
      left -= isWorked(day) ? direction : 0;
    }
    return DateFunctions.checked(day);
  }
}
