// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.shortlist.study.internal.StudyMessages;

/** Finds the word that a user probably meant. */
final class Spelling {
  private Spelling() {}

  /** A question that names the nearest known word; empty if none is known. */
  static String suggest(String word, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
        .map(near -> StudyMessages.get("spelling.didYouMean", near) + " ")
        .orElse("");
  }

  /** Insertions, deletions, replacements and swaps of neighbours, ignoring case. */
  static int distance(String one, String other) {
    String a = one.substring(0, Math.min(one.length(), 100)).toLowerCase(Locale.ROOT);
    String b = other.substring(0, Math.min(other.length(), 100)).toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
