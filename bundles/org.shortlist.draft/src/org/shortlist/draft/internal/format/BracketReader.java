// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a value in brackets or braces, as JSON, YAML, TOML and scripts write them. Their libraries
 * do not tell where a number stands, which is all that a template needs.
 */
final class BracketReader {
  /** The keys whose value names the item that has them, the best first. */
  private static final List<String> NAMING =
      List.of("name", "id", "idx", "equation", "key", "label");

  private static final Pattern COMMENT = Pattern.compile("[, \\t]*+(?:#|//|/\\*)(.{1,300}+)");

  private final NumberScan scan;
  private final Stretch all;
  private int at;

  private BracketReader(NumberScan scan, int start) {
    this.scan = scan;
    this.all = new Stretch(scan.text(), 0, scan.text().length());
    this.at = start;
  }

  static boolean opens(char c) {
    return c == '[' || c == '{' || c == '(';
  }

  /** Reads the bracketed value at an offset, and returns where it ends. */
  static int read(NumberScan scan, Place place, int start) {
    BracketReader reader = new BracketReader(scan, start);
    reader.collection(place, 0);
    return reader.at;
  }

  /** Takes a value without brackets: a number, or the name or unit of what holds its key. */
  static void scalar(NumberScan scan, Place key, Stretch value) {
    Place holder = key.parent();
    String word = key.word().toLowerCase(Locale.ROOT);
    if (holder != null
        && holder.index() > 0
        && NAMING.contains(word)
        && !value.text().matches("null|None|~|\"\"")) {
      int rank = NAMING.indexOf(holder.identityKey().toLowerCase(Locale.ROOT));
      if (rank < 0 || NAMING.indexOf(word) < rank) {
        holder.identify(key.word(), value.unquoted().text());
      }
    } else if (holder != null && (word.equals("unit") || word.equals("units"))) {
      holder.measuredIn(value.unquoted().text());
    }
    scan.offer(key, value);
  }

  private void collection(Place place, int depth) {
    at++;
    while (skipBetweenItems()) {
      char c = all.at(at);
      if (c == ']' || c == '}' || c == ')') {
        at++;
        return;
      }
      if (opens(c)) {
        nested(place.item(), depth);
        continue;
      }
      Stretch word = plain(true);
      if (all.at(at) != ':' && all.at(at) != '=') {
        items(place, word);
        continue;
      }
      at++;
      Place key = place.key(word.unquoted().text());
      while (at < all.end() && Stretch.isBlank(all.at(at))) {
        at++;
      }
      if (opens(all.at(at))) {
        nested(key, depth);
      } else {
        scalar(scan, key, plain(false));
        remark(key);
      }
    }
  }

  /** Gives a key the comment that follows its value on the same line. */
  private void remark(Place key) {
    Matcher comment = COMMENT.matcher(all.all()).region(at, all.end());
    if (comment.lookingAt()) {
      key.remarked(comment.group(1).replaceFirst("\\*/.*", "").strip());
    }
  }

  private void nested(Place place, int depth) {
    if (depth < NumberScan.DEEPEST) {
      collection(place, depth + 1);
    } else {
      at = all.end();
    }
  }

  /** MATLAB and its kin set items apart by spaces alone. */
  private void items(Place list, Stretch value) {
    List<Stretch> words = value.words("");
    if (words.size() > 1 && words.stream().allMatch(Stretch::isNumber)) {
      words.forEach(word -> scan.offer(list.item(), word));
    } else {
      scan.offer(list.item(), value);
    }
  }

  /** Passes white space, separators and comments, and tells whether anything follows. */
  private boolean skipBetweenItems() {
    while (scan.continues(at)) {
      char c = all.at(at);
      if (c == '#' || c == '%' || all.from(at).startsWith("//")) {
        at = Stretch.line(all.all(), at).end();
      } else if (all.from(at).startsWith("/*")) {
        int close = all.all().indexOf("*/", at);
        at = close < 0 ? all.end() : close + 2;
      } else if (Stretch.isBlank(c) || c == ',' || c == ';') {
        at++;
      } else {
        return true;
      }
    }
    return false;
  }

  /** A key or a value up to the next separator. Round brackets within it are part of it. */
  private Stretch plain(boolean mayBeKey) {
    int start = at;
    if (Stretch.isQuote(all.at(at))) {
      at = all.closingQuote(at) + 1;
    }
    int open = 0;
    for (; at < all.end(); at++) {
      char c = all.at(at);
      boolean comment =
          Stretch.isBlank(all.at(at - 1))
              && (c == '#' || (c == '/' && "/*".indexOf(all.at(at + 1)) >= 0));
      open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      boolean separator =
          open == 0 && (c == ',' || c == ';' || (mayBeKey && (c == ':' || c == '=')));
      if (open < 0 || comment || separator || c == '}' || c == '\n' || c == '\r') {
        break;
      }
    }
    return new Stretch(all.all(), start, at).trim();
  }
}
