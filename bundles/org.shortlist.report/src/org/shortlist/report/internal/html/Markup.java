// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Writes HTML and inline SVG. All text and every attribute's value pass through its escaping, so
 * nothing that a user wrote can become markup. Attributes are given as name, value, name, value.
 */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element, which {@link #end} ends. */
  Markup start(String tag, Object... attributes) {
    empty(tag, attributes);
    open.push(tag);
    return this;
  }

  Markup end() {
    String tag = open.pop();
    out.append("</").append(tag).append(tag.equals("tr") || open.size() < 5 ? ">\n" : ">");
    return this;
  }

  /** An element that holds just text. */
  Markup element(String tag, String text, Object... attributes) {
    start(tag, attributes).text(text);
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** One of HTML's elements that have no end tag. A double is written to a tenth of a pixel. */
  Markup empty(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      text(value instanceof Double number ? pixels(number) : value.toString());
      out.append('"');
    }
    out.append('>');
    return this;
  }

  Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
      }
    }
    return this;
  }

  /** A paragraph, unless the text is empty. */
  Markup paragraph(String text, Object... attributes) {
    return text.isBlank() ? this : element("p", text, attributes);
  }

  /** A bulleted list, unless there are no items. */
  Markup list(List<String> items, String style) {
    if (!items.isEmpty()) {
      start("ul", "class", style);
      items.forEach(item -> element("li", item));
      end();
    }
    return this;
  }

  /** The page's own style sheet: the one thing that is not escaped. */
  Markup styleSheet(String css) {
    out.append("<style>\n").append(css).append("</style>\n");
    return this;
  }

  static String pixels(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
