// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * XML: the numbers in attributes and in the text of elements. It is read as plain characters, so no
 * entity is ever resolved and no other file is opened.
 */
public final class XmlFormat implements InputFormat {
  /** What the key of an attribute starts with. */
  public static final String ATTRIBUTE = "@";

  /** The attributes that name their element, the best first. A mere number yields to a word. */
  private static final List<String> NAMING = List.of("id", "name", "key", "label", "symbol");

  private static final Pattern START = Pattern.compile("\\s*+<[?!A-Za-z]");
  private static final Map<String, String> SKIPPED =
      Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>");

  @Override
  public String label() {
    return "XML";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return START.matcher(sample).lookingAt() && (sample.contains("</") || sample.contains("/>"));
  }

  @Override
  public void scan(NumberScan scan) {
    String text = scan.text();
    Deque<Element> open = new ArrayDeque<>(List.of(new Element(scan.root(), new HashMap<>())));
    Place last = scan.root();
    for (int at = text.indexOf('<'); at >= 0 && scan.continues(at); ) {
      int end = markupEnd(text, at);
      Stretch tag = new Stretch(text, at + 1, end);
      if (tag.first() == '/' && open.size() > 1) {
        open.pop();
      } else if (tag.startsWith("!--") && followsTag(text, at) && last.remark().isEmpty()) {
        last.remarked(
            tag.from(tag.start() + "!--".length()).until(tag.end() - "--".length()).trim().text());
      } else if (Character.isLetter(tag.first()) || tag.first() == '_') {
        if (open.size() > NumberScan.DEEPEST) {
          return;
        }
        Element element = element(scan, open.element(), tag);
        last = element.place();
        if (tag.last() != '/') {
          open.push(element);
        }
      }
      at = text.indexOf('<', end);
      if (at > end + 1 && open.size() > 1) {
        content(scan, open.element().place(), new Stretch(text, end + 1, at).trim());
      }
    }
  }

  /** Whether only spaces stand between an offset and the tag before it. */
  private static boolean followsTag(String text, int offset) {
    int at = offset - 1;
    while (at > 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at--;
    }
    return at > 0 && text.charAt(at) == '>' && text.charAt(at - 1) != '-';
  }

  /** An element that is open, and the lists of its children by their tags. */
  private record Element(Place place, Map<String, Place> children) {}

  private static Element element(NumberScan scan, Element parent, Stretch tag) {
    int at = tag.find(" \t\r\n/");
    String name = local(tag.until(at).text());
    Place place = parent.children().computeIfAbsent(name, parent.place()::key).item();
    while (true) {
      int equals = tag.from(at).find("=");
      Stretch rest = tag.from(equals + 1).trim();
      int close = rest.isEmpty() ? -1 : tag.all().indexOf(rest.first(), rest.start() + 1);
      if (!Stretch.isQuote(rest.first()) || close < 0 || close >= tag.end()) {
        return new Element(place, new HashMap<>());
      }
      String key = local(tag.from(at).until(equals).trim().text());
      Stretch value = rest.from(rest.start() + 1).until(close);
      describe(place, ATTRIBUTE, key, value);
      if (value.trim().numberEnd() > value.trim().start()) {
        scan.offerAll(place.key(ATTRIBUTE + key), value);
      }
      at = close + 1;
    }
  }

  private static void content(NumberScan scan, Place element, Stretch text) {
    Place list = element.list();
    Place holder = list.parent();
    if (!text.isEmpty() && !scan.offerAll(element, text) && holder != null) {
      describe(holder, "", list.word(), text);
    }
  }

  /** Takes an element's name, unit or description from an attribute or a child. */
  private static void describe(Place element, String prefix, String key, Stretch value) {
    String word = key.toLowerCase(Locale.ROOT);
    if (NAMING.contains(word) && !value.isEmpty()) {
      String known = element.identity();
      String knownKey = element.identityKey().replace(ATTRIBUTE, "").toLowerCase(Locale.ROOT);
      boolean numeral = new Stretch(known, 0, known.length()).isNumber();
      boolean earlier = NAMING.indexOf(word) < NAMING.indexOf(knownKey);
      if (known.isEmpty() || (numeral == value.isNumber() ? earlier : numeral)) {
        element.identify(prefix + key, value.text());
      }
    } else if (word.equals("unit") || word.equals("units")) {
      element.measuredIn(value.text());
    } else if (word.equals("description") && !prefix.isEmpty()) {
      element.remarked(value.text());
    }
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** The offset of the last character of a tag, comment or declaration. */
  private static int markupEnd(String text, int start) {
    for (Map.Entry<String, String> skipped : SKIPPED.entrySet()) {
      if (text.startsWith(skipped.getKey(), start)) {
        int close = text.indexOf(skipped.getValue(), start + skipped.getKey().length());
        return close < 0 ? text.length() : close + skipped.getValue().length() - 1;
      }
    }
    boolean declaration = text.startsWith("<!", start);
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '>' || (declaration && c == '[')) {
        return at;
      }
      if (Stretch.isQuote(c)) {
        at = Math.max(at, text.indexOf(c, at + 1));
      }
    }
    return text.length();
  }
}
