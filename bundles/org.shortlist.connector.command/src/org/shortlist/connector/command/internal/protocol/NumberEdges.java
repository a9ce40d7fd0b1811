// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what may belong to a number on either side of the part that a reader has taken. */
final class NumberEdges {
  private static final int LONGEST = 40;
  private static final String MINUS = "[-−–]";
  private static final String GROUPING = "['’\u00A0\u202F]";
  private static final String EXPONENT = "[eEdD][+-]?\\d+";

  private static final Pattern HEAD =
      Pattern.compile(
          MINUS
              + "?(?:[\\d.]*\\d(?:\\.?[eEdD][+-]?|[.,]|"
              + GROUPING
              + ")?|(?<![\\p{L}.])\\.)\\z|"
              + MINUS
              + "\\z");

  /** More digits, an exponent, the rest after a separator, or the rest of {@code 1.#INF}. */
  private static final Pattern REST =
      Pattern.compile(
          "\\.?#[A-Z]+\\d*|(?:\\d+(?:\\.\\d+)?|[.,]\\d+|"
              + GROUPING
              + "\\d{3})(?:"
              + EXPONENT
              + ")?|\\.?"
              + EXPONENT
              + "|[+-]\\d{3}(?![\\d.])");

  private static final Pattern POINT_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern AFTER_A_COMMA = Pattern.compile("\\d+([eE].*)?|\\d{3}\\.\\d*");
  private static final Pattern BEFORE_A_COMMA =
      Pattern.compile(MINUS + "?(\\d+|[1-9]\\d{0,2}(\\.\\d{3})+),");

  private NumberEdges() {}

  /** The sign or leading digits before the part from {@code start} to {@code end}; or empty. */
  static String before(String text, int start, int end) {
    char first = text.charAt(start);
    if (start == 0 || text.charAt(start - 1) <= ' ' || first <= ' ') {
      return "";
    }
    Matcher head =
        HEAD.matcher(text).useTransparentBounds(true).region(Math.max(0, start - LONGEST), start);
    if (!head.find()) {
      return "";
    }
    String found = head.group();
    if (first == '-' || first == '+') {
      return found.matches(".*[eEdD]") ? found : ""; // Fortran's fields touch before a sign.
    }
    boolean ownField =
        found.endsWith(",")
            && !(BEFORE_A_COMMA.matcher(found).matches()
                && AFTER_A_COMMA.matcher(text).region(start, end).matches());
    return ownField ? "" : found;
  }

  /** The digits or exponent after the part from {@code start} to {@code end}; or empty. */
  static String after(String text, int start, int end) {
    Matcher rest = REST.matcher(text).region(end, text.length());
    if (text.charAt(end - 1) <= ' ' || !rest.lookingAt()) {
      return "";
    }
    String taken = text.substring(start, end).strip();
    boolean mayGroup =
        POINT_THOUSANDS.matcher(taken).matches() && !text.startsWith(".", rest.end());
    boolean nextField = text.startsWith(",", end) && taken.contains(".") && !mayGroup;
    return nextField ? "" : rest.group();
  }
}
