// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.shortlist.ui.editor.internal.toml.Span.Kind;

/** Adds to a document at the place, and in the style, that its author would have chosen. */
final class Insertion {
  private final String text;
  private final List<Span> spans;
  private final String newline;

  Insertion(String text, List<Span> spans) {
    this.text = text;
    this.spans = spans;
    this.newline = TomlLines.separator(text);
  }

  /** The text with a key that it did not have. */
  String key(KeyPath path, String value) {
    Optional<Span> table = nearestTable(path);
    KeyPath owner = table.map(Span::path).orElse(KeyPath.ROOT);
    String pair = path.spelledFrom(owner.size()) + " = " + value;
    if (table.filter(Span::hasValue).isPresent()) {
      return member(table.get(), pair);
    }
    KeyPath branch = path.first(owner.size() + 1);
    Predicate<Span> inSection = span -> span.kind() == Kind.LINE && span.owner().equals(owner);
    Optional<Span> dotted = last(inSection.and(span -> span.path().startsWith(branch)));
    if (dotted.isEmpty() && !branch.equals(path)) {
      String header = "[" + path.parent().spelledFrom(0) + "]";
      return section(path, header, List.of(path.spelledFrom(path.size() - 1) + " = " + value));
    }
    Optional<Integer> sample = commentedOut(table, path.spelledFrom(owner.size()));
    if (sample.isPresent()) {
      return TomlLines.splice(text, sample.get(), sample.get(), newline + pair);
    }
    return dotted
        .or(() -> last(inSection))
        .or(() -> table)
        .map(above -> after(above, TomlLines.indent(text, above.start()) + pair))
        .orElseGet(() -> before(spans.stream().findFirst(), pair));
  }

  /** The text with a section, after those of its family, or else at the end. */
  String section(KeyPath path, String header, List<String> lines) {
    KeyPath family = path.first(1);
    int relative =
        last(span -> span.kind() == Kind.HEADER && span.path().startsWith(family))
            .map(Span::start)
            .orElse(text.length());
    Optional<Span> next =
        spans.stream()
            .filter(span -> span.kind() == Kind.HEADER && span.start() > relative)
            .findFirst();
    return before(next, header + newline + String.join(newline, lines));
  }

  /** The text with a value at a place in an array. */
  String element(Span array, int index, String value) {
    List<Span> elements = spans.stream().filter(span -> isChild(span, array)).toList();
    if (elements.isEmpty()) {
      return TomlLines.splice(text, array.valueStart() + 1, array.valueStart() + 1, value);
    }
    Span neighbour = elements.get(Math.min(index, elements.size() - 1));
    boolean ownLine = TomlLines.opensLine(text, neighbour.start());
    String gap = ownLine ? newline + TomlLines.indent(text, neighbour.start()) : " ";
    if (index < elements.size()) {
      return TomlLines.splice(text, neighbour.start(), neighbour.start(), value + "," + gap);
    }
    int next = Outline.skipBlanks(text, neighbour.end());
    boolean trailingComma = text.charAt(next) == ',';
    int lineEnd = TomlLines.end(text, trailingComma ? next : neighbour.end());
    if (!ownLine || lineEnd >= array.end()) {
      return TomlLines.splice(text, neighbour.end(), neighbour.end(), "," + gap + value);
    }
    // The comment at the end of the last line stays with its element.
    String longer =
        TomlLines.splice(text, lineEnd, lineEnd, gap + value + (trailingComma ? "," : ""));
    return trailingComma ? longer : TomlLines.splice(longer, neighbour.end(), neighbour.end(), ",");
  }

  private Optional<Span> nearestTable(KeyPath path) {
    for (int size = path.size() - 1; size > 0; size--) {
      KeyPath above = path.first(size);
      Optional<Span> found = last(span -> span.path().equals(above));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The end of a line such as {@code #alpha = 0.05} in a section, where the key's help stands. */
  private Optional<Integer> commentedOut(Optional<Span> header, String key) {
    int from = header.map(Span::end).orElse(0);
    int to =
        spans.stream()
            .filter(span -> span.kind() == Kind.HEADER && span.start() >= from)
            .findFirst()
            .map(Span::start)
            .orElse(text.length());
    return Pattern.compile("(?m)^# ?" + Pattern.quote(key) + " *=")
        .matcher(text)
        .region(from, to)
        .useAnchoringBounds(false)
        .results()
        .map(MatchResult::start)
        .filter(at -> spans.stream().noneMatch(span -> span.start() < at && at < span.end()))
        .map(at -> TomlLines.end(text, at))
        .findFirst();
  }

  private String member(Span table, String pair) {
    return last(span -> isChild(span, table))
        .map(member -> TomlLines.splice(text, member.end(), member.end(), ", " + pair))
        .orElseGet(
            () -> TomlLines.splice(text, table.valueStart(), table.end(), "{ " + pair + " }"));
  }

  private String after(Span above, String line) {
    int end = TomlLines.end(text, above.end());
    return TomlLines.splice(text, end, end, newline + line);
  }

  /** Puts a paragraph before a header and its comments, or else at the end. */
  private String before(Optional<Span> header, String paragraph) {
    int at = header.map(span -> commentsAbove(span.start())).orElse(text.length());
    String above = text.substring(TomlLines.start(text, 0), at);
    String gap = "";
    if (!above.isEmpty() && !above.endsWith(newline + newline)) {
      gap = above.endsWith("\n") ? newline : newline + newline;
    }
    return TomlLines.splice(
        text, at, at, gap + paragraph + newline.repeat(header.isEmpty() ? 1 : 2));
  }

  /** A line of a multi-line string can look like a comment, so the search ends at any value. */
  private int commentsAbove(int offset) {
    int floor =
        spans.stream()
            .filter(span -> span.end() <= offset)
            .mapToInt(span -> TomlLines.next(text, span.end()))
            .max()
            .orElse(0);
    return Math.max(floor, TomlLines.withComments(text, offset));
  }

  private static boolean isChild(Span span, Span parent) {
    return parent.contains(span) && span.owner().equals(parent.path());
  }

  private Optional<Span> last(Predicate<Span> test) {
    return spans.stream().filter(test).reduce((first, second) -> second);
  }
}
