// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.util.stream.Stream;

/**
 * Lines up a right-aligned column of numbers on the decimal point. Blanks as wide as a digit and as
 * a point stand for the decimals that a number lacks, so that it keeps the digits it was given.
 */
public final class DecimalPoints {
  /** Leaves every cell as it is. */
  public static final DecimalPoints NONE = new DecimalPoints(0, "");

  /** One number with more decimals than these must not widen its whole column. */
  private static final int MOST_DECIMALS = 6;

  private static final String DIGIT_BLANK = "\u2007";
  private static final String POINT_BLANK = "\u2008";
  private static final int NO_NUMBER = -1;

  private final int decimals;
  private final String marks;

  private DecimalPoints(int decimals, String marks) {
    this.decimals = decimals;
    this.marks = marks;
  }

  /** For cells in which a comma groups thousands. */
  public static DecimalPoints of(Stream<String> cells) {
    return of(cells, ".");
  }

  /** For cells as a user wrote them, in which a comma may be the decimal mark. */
  public static DecimalPoints ofTyped(Stream<String> cells) {
    return of(cells, ".,");
  }

  private static DecimalPoints of(Stream<String> cells, String marks) {
    return new DecimalPoints(
        cells
            .mapToInt(cell -> decimals(cell, marks))
            .filter(count -> count <= MOST_DECIMALS)
            .reduce(0, Math::max),
        marks);
  }

  /** A cell with the blanks that it needs. A word, a percentage or an exponent gets none. */
  public String pad(String cell) {
    int own = decimals == 0 ? NO_NUMBER : decimals(cell, marks);
    if (own == NO_NUMBER || own >= decimals) {
      return cell;
    }
    return cell + (own == 0 ? POINT_BLANK : "") + DIGIT_BLANK.repeat(decimals - own);
  }

  private static int decimals(String cell, String marks) {
    if (cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))) {
      return NO_NUMBER;
    }
    int decimals = 0;
    for (int at = 0; at < cell.length(); at++) {
      char next = cell.charAt(at);
      if (marks.indexOf(next) >= 0) {
        decimals = cell.length() - at - 1;
      } else if (!Character.isDigit(next) && next != ',' && (at > 0 || "+-×".indexOf(next) < 0)) {
        return NO_NUMBER;
      }
    }
    return decimals;
  }
}
