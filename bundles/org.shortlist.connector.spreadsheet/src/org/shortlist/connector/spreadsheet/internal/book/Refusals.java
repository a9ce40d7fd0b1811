// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.connector.spreadsheet.internal.book.Expression.Unsupported;
import org.shortlist.connector.spreadsheet.internal.functions.Functions;

/** What cannot be calculated without Excel, and what the user can do about each. */
final class Refusals {
  private static final String REWRITE =
      "Write the formula another way, or paste its value if no factor changes it.";

  static final Unsupported OTHER_WORKBOOK =
      new Unsupported(
          "refers to another workbook",
          "Move the link to a cell of its own, copy what it needs into this workbook, or break it.",
          true,
          List.of());
  static final Unsupported DATA_TABLE =
      new Unsupported(
          "is part of a what-if data table, which only Excel can recalculate",
          "Use the cell that the table samples as the response; Shortlist makes the replications.",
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
          "uses " + name + ", so that runs on different days would not agree",
          "Type a fixed date.",
          true,
          arguments);
    }
    if (LIVE.matcher(name).matches()) {
      return new Unsupported(
          "uses " + name + ", which fetches live data",
          "Paste the data as values.",
          true,
          arguments);
    }
    if (recent || Functions.isExcels(name)) {
      return rewrite("uses " + name + ", a function that Shortlist does not support", arguments);
    }
    return new Unsupported(
        "uses " + name + ", a macro or add-in function, which only Excel can run",
        "Write it with worksheet functions, or drive Excel through the command or batch connector.",
        false,
        arguments);
  }

  static Unsupported calendar(String name, List<Expression> arguments) {
    return new Unsupported(
        "uses " + name + " in the 1904 date system",
        "Switch the workbook to the 1900 system.",
        true,
        arguments);
  }

  static Unsupported union(List<Expression> ranges) {
    return rewrite("joins ranges with the union operator", ranges);
  }

  static Unsupported rowsAndColumns(List<Expression> arguments) {
    return new Unsupported("uses INDIRECT with R1C1 references", REWRITE, false, arguments);
  }

  static Unsupported undefined(String name) {
    return new Unsupported(
        "uses the name " + name + ", which is not defined",
        "Define it, or mend the formula.",
        true,
        List.of());
  }

  static Unsupported unreadable(Throwable cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new Unsupported(
        "has a formula that Shortlist cannot read" + detail, REWRITE, false, List.of());
  }

  private static Unsupported rewrite(String reason, List<Expression> parts) {
    return new Unsupported(reason, REWRITE, true, parts);
  }
}
