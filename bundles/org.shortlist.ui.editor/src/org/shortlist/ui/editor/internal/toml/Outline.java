// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.ui.editor.internal.toml.Span.Kind;
import org.tomlj.Toml;

/**
 * Finds the extent of each header, key and value in a text that tomlj has accepted. tomlj tells
 * where a key starts, but neither where its value ends nor how its table was written, and an edit
 * in place needs both.
 */
final class Outline {
  private final String text;
  private final List<Span> spans = new ArrayList<>();
  private final Map<KeyPath, Integer> lastOfArray = new HashMap<>();
  private int at;

  private Outline(String text) {
    this.text = text;
  }

  /** The parts of a valid document, in the order in which they start. */
  static List<Span> of(String text) {
    Outline outline = new Outline(text);
    outline.document();
    outline.spans.sort(Comparator.comparingInt(Span::start));
    return outline.spans;
  }

  /** The first offset from this one that is neither white space nor in a comment. */
  static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\r\n#\uFEFF".indexOf(text.charAt(at)) >= 0) {
      at = text.charAt(at) == '#' ? TomlLines.end(text, at) : at + 1;
    }
    return at;
  }

  private void document() {
    KeyPath section = KeyPath.ROOT;
    for (at = skipBlanks(text, 0); at < text.length(); at = skipBlanks(text, at)) {
      if (text.charAt(at) == '[') {
        section = header();
      } else {
        pair(Kind.LINE, section);
      }
    }
  }

  private KeyPath header() {
    int start = at;
    int brackets = text.startsWith("[[", at) ? 2 : 1;
    at += brackets;
    KeyPath path = KeyPath.ROOT;
    for (String key : key(']')) {
      path = (lastOfArray.containsKey(path) ? path.then(lastOfArray.get(path)) : path).then(key);
    }
    if (brackets == 2) {
      path = path.then(lastOfArray.merge(path, 0, (last, first) -> last + 1));
    }
    at += brackets;
    spans.add(new Span(Kind.HEADER, path, KeyPath.ROOT, start, at, at, at));
    return path;
  }

  private void pair(Kind kind, KeyPath owner) {
    int start = at;
    KeyPath path = owner;
    for (String key : key('=')) {
      path = path.then(key);
    }
    int keyEnd = start + text.substring(start, at).stripTrailing().length();
    at = skipBlanks(text, at + 1);
    int valueStart = at;
    value(path);
    spans.add(new Span(kind, path, owner, start, keyEnd, valueStart, at));
  }

  private List<String> key(char until) {
    int start = at;
    while (text.charAt(at) != until) {
      if (isQuote()) {
        string();
      } else {
        at++;
      }
    }
    return Toml.parseDottedKey(text.substring(start, at).strip());
  }

  private void value(KeyPath path) {
    char first = text.charAt(at);
    if (isQuote()) {
      string();
    } else if (first == '[' || first == '{') {
      children(path, first == '[' ? ']' : '}');
    } else {
      int start = at;
      while (at < text.length() && ",]}#\r\n".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      at = start + text.substring(start, at).stripTrailing().length();
    }
  }

  private void children(KeyPath path, char closer) {
    int index = 0;
    for (at = skipBlanks(text, at + 1); text.charAt(at) != closer; at = skipBlanks(text, at)) {
      if (text.charAt(at) == ',') {
        at++;
      } else if (closer == '}') {
        pair(Kind.MEMBER, path);
      } else {
        int start = at;
        KeyPath element = path.then(index++);
        value(element);
        spans.add(new Span(Kind.ELEMENT, element, path, start, start, start, at));
      }
    }
    at++;
  }

  private boolean isQuote() {
    return text.charAt(at) == '"' || text.charAt(at) == '\'';
  }

  private void string() {
    String quote = text.substring(at, at + 1);
    String fence = text.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote;
    at += fence.length();
    while (!text.startsWith(fence, at)) {
      at += text.charAt(at) == '\\' && "\"".equals(quote) ? 2 : 1;
    }
    at += fence.length();
    // A multi-line string may end in quotes of its own, just before the fence.
    while (fence.length() > 1 && text.startsWith(quote, at)) {
      at++;
    }
  }
}
