// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** TOML. */
final class TomlFormat implements InputFormat {
  private static final List<String> LONG_QUOTES = List.of("\"\"\"", "'''");

  @Override
  public String label() {
    return "TOML";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return ending.equals("toml");
  }

  @Override
  public void scan(NumberScan scan) {
    Map<String, Place> tables = new HashMap<>();
    Place table = scan.root();
    for (int at = 0; scan.continues(at); ) {
      Stretch line = Stretch.line(scan.text(), at);
      at = line.nextLine();
      int comment = line.find("#");
      Stretch code = line.until(comment).trim();
      int equals = code.find("=");
      if (code.first() == '[') {
        table = table(scan.root(), code, tables);
      } else if (equals < code.end()) {
        Place key = table;
        for (Stretch word : parts(code.until(equals))) {
          key = key.key(word.unquoted().text());
        }
        key.remarked(line.from(comment + 1).trim().text());
        at = Math.max(at, value(scan, key, code.from(equals + 1).trim()));
      }
    }
  }

  /** The table that a heading opens. A name within a list of tables means its last one. */
  private static Place table(Place root, Stretch heading, Map<String, Place> tables) {
    boolean listed = heading.startsWith("[[");
    Stretch name = heading.from(heading.start() + (listed ? 2 : 1));
    Place place = root;
    StringBuilder path = new StringBuilder();
    List<Stretch> parts = parts(name.until(name.find("]")));
    for (int i = 0; i < parts.size(); i++) {
      String word = parts.get(i).unquoted().text();
      Place above = place;
      place =
          tables.computeIfAbsent(path.append('.').append(word).toString(), any -> above.key(word));
      if (listed && i == parts.size() - 1) {
        place = place.list().item();
        tables.put(path.toString(), place);
      }
      path.append('#').append(place.index());
    }
    return place;
  }

  private static List<Stretch> parts(Stretch key) {
    return key.cells('.').stream().limit(NumberScan.DEEPEST).toList();
  }

  /** Reads a value, and returns an offset no earlier than its end. */
  private static int value(NumberScan scan, Place key, Stretch value) {
    for (String quote : LONG_QUOTES) {
      if (value.startsWith(quote)) {
        int close = scan.text().indexOf(quote, value.start() + quote.length());
        return close < 0 ? scan.text().length() : Stretch.line(scan.text(), close).nextLine();
      }
    }
    if (BracketReader.opens(value.first())) {
      return Stretch.line(scan.text(), BracketReader.read(scan, key, value.start())).nextLine();
    }
    BracketReader.scalar(scan, key, value);
    return value.end();
  }
}
