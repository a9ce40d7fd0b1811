// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** A formula's text, and how far it has been read. */
final class FormulaText {
  private final String text;
  private int at;

  FormulaText(String text) {
    this.text = text;
  }

  /** The next character, or zero at the end. */
  char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  char next() {
    if (at >= text.length()) {
      throw unexpected();
    }
    return text.charAt(at++);
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** Passes white space, and says whether there was any. */
  boolean skipSpace() {
    int start = at;
    while (Character.isWhitespace(peek())) {
      at++;
    }
    return at > start;
  }

  /** Passes a character if it comes right now. */
  boolean takeAdjoining(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes white space, and then a symbol if it is there. */
  boolean take(String symbol) {
    skipSpace();
    boolean found = text.regionMatches(true, at, symbol, 0, symbol.length());
    at += found ? symbol.length() : 0;
    return found;
  }

  /** Passes what a pattern matches right now. */
  Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected();
    }
  }

  /** Passes the characters of a name, if any. */
  String word() {
    int start = at;
    while (isInWord(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Passes text in quotes, in which a quote is doubled. */
  String quoted() {
    char quote = next();
    StringBuilder content = new StringBuilder();
    for (char c = next(); c != quote || takeAdjoining(quote); c = next()) {
      content.append(c);
    }
    return content.toString();
  }

  static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c)
        || "_.?\\".indexOf(c) >= 0
        || c > Byte.MAX_VALUE && !Character.isWhitespace(c);
  }

  IllegalArgumentException unexpected() {
    return new IllegalArgumentException(
        at < text.length()
            ? "at \"" + peek() + "\", character " + (at + 1)
            : SpreadsheetMessages.get("formulaText.endsTooSoon"));
  }
}
