// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** EnergyPlus's objects: a class and its fields, each named by the comment beside it. */
final class EnergyPlusFormat implements InputFormat {
  private static final Pattern FIELD = Pattern.compile("[,;][ \\t]*+!- ");
  private static final Pattern COMMENT = Pattern.compile("!-?\\s*([^{]*)(?:\\{([^}]*)\\})?.*");

  @Override
  public String label() {
    return "EnergyPlus";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return ending.equals("idf") || FIELD.matcher(sample).find();
  }

  @Override
  public void scan(NumberScan scan) {
    Map<String, Place> classes = new HashMap<>();
    @Nullable Place object = null;
    int field = 0;
    for (int at = 0; scan.continues(at); ) {
      Stretch line = Stretch.line(scan.text(), at);
      at = line.nextLine();
      int comment = line.find("!");
      Stretch code = line.until(comment).trim();
      if (code.isEmpty()) {
        continue;
      }
      boolean ends = code.last() == ';';
      List<Stretch> values =
          code.until(code.end() - (ends || code.last() == ',' ? 1 : 0)).cells(',');
      Matcher named = COMMENT.matcher(line.from(comment).text());
      @Nullable Place key = null;
      for (Stretch value : values) {
        if (object == null) {
          object = classes.computeIfAbsent(value.text(), scan.root()::key).item();
          field = 0;
        } else if (++field == 1 && !value.isNumber()) {
          object.identify("", value.text());
        } else if (value.isNumber()) {
          if (!named.matches()) {
            key = object.key("Field " + field);
          } else if (key == null) {
            String unit = named.group(2);
            key = object.key(named.group(1).strip()).measuredIn(unit == null ? "" : unit);
          }
          scan.offer(key.item(), value);
        }
      }
      object = ends ? null : object;
    }
  }
}
