// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

/** Lines of a text, whichever way they end. */
final class TomlLines {
  private TomlLines() {}

  static String separator(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** The offset at which the line around an offset starts, after any byte-order mark. */
  static int start(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    return start == 0 && text.startsWith("\uFEFF") ? 1 : start;
  }

  /** The offset of the separator that ends the line, or the text's length. */
  static int end(String text, int offset) {
    int end = text.indexOf('\n', offset);
    if (end < 0) {
      return text.length();
    }
    return end > offset && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }

  /** The offset at which the next line starts, or the text's length. */
  static int next(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end + 1;
  }

  /** Whether only white space stands before an offset on its line. */
  static boolean opensLine(String text, int offset) {
    return indent(text, offset).isBlank();
  }

  /** What stands before an offset on its line. */
  static String indent(String text, int offset) {
    return text.substring(start(text, offset), offset);
  }

  /** The start of the comment lines directly above a line, which belong to it. */
  static int withComments(String text, int offset) {
    int start = start(text, offset);
    while (start > start(text, 0)) {
      int above = start(text, start - 1);
      if (!text.substring(above, start).strip().startsWith("#")) {
        break;
      }
      start = above;
    }
    return start;
  }

  static String splice(String text, int from, int to, String replacement) {
    return text.substring(0, from) + replacement + text.substring(to);
  }

  /** Cuts a stretch out, and its line too if nothing else stands there. A comment stays. */
  static String cut(String text, int from, int to) {
    String rest = text.substring(to, end(text, to));
    if (opensLine(text, from) && rest.isBlank()) {
      return splice(text, start(text, from), next(text, to), "");
    }
    return splice(text, from, to + rest.length() - rest.stripLeading().length(), "");
  }
}
