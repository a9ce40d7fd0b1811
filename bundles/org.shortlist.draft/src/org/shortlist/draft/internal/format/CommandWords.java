// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A line whose words come before its numbers: a key and its value, or a command and its arguments.
 */
final class CommandWords {
  /** More words than this before a number make a sentence, not a key. */
  private static final int LONGEST_KEY = 5;

  private CommandWords() {}

  /** Each run of numbers takes its name from the words before it, and from the line's first. */
  static void read(NumberScan scan, Place section, List<Stretch> cells, String remark) {
    int firstNumber = 0;
    while (!NumberScan.isQuantity(cells.get(firstNumber))) {
      firstNumber++;
    }
    long words = cells.stream().filter(cell -> Character.isLetter(cell.first())).count();
    if (firstNumber > LONGEST_KEY || words > 2 * LONGEST_KEY) {
      return;
    }
    String name =
        cells.subList(0, Math.max(1, firstNumber)).stream()
            .filter(cell -> cell.first() != '[')
            .map(Stretch::text)
            .distinct()
            .collect(Collectors.joining(" "));
    Place owner = section.key(name).remarked(remark);
    Place key = owner;
    boolean bracketed = false;
    boolean unitLast =
        firstNumber == cells.size() - 2 && Vocabulary.isUnit(cells.get(firstNumber + 1).text());
    boolean positional =
        (firstNumber < cells.size() - 1 || name.matches(".* \\S*:\\d.*"))
            && !unitLast
            && cells.stream().noneMatch(cell -> cell.first() == '[');
    if (positional) {
      owner.markPositional();
    }
    for (int i = 1; i < cells.size(); i++) {
      Stretch cell = cells.get(i);
      bracketed |= cell.first() == '[';
      // Numbers in square brackets before a value are its dimensions.
      boolean taken = !bracketed && NumberScan.isQuantity(cell) && scan.offer(key.item(), cell);
      if (!taken && !bracketed && i > firstNumber && owner.items() > 0) {
        if (i == cells.size() - 1 && key.items() == 1 && Vocabulary.isUnit(cell.text())) {
          key.measuredIn(cell.text());
        }
        key = owner.key(cell.text());
      }
      bracketed &= cell.last() != ']';
    }
  }
}
