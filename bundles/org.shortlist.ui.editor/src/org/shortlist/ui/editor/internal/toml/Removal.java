// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

import java.util.List;
import org.shortlist.ui.editor.internal.toml.Span.Kind;

/** Takes a part out of a document, with its comma or its line, and keeps the comments in it. */
final class Removal {
  private Removal() {}

  /** The text without a part. Only what follows the part may have changed since it was found. */
  static String of(String text, Span span) {
    if (span.kind() == Kind.HEADER || span.kind() == Kind.LINE) {
      return line(text, span);
    }
    int next = Outline.skipBlanks(text, span.end());
    if (text.charAt(next) == ',') {
      return TomlLines.cut(TomlLines.cut(text, next, next + 1), span.start(), span.end());
    }
    String before = TomlLines.indent(text, span.start()).stripTrailing();
    if (before.endsWith(",")) {
      int comma = TomlLines.start(text, span.start()) + before.length() - 1;
      return TomlLines.splice(text, comma, span.end(), "");
    }
    return TomlLines.cut(text, span.start(), span.end());
  }

  /**
   * Puts the comments that stood inside some values back, above the first of them.
   *
   * @param edited the text once those values are gone
   */
  static String keepingComments(String text, List<Span> all, List<Span> gone, String edited) {
    StringBuilder comments = new StringBuilder();
    for (Span span : gone) {
      int at = text.indexOf('#', span.valueStart());
      while (at >= 0 && at < span.end()) {
        if (startsComment(text, all, at)) {
          comments.append(text, at, TomlLines.end(text, at)).append(TomlLines.separator(text));
          at = TomlLines.end(text, at);
        }
        at = text.indexOf('#', at + 1);
      }
    }
    Span first = gone.get(0);
    Span statement = all.stream().filter(span -> span.contains(first)).findFirst().orElse(first);
    int above = TomlLines.start(text, statement.start());
    return TomlLines.splice(edited, above, above, comments.toString());
  }

  private static String line(String text, Span span) {
    int start = TomlLines.start(text, span.start());
    String shorter = TomlLines.cut(text, span.start(), span.end());
    int next = TomlLines.next(shorter, start);
    boolean blankAbove =
        start > 1 && text.substring(TomlLines.start(text, start - 1), start).isBlank();
    boolean gapDoubled = blankAbove && shorter.substring(start, next).isBlank();
    return span.kind() == Kind.HEADER && gapDoubled
        ? TomlLines.splice(shorter, start, next, "")
        : shorter;
  }

  /** Whether a hash sign lies outside every key and string. */
  private static boolean startsComment(String text, List<Span> all, int at) {
    return all.stream()
        .filter(Span::hasValue)
        .noneMatch(
            span -> {
              boolean nests = "[{".indexOf(text.charAt(span.valueStart())) >= 0;
              return span.start() <= at && at < (nests ? span.keyEnd() : span.end());
            });
  }
}
