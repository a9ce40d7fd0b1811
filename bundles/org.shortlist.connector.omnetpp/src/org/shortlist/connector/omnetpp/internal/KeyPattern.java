// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/**
 * A pattern for the paths of modules and parameters, as in an ini file. One star or question mark
 * stops at a dot and two stars do not; {@code [2..5]} and {@code {2..5}} match numbers, and {@code
 * {a-f}} one letter.
 */
final class KeyPattern {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\*\\*|(\\[|\\{)(\\d{0,18})\\.\\.(\\d{0,18})[\\]}]|\\{(\\^?)([\\w-]+)\\}|\\\\?.");
  private static final Pattern LEAF = Pattern.compile("(?:\\[[^\\]]*]|\\{[^}]*}|[^.])*+$");

  private final Pattern regex;
  private final List<long[]> ranges = new ArrayList<>();

  KeyPattern(String text) {
    StringBuilder built = new StringBuilder();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String whole = token.group();
      if (token.group(1) != null) {
        built.append(token.group(1).equals("[") ? "\\[(\\d{1,18})\\]" : "(\\d{1,18})");
        ranges.add(new long[] {bound(token.group(2), 0), bound(token.group(3), Long.MAX_VALUE)});
      } else if (token.group(5) != null) {
        built.append(letters(token.group(4), token.group(5)));
      } else {
        built.append(
            Map.of("**", ".*", "*", "[^.]*", "?", "[^.]")
                .getOrDefault(whole, Pattern.quote(whole.substring(whole.length() - 1))));
      }
    }
    regex = Pattern.compile(built.toString());
  }

  private static long bound(String digits, long otherwise) {
    return digits.isEmpty() ? otherwise : Long.parseLong(digits);
  }

  private static String letters(String negation, String set) {
    try {
      return Pattern.compile("[" + negation + set + "]").pattern();
    } catch (PatternSyntaxException e) {
      return "(?!)"; // A range that runs backwards holds nothing.
    }
  }

  boolean matches(String path) {
    Matcher match = regex.matcher(path);
    return match.matches()
        && IntStream.range(0, ranges.size())
            .allMatch(
                i -> {
                  long number = Long.parseLong(match.group(i + 1));
                  return number >= ranges.get(i)[0] && number <= ranges.get(i)[1];
                });
  }

  /** The parameter's name: what follows the last dot. */
  static String leaf(String key) {
    return LEAF.matcher(key).results().findFirst().orElseThrow().group();
  }

  /** Whether a key sets parameters. An option has no dot, or a hyphen in its last part. */
  static boolean isParameter(String key) {
    String leaf = leaf(key);
    return !leaf.equals(key) && !leaf.isEmpty() && !leaf.contains("-") && !leaf.equals("typename");
  }

  /** Whether two keys might set the same parameter. */
  static boolean mayOverlap(String first, String second) {
    return new KeyPattern(leaf(first)).matches(leaf(second))
        || new KeyPattern(leaf(second)).matches(leaf(first));
  }

  /** A pattern for a path and its siblings in every vector of modules. */
  static String anyIndex(String path) {
    return path.replaceAll("\\[\\d+]", "[*]");
  }
}
