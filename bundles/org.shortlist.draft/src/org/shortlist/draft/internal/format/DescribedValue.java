// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a key of the sentence that follows a number which has none. */
final class DescribedValue {
  private static final int LONGEST_KEY = 56;

  /** The last words often tell two like sentences apart, so a long one loses its middle. */
  private static final int LAST_WORDS = 3;

  private static final Set<String> FILLERS =
      Vocabulary.of("a an the of for to in at by as is are be which that and with");
  private static final Pattern UNIT_FIRST = Pattern.compile("\\W?[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern NAME_FIRST =
      Pattern.compile("(\\p{L}\\S*?)(?:\\s+-|\\s*:|\\s)\\s+(.*)");
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*+\\)?|\\[[^\\]]*]|[,;].*");

  private DescribedValue() {}

  /** The key within a section, with the sentence as its comment. */
  static Place key(Place section, String sentence) {
    Matcher named = NAME_FIRST.matcher(sentence);
    if (named.matches()) {
      return section.key(named.group(1)).remarked(named.group(2));
    }
    List<String> words =
        new ArrayList<>(List.of(ASIDE.matcher(sentence).replaceAll(" ").split("\\h+")));
    words.removeIf(
        word ->
            word.chars().noneMatch(Character::isLetter)
                || (word.length() > 1 || word.equals("a"))
                    && FILLERS.contains(word.toLowerCase(Locale.ROOT)));
    while (words.size() > LAST_WORDS + 1 && String.join(" ", words).length() > LONGEST_KEY) {
      words.remove(words.size() - LAST_WORDS - 1);
    }
    Place key = section.key(String.join(" ", words)).remarked(sentence);
    Matcher unit = UNIT_FIRST.matcher(sentence);
    return unit.lookingAt() && Vocabulary.isUnit(unit.group(1))
        ? key.measuredIn(unit.group(1))
        : key;
  }
}
