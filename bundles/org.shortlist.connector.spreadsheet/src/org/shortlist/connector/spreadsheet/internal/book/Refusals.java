package org.shortlist.connector.spreadsheet.internal.book;

import java.util.Set;
import org.shortlist.connector.spreadsheet.internal.book.Expression.Unsupported;
import org.shortlist.connector.spreadsheet.internal.functions.Functions;

/** What cannot be calculated without Excel, and what the user can do about each. */
final class Refusals {
  private static final String REWRITE =
      "Write the formula another way, or paste its value if no factor changes it.";

  static final Unsupported OTHER_WORKBOOK =
      new Unsupported(
          "refers to another workbook",
          "Copy what it needs into this workbook, or break the link.");
  static final Unsupported DATA_TABLE =
      new Unsupported(
          "is part of a what-if data table, which only Excel can recalculate",
          "Use the cell that the table samples as the response; Shortlist makes the replications.");
  static final Unsupported UNION = new Unsupported("joins ranges with the union operator", REWRITE);
  static final Unsupported R1C1 = new Unsupported("uses INDIRECT with R1C1 references", REWRITE);

  /** The functions that POI calculates for dates counted from 1900 only. */
  static final Set<String> CALENDAR =
      Set.of(
          "DATE",
          "DATEVALUE",
          "DAY",
          "DAYS360",
          "EDATE",
          "EOMONTH",
          "MONTH",
          "NETWORKDAYS",
          "WEEKDAY",
          "WEEKNUM",
          "WORKDAY",
          "WORKDAY.INTL",
          "YEAR",
          "YEARFRAC");

  private Refusals() {}

  static Unsupported function(String name, boolean recent) {
    if (name.equals("NOW") || name.equals("TODAY")) {
      return new Unsupported(
          "uses " + name + ", so that runs on different days would not agree",
          "Type a fixed date.");
    }
    if (recent || Functions.isExcels(name)) {
      return new Unsupported(
          "uses " + name + ", a function that Shortlist does not support", REWRITE);
    }
    return new Unsupported(
        "uses " + name + ", a macro or add-in function, which only Excel can run",
        "Write it with worksheet functions, or drive Excel through the command or batch connector.");
  }

  static Unsupported calendar(String name) {
    return new Unsupported(
        "uses " + name + " in the 1904 date system", "Switch the workbook to the 1900 system.");
  }

  static Unsupported unreadable(Throwable cause) {
    String detail =
        cause.getMessage() == null ? "" : " (" + cause.getMessage().replace(Parser.NAME, "") + ")";
    return new Unsupported("has a formula that Shortlist cannot read" + detail, REWRITE);
  }
}
