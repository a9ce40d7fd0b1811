// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.shortlist.draft.internal.DraftMessages;

/** YAML. An alias is not followed: its numbers are found once, at the anchor. */
final class YamlFormat implements InputFormat {
  @Override
  public String label() {
    return "YAML";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return ending.matches("ya?ml") || sample.startsWith("%YAML") || sample.startsWith("---\n");
  }

  @Override
  public Optional<String> doubt(String text) {
    return Optional.of(DraftMessages.get("yamlFormat.tabs")).filter(any -> text.contains("\n\t"));
  }

  @Override
  public void scan(NumberScan scan) {
    Reader reader = new Reader(scan);
    for (int at = 0; scan.continues(at); ) {
      at = reader.line(Stretch.line(scan.text(), at));
    }
  }

  /** A key or item whose contents are the lines that are indented further. */
  private record Open(int indent, Place place) {}

  private static final class Reader {
    private final NumberScan scan;
    private final Deque<Open> open = new ArrayDeque<>();

    Reader(NumberScan scan) {
      this.scan = scan;
      open.push(new Open(-1, scan.root()));
    }

    /** Reads a line and any that belong to its value, and returns where the next starts. */
    int line(Stretch line) {
      Stretch rest = line.trim();
      int margin = line.start() + (line.first() == '\uFEFF' ? 1 : 0);
      if (rest.isEmpty() || rest.first() == '#' || rest.startsWith("---")) {
        return line.nextLine();
      }
      while (rest.first() == '-' && Stretch.isBlank(rest.at(rest.start() + 1))) {
        int indent = rest.start() - margin;
        enter(indent, close(indent, true).item());
        rest = rest.from(rest.start() + 1).trim();
      }
      int indent = rest.start() - margin;
      rest = withoutMarks(rest);
      int colon = colon(rest);
      if (colon < rest.end()) {
        enter(indent, close(indent, false).key(rest.until(colon).unquoted().text()));
        rest = withoutMarks(rest.from(colon + 1).trim());
      }
      return value(line, rest);
    }

    private int value(Stretch line, Stretch value) {
      Open holder = open.element();
      int comment = value.find("#");
      if (value.until(comment).isEmpty()) {
        return line.nextLine();
      }
      if (value.first() == '[' || value.first() == '{') {
        int end = BracketReader.read(scan, holder.place(), value.start());
        return Stretch.line(scan.text(), end).nextLine();
      }
      holder.place().remarked(value.from(comment + 1).trim().text());
      BracketReader.scalar(scan, holder.place(), value.until(comment).trim());
      // Whatever is indented under a value is more of its text.
      int at = line.nextLine();
      while (holder.indent() >= 0 && at < scan.text().length()) {
        Stretch next = Stretch.line(scan.text(), at);
        if (!next.trim().isEmpty() && next.trim().start() - at <= holder.indent()) {
          break;
        }
        at = next.nextLine();
      }
      return at;
    }

    private void enter(int indent, Place place) {
      if (open.size() < NumberScan.DEEPEST) {
        open.push(new Open(indent, place));
      }
    }

    /** What holds a line. The items of a list may stand level with its key. */
    private Place close(int indent, boolean item) {
      while (open.element().indent() > indent
          || (open.element().indent() == indent && (!item || open.element().place().index() > 0))) {
        open.pop();
      }
      return open.element().place();
    }

    /** Without an anchor or a tag in front. */
    private static Stretch withoutMarks(Stretch value) {
      Stretch rest = value;
      while (rest.first() == '&' || rest.first() == '!') {
        rest = rest.from(rest.find(" \t")).trim();
      }
      return rest;
    }

    /** The colon that ends a key; the line's end if it has no key. */
    private static int colon(Stretch line) {
      if (line.first() == '[' || line.first() == '{') {
        return line.end();
      }
      int at = line.find(":#");
      while (line.at(at) == ':' && !Stretch.isBlank(line.at(at + 1))) {
        at = line.from(at + 1).find(":#");
      }
      return line.at(at) == ':' ? at : line.end();
    }
  }
}
