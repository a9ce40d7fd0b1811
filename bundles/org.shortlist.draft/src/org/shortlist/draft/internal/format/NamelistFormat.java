// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.draft.internal.DraftMessages;

/** Fortran namelists. Text between the groups is a comment. */
final class NamelistFormat implements InputFormat {
  private static final Pattern GROUP = Pattern.compile("(?m)^[ \\t]*+(&[A-Za-z]|\\$(?i:end)\\b)");

  @Override
  public String label() {
    return DraftMessages.get("namelistFormat.label");
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return GROUP.matcher(sample).find() && sample.contains("=");
  }

  @Override
  public void scan(NumberScan scan) {
    Reader reader = new Reader(scan);
    for (int at = 0; scan.continues(at); ) {
      Stretch line = Stretch.line(scan.text(), at);
      at = line.nextLine();
      int comment = line.find("!#");
      reader.line(words(line.until(comment)), line.from(comment + 1).trim().text());
    }
  }

  /** Words, equals signs and slashes. A subscript stays with its name. */
  private static List<Stretch> words(Stretch line) {
    List<Stretch> words = new ArrayList<>();
    for (Stretch rest = line.trim(); !rest.isEmpty(); ) {
      int end = rest.find(" \t,=/(");
      while (rest.at(end) == '(') {
        end = rest.from(rest.from(end).find(")")).find(" \t,=/(");
      }
      if (end > rest.start() || rest.first() == '=' || rest.first() == '/') {
        words.add(rest.until(Math.max(end, rest.start() + 1)));
      }
      rest = rest.from(Math.max(end, rest.start() + 1));
    }
    return words;
  }

  private static final class Reader {
    private final NumberScan scan;
    private final Map<String, Place> groups = new HashMap<>();
    private @Nullable Place group;
    private @Nullable Place key;

    Reader(NumberScan scan) {
      this.scan = scan;
    }

    void line(List<Stretch> words, String comment) {
      for (int i = 0; i < words.size(); i++) {
        Stretch word = words.get(i);
        Place open = group;
        Place list = key;
        if (word.first() == '/' || word.first() == '&' || word.first() == '$') {
          String name = word.from(word.start() + 1).text();
          boolean ends = name.isEmpty() || name.equalsIgnoreCase("end");
          group = ends ? null : groups.computeIfAbsent(name, scan.root()::key).item();
          key = null;
        } else if (open == null) {
          return;
        } else if (i + 1 < words.size() && words.get(i + 1).first() == '=') {
          key = open.key(word.text()).remarked(comment);
          i++;
        } else if (list != null && list.word().equalsIgnoreCase("id") && !word.isNumber()) {
          open.identify(list.word(), word.unquoted().text());
        } else if (list != null && !Stretch.isQuote(word.first())) {
          // In 3*1.5, the 3 repeats the value.
          int star = word.find("*");
          scan.offer(list.item(), star < word.end() ? word.from(star + 1) : word);
        }
      }
    }
  }
}
