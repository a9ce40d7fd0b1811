// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A part of a text that knows where it stands: a line, a word or a value. */
public record Stretch(String all, int start, int end) {
  /** The longest number that is read; a longer run of digits is a code. */
  private static final int LONGEST_NUMBER = 40;

  /** The exponent of a number that a double can hold. */
  private static final Pattern EXPONENT = Pattern.compile("0{0,3}(\\d\\d?|[012]\\d\\d|3[012]\\d)");

  /** The line that starts at an offset, without its line end. */
  public static Stretch line(String all, int start) {
    int end = start;
    while (end < all.length() && all.charAt(end) != '\n' && all.charAt(end) != '\r') {
      end++;
    }
    return new Stretch(all, start, end);
  }

  /** The line that holds an offset. */
  public static Stretch lineAt(String all, int offset) {
    int start = offset;
    while (start > 0 && all.charAt(start - 1) != '\n' && all.charAt(start - 1) != '\r') {
      start--;
    }
    return line(all, start);
  }

  /** Where the line after this one starts. */
  public int nextLine() {
    return end + (all.startsWith("\r\n", end) ? 2 : 1);
  }

  /** The line before this one, which must not be the first. */
  public Stretch previousLine() {
    return lineAt(all, start - (all.startsWith("\r\n", start - 2) ? 2 : 1));
  }

  public String text() {
    return all.substring(start, end);
  }

  public boolean isEmpty() {
    return start >= end;
  }

  /** The character at an offset in the whole text; 0 outside this part. */
  public char at(int offset) {
    return offset >= start && offset < end ? all.charAt(offset) : 0;
  }

  char first() {
    return at(start);
  }

  char last() {
    return at(end - 1);
  }

  boolean startsWith(String prefix) {
    return prefix.length() <= end - start && all.startsWith(prefix, start);
  }

  public Stretch from(int offset) {
    return new Stretch(all, Math.min(offset, end), end);
  }

  public Stretch until(int offset) {
    return new Stretch(all, start, Math.max(start, Math.min(offset, end)));
  }

  /** Without white space or a byte-order mark at its ends. */
  public Stretch trim() {
    int left = start;
    int right = end;
    while (left < right && isBlank(all.charAt(left))) {
      left++;
    }
    while (right > left && isBlank(all.charAt(right - 1))) {
      right--;
    }
    return new Stretch(all, left, right);
  }

  /** Trimmed, and without the quotes around it. */
  public Stretch unquoted() {
    Stretch inner = trim();
    boolean quoted =
        inner.end - inner.start > 1 && isQuote(inner.first()) && inner.first() == inner.last();
    return quoted ? new Stretch(all, inner.start + 1, inner.end - 1).trim() : inner;
  }

  /** The offset of the first of some characters outside quotes; the end if there is none. */
  int find(String any) {
    for (int i = start; i < end; i++) {
      char c = all.charAt(i);
      if (any.indexOf(c) >= 0) {
        return i;
      }
      if (isQuote(c) && !Character.isLetterOrDigit(at(i - 1))) {
        i = closingQuote(i);
      }
    }
    return end;
  }

  /** The offset of the quote that closes the one at an offset; that offset if none does. */
  int closingQuote(int opening) {
    char quote = all.charAt(opening);
    for (int i = opening + 1; i < end && all.charAt(i) != '\n'; i++) {
      if (all.charAt(i) == quote) {
        return i;
      }
      if (quote == '"' && all.charAt(i) == '\\') {
        i++;
      }
    }
    return opening;
  }

  /** Its words, between white space and some further separators. Quotes keep a word together. */
  public List<Stretch> words(String separators) {
    List<Stretch> words = new ArrayList<>();
    int from = start;
    for (int i = start; i <= end; i++) {
      char c = i < end ? all.charAt(i) : ' ';
      if (isBlank(c) || separators.indexOf(c) >= 0) {
        if (i > from) {
          words.add(new Stretch(all, from, i));
        }
        from = i + 1;
      } else if (i == from && isQuote(c)) {
        i = closingQuote(i);
      }
    }
    return words;
  }

  /** The cells between a separator, trimmed, with the empty ones. */
  public List<Stretch> cells(char separator) {
    List<Stretch> cells = new ArrayList<>();
    String any = String.valueOf(separator);
    for (int from = start; from <= end; ) {
      int stop = from(from).find(any);
      cells.add(new Stretch(all, from, stop).trim());
      from = stop + 1;
    }
    return cells;
  }

  /** Whether it is a number and nothing else. */
  public boolean isNumber() {
    return !isEmpty() && numberEnd() == end;
  }

  /** Where the number at its start ends; its start if there is none. */
  public int numberEnd() {
    int digits = start + (first() == '-' || first() == '+' ? 1 : 0);
    int i = digitsEnd(digits);
    boolean any = i > digits;
    if (at(i) == '.') {
      int fraction = digitsEnd(i + 1);
      any |= fraction > i + 1;
      i = fraction;
    }
    if (!any || i - start > LONGEST_NUMBER) {
      return start;
    }
    if ("eEdD".indexOf(at(i)) >= 0) {
      int exponent = i + (at(i + 1) == '-' || at(i + 1) == '+' ? 2 : 1);
      int stop = digitsEnd(exponent);
      if (stop > exponent) {
        boolean real = EXPONENT.matcher(all).region(exponent, stop).matches();
        return real ? stop : start;
      }
    }
    return i;
  }

  /** The numbers in it that are no part of a word, a date, a time or a version. */
  public List<Stretch> numbers() {
    List<Stretch> numbers = new ArrayList<>();
    for (int i = start; i < end; i++) {
      char before = at(i - 1);
      int stop = from(i).numberEnd();
      if (stop == i || Character.isLetter(before) || before == '_') {
        // The digits of a name such as x12 or node_3 are passed as one.
        while (stop > i && isDigit(at(i)) && isDigit(at(i + 1))) {
          i++;
        }
        continue;
      }
      boolean joined = false;
      while (".:/".indexOf(at(stop)) >= 0 && isDigit(at(stop + 1))
          || (at(stop) == '-' && isDigit(at(stop + 1)) && from(i).until(stop).find(".") == stop)) {
        stop = digitsEnd(stop + 1);
        joined = true;
      }
      if (!joined) {
        numbers.add(new Stretch(all, i, stop));
      }
      i = stop - 1;
    }
    return numbers;
  }

  /** The one of its {@link #numbers} at an offset or just before it. */
  public Optional<Stretch> numberAt(int offset) {
    return numbers().stream().filter(one -> one.start <= offset && offset <= one.end).findFirst();
  }

  /** An underscore before three digits is a thousands separator; any other is not a number's. */
  private int digitsEnd(int from) {
    int i = from;
    while (isDigit(at(i))
        || (i > from
            && at(i) == '_'
            && isDigit(at(i + 1))
            && isDigit(at(i + 2))
            && isDigit(at(i + 3)))) {
      i++;
      if (i - from > LONGEST_NUMBER) {
        break;
      }
    }
    return i;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  static boolean isBlank(char c) {
    return c <= ' ' || c == '\uFEFF' || c == '\u00A0';
  }

  @Override
  public String toString() {
    return text();
  }
}
