// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.connector.spreadsheet.internal.book.Expression.Unsupported;
import org.shortlist.connector.spreadsheet.internal.functions.Functions;

/** What cannot be calculated without Excel, and what the user can do about each. */
final class Refusals {
  private static final String REWRITE = SpreadsheetMessages.get("refusals.rewrite");

  static final Unsupported OTHER_WORKBOOK =
      new Unsupported(
          SpreadsheetMessages.get("refusals.link"),
          SpreadsheetMessages.get("refusals.link.remedy"),
          true,
          List.of());
  static final Unsupported DATA_TABLE =
      new Unsupported(
          SpreadsheetMessages.get("refusals.dataTable"),
          SpreadsheetMessages.get("refusals.dataTable.remedy"),
          false,
          List.of());

  /** The functions that are calculated for dates counted from 1900 only. */
  static final Set<String> CALENDAR =
      Set.of(
          ("DATE DATEDIF DATEVALUE DAY DAYS360 EDATE EOMONTH ISOWEEKNUM MONTH NETWORKDAYS"
                  + " NETWORKDAYS.INTL WEEKDAY WEEKNUM WORKDAY WORKDAY.INTL YEAR YEARFRAC")
              .split(" "));

  private static final Pattern LIVE =
      Pattern.compile("STOCKHISTORY|_FV|FIELDVALUE|RTD|WEBSERVICE|CUBE.*");

  private Refusals() {}

  static Unsupported function(String name, boolean recent, List<Expression> arguments) {
    if (name.equals("NOW") || name.equals("TODAY")) {
      return new Unsupported(
          SpreadsheetMessages.get("refusals.clock", name),
          SpreadsheetMessages.get("refusals.clock.remedy"),
          true,
          arguments);
    }
    if (LIVE.matcher(name).matches()) {
      return new Unsupported(
          SpreadsheetMessages.get("refusals.liveData", name),
          SpreadsheetMessages.get("refusals.liveData.remedy"),
          true,
          arguments);
    }
    if (recent || Functions.isExcels(name)) {
      return rewrite(SpreadsheetMessages.get("refusals.unsupported", name), arguments);
    }
    return new Unsupported(
        SpreadsheetMessages.get("refusals.macro", name),
        SpreadsheetMessages.get("refusals.macro.remedy"),
        false,
        arguments);
  }

  static Unsupported calendar(String name, List<Expression> arguments) {
    return new Unsupported(
        SpreadsheetMessages.get("refusals.dates1904", name),
        SpreadsheetMessages.get("refusals.dates1904.remedy"),
        true,
        arguments);
  }

  static Unsupported union(List<Expression> ranges) {
    return rewrite(SpreadsheetMessages.get("refusals.union"), ranges);
  }

  static Unsupported rowsAndColumns(List<Expression> arguments) {
    return new Unsupported(SpreadsheetMessages.get("refusals.r1c1"), REWRITE, false, arguments);
  }

  static Unsupported undefined(String name) {
    return new Unsupported(
        SpreadsheetMessages.get("refusals.undefinedName", name),
        SpreadsheetMessages.get("refusals.undefinedName.remedy"),
        true,
        List.of());
  }

  static Unsupported unreadable(Throwable cause) {
    String detail = cause.getMessage();
    return new Unsupported(
        SpreadsheetMessages.get(
            detail == null ? "refusals.unreadable" : "refusals.unreadableBecause", detail),
        REWRITE,
        false,
        List.of());
  }

  private static Unsupported rewrite(String reason, List<Expression> parts) {
    return new Unsupported(reason, REWRITE, true, parts);
  }
}
