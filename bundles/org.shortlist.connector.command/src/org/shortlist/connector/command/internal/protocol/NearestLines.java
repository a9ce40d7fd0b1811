// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.shortlist.connector.command.internal.process.RunLog;

/** Keeps the lines of an output that share most pairs of characters with some text. */
final class NearestLines {
  private static final int KEPT = 3;

  /** The share of the text's pairs that a line needs to count as near. */
  private static final double NEAR = 0.4;

  private final Set<String> pairs = new HashSet<>();
  private final List<Scored> best = new ArrayList<>();

  private record Scored(String line, long score) {}

  NearestLines(String wanted) {
    for (String word : plain(wanted).strip().split(" +")) {
      String padded = " " + word + " ";
      for (int i = 0; !word.isEmpty() && i + 2 <= padded.length(); i++) {
        pairs.add(padded.substring(i, i + 2));
      }
    }
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(" ");
    text.toLowerCase(Locale.ROOT)
        .chars()
        .forEach(c -> plain.append(Character.isLetterOrDigit(c) ? (char) c : ' '));
    return plain.append(' ').toString();
  }

  /** Looks at more lines. Of equally near ones the later are kept, since results come last. */
  void offer(String text) {
    text.lines().filter(line -> !pairs.isEmpty()).forEach(this::offerLine);
  }

  private void offerLine(String line) {
    long score = pairs.stream().filter(plain(line)::contains).count();
    if (score > NEAR * pairs.size()
        && (best.size() < KEPT || score >= best.get(KEPT - 1).score())) {
      Scored scored = new Scored(RunLog.excerpt(line), score);
      best.remove(scored);
      best.add(0, scored);
      best.sort(Comparator.comparingLong(Scored::score).reversed());
      best.subList(Math.min(KEPT, best.size()), best.size()).clear();
    }
  }

  /** The nearest first, each on a new line; empty if none is near. */
  String quoted() {
    return best.stream().map(each -> "\n  " + each.line()).collect(Collectors.joining());
  }
}
