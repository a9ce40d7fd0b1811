// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A regular expression's source, cut at its first capturing group. If that cannot be found, all of
 * it is {@code before}.
 *
 * @param before up to and including the group's opening
 * @param group what the group matches
 * @param after from the group's closing parenthesis on
 */
record RegexParts(String before, String group, String after) {
  /** A quotation, an escape, a class, a count, a group's opening, or its closing. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?s)\\\\Q.*?(?:\\\\E|$)|\\\\[pP]\\{\\w+\\}|\\\\."
              + "|\\[\\^?\\]?(?:\\\\.|\\[[^\\]]*+\\]|[^\\]])*+\\]|\\{[\\d,]+\\}"
              + "|(?<open>\\((?<plain>\\?(?!<[A-Za-z])(?:<?[=!]|[a-zA-Z-]*:?))?(?:\\?<\\w+>)?)|\\)");

  static RegexParts of(String regex) {
    int start = -1;
    int depth = 0;
    for (Matcher part = SYNTAX.matcher(regex); part.find(); ) {
      if (part.group("open") != null) {
        start = start < 0 && part.group("plain") == null ? part.end() : start;
        depth += start < 0 ? 0 : 1;
      } else if (part.group().equals(")") && start >= 0 && --depth == 0) {
        return new RegexParts(
            regex.substring(0, start),
            regex.substring(start, part.start()),
            regex.substring(part.start()));
      }
    }
    return new RegexParts(regex, "", "");
  }

  /** The text that it spells out around its group, with a space for each piece of syntax. */
  String literals() {
    return SYNTAX
        .matcher(before + after)
        .replaceAll(
            part ->
                part.group().startsWith("\\Q")
                    ? Matcher.quoteReplacement(part.group().substring(2).replace("\\E", ""))
                    : " ")
        .replaceAll("[.*+?^$|\\s]+", " ")
        .strip();
  }
}
