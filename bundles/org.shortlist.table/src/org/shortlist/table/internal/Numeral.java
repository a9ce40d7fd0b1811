// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a person wrote it, and what it would be under each decimal mark.
 *
 * @param ifPoint its plain spelling if the point is the decimal mark; empty if it cannot be
 * @param ifComma the same if the comma is
 * @param grouped whether it has both marks, or one twice, and so shows a thousands separator
 */
record Numeral(String ifPoint, String ifComma, boolean grouped) {
  private static final int LONGEST = 100;
  private static final Pattern PARTS =
      Pattern.compile(
          "([-+−–]?)\\h?([.,]?\\d(?:[\\d.,'’\\h]*\\d)?\\.?)"
              + "(?:([eE][-+−]?\\d+)|[dD]([-+]\\d+|(?<=[.,]\\d{1,30}[dD])\\d+)"
              + "|(?<=\\.\\d{1,30})([-+]\\d{3}))?\\h?(%?)");
  private static final Pattern WITH_POINT = digits("\\.", ",");
  private static final Pattern WITH_COMMA = digits(",", "\\.");

  /** Groups are of three digits, or in India of two before the last three. */
  private static Pattern digits(String decimal, String thousands) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}(["
            + thousands
            + "'’\\h])(?:\\d{3}\\2)*\\d{3}"
            + "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!,))(?:"
            + decimal
            + "(\\d*))?");
  }

  static Optional<Numeral> of(String text) {
    if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    if (isSimple(text)) {
      return Optional.of(simple(text));
    }
    Matcher parts = PARTS.matcher(halfWidth(text));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sign = parts.group(1).replaceAll("[−–]", "-");
    String fortran = parts.group(4) != null ? parts.group(4) : parts.group(5);
    String exponent =
        parts.group(3) != null
            ? parts.group(3).replace('−', '-')
            : fortran != null ? "E" + fortran : "";
    String digits = parts.group(2);
    String end = exponent + parts.group(6);
    String ifPoint = plain(WITH_POINT, sign, digits, end);
    String ifComma = plain(WITH_COMMA, sign, digits, end);
    if (ifPoint.isEmpty() && ifComma.isEmpty()) {
      return Optional.empty();
    }
    if (!exponent.isEmpty() && !ifPoint.isEmpty() && !ifComma.isEmpty()) {
      // Nobody groups thousands before an exponent.
      boolean comma = digits.contains(",");
      return Optional.of(
          new Numeral(comma ? "" : ifPoint, digits.contains(".") ? "" : ifComma, false));
    }
    long marks = digits.chars().filter(c -> c == '.' || c == ',').count();
    return Optional.of(new Numeral(ifPoint, ifComma, marks > 1));
  }

  /** Whether a text is digits with at most one point between them, which needs no pattern. */
  private static boolean isSimple(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (i != point || i == start || i == text.length() - 1)) {
        return false;
      }
    }
    return text.length() > start;
  }

  private static Numeral simple(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    boolean mayGroup =
        text.length() - point == 4 && point - start <= 3 && text.charAt(start) != '0';
    return new Numeral(text, point < 0 || mayGroup ? text.replace(".", "") : "", false);
  }

  /** Whether the two marks give two numbers, as for {@code 1,500}. */
  boolean isAmbiguous() {
    return !ifPoint.isEmpty() && !ifComma.isEmpty() && !ifPoint.equals(ifComma);
  }

  /** East Asian keyboards type digits and signs in a full-width form. */
  private static String halfWidth(String text) {
    boolean wide = text.chars().anyMatch(c -> c >= '０' && c <= '９');
    return wide ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
  }

  private static String plain(Pattern form, String sign, String digits, String end) {
    Matcher number = form.matcher(digits);
    if (!number.matches()) {
      return "";
    }
    String whole = number.group(1).replaceAll("\\D", "");
    return sign + whole + (number.group(3) == null ? "" : "." + number.group(3)) + end;
  }
}
