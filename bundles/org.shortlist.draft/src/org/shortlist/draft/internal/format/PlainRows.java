// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The lines of a section that assign nothing: the rows of aligned tables, a key before its numbers,
 * and a number before its key.
 */
final class PlainRows {
  /** More words than this before a number make a sentence, not a key. */
  private static final int LONGEST_KEY = 5;

  private static final int LINES_REMEMBERED = 6;

  /** The narrowest right-aligned field that is kept at its width. */
  private static final int NARROWEST_FIELD = 7;

  private final NumberScan scan;
  private final Place section;
  private final List<Stretch> above = new ArrayList<>();
  private Optional<Headed> table = Optional.empty();
  private boolean afterGap = true;
  private int unheadedCells;

  private record Headed(AlignedHeadings headings, TableRows rows, int cells) {}

  PlainRows(NumberScan scan, Place section) {
    this.scan = scan;
    this.section = section;
  }

  /** The rows of a matrix that opens here, whose headings may stand before its name. */
  PlainRows within(Place matrix) {
    PlainRows rows = new PlainRows(scan, matrix);
    rows.above.addAll(above);
    above.clear();
    return rows;
  }

  /** Takes a comment, which may turn out to be a heading. */
  void comment(Stretch line) {
    if (above.size() == LINES_REMEMBERED) {
      above.remove(0);
    }
    above.add(line);
  }

  /** Takes a blank line, after which another table may start. */
  void gap() {
    afterGap = true;
  }

  /** Takes a line of another kind, which ends any table. */
  void interrupt() {
    above.clear();
    table = Optional.empty();
  }

  /** Takes a line, the part of it that is no comment, and the comment. */
  void row(Stretch line, Stretch code, String remark) {
    List<Stretch> spaced = code.words(";|");
    List<Stretch> cells =
        code.find(",") == code.end() || spaced.stream().anyMatch(scan::passesOver)
            ? spaced
            : code.words(",;|");
    if (cells.stream().noneMatch(NumberScan::isQuantity)) {
      if (table.filter(open -> !afterGap && open.cells() == cells.size()).isEmpty()) {
        comment(line);
      }
      return;
    }
    boolean keyFollows = keyFollows(code, cells);
    if (keyFollows
        || (afterGap
            && table.filter(open -> Math.abs(open.cells() - cells.size()) > 1).isPresent())) {
      table = Optional.empty();
    }
    if (!keyFollows && (table.isEmpty() || afterGap)) {
      AlignedHeadings.find(above, cells)
          // Among rows that had no headings, a comment of as many words is only a comment.
          .filter(found -> cells.size() != unheadedCells || !found.isProse())
          .ifPresent(
              found ->
                  table =
                      Optional.of(
                          new Headed(
                              found,
                              new TableRows(scan, section.key(""), found.names()),
                              cells.size())));
    }
    above.clear();
    afterGap = false;
    if (table.isPresent()) {
      AlignedHeadings headings = table.get().headings();
      table
          .get()
          .rows()
          .add(
              cells,
              index -> headings.column(line, cells, index),
              index ->
                  headings.startsLevel(line, cells.get(index)) ? 0 : width(line, cells.get(index)));
    } else if (keyFollows) {
      keyAfter(line, code, cells);
    } else if (cells.stream().allMatch(NumberScan::isQuantity)) {
      Place list =
          remark.isEmpty()
              ? section.item()
              : section.key(opening(remark)).remarked(remark.replaceFirst("^\\S+\\s+-\\s", ""));
      cells.forEach(cell -> scan.offer(list.item(), cell, width(line, cell)));
    } else {
      unheadedCells = cells.size();
      keysBefore(cells, remark);
    }
  }

  /** Whether numbers come first, then a name, and then nothing or a description. */
  private boolean keyFollows(Stretch code, List<Stretch> cells) {
    int count = leadingNumbers(cells);
    if (count == 0 || count == cells.size() || !Character.isLetter(cells.get(count).first())) {
      return false;
    }
    if (count + 1 == cells.size()) {
      return table.isEmpty() && AlignedHeadings.find(above, cells).isEmpty();
    }
    String next = cells.get(count + 1).text();
    boolean barred =
        code.until(cells.get(count).start()).find("|") < cells.get(count).start()
            && count == 1
            && table.isEmpty();
    return cells.get(count).last() == ':'
        || next.equals(":")
        || barred
        || (next.equals("-") && count + 2 < cells.size() && !cells.get(count + 2).isNumber());
  }

  private void keyAfter(Stretch line, Stretch code, List<Stretch> cells) {
    int count = leadingNumbers(cells);
    Stretch name = cells.get(count);
    String description = code.from(name.end()).text().replaceFirst("^[\\s:-]+", "");
    Place key = section.key(name.until(name.find(":")).text()).remarked(description);
    cells.subList(0, count).forEach(cell -> scan.offer(key.item(), cell, width(line, cell)));
  }

  private static int leadingNumbers(List<Stretch> cells) {
    int count = 0;
    while (count < cells.size() && cells.get(count).isNumber()) {
      count++;
    }
    return count;
  }

  /** Each run of numbers takes its name from the words before it, and from the line's first. */
  private void keysBefore(List<Stretch> cells, String remark) {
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
    for (int i = 1; i < cells.size(); i++) {
      Stretch cell = cells.get(i);
      bracketed |= cell.first() == '[';
      // Numbers in square brackets before a value are its dimensions.
      boolean taken = !bracketed && NumberScan.isQuantity(cell) && scan.offer(key.item(), cell);
      if (!taken && !bracketed && i > firstNumber && owner.items() > 0) {
        if (i == cells.size() - 1 && key.items() == 1) {
          key.measuredIn(cell.text());
        }
        key = owner.key(cell.text());
      }
      bracketed &= cell.last() != ']';
    }
  }

  /** The first words of a comment, as a key. */
  private static String opening(String remark) {
    String start = remark.split("\\s-\\s", 2)[0];
    Stretch text = new Stretch(start, 0, start.length());
    return text.until(text.find(":;,([")).words("").stream()
        .limit(LONGEST_KEY)
        .map(Stretch::text)
        .collect(Collectors.joining(" "));
  }

  /** The room of a number that spaces push to the right, as a program that counts columns needs. */
  private static int width(Stretch line, Stretch cell) {
    int start = cell.start();
    while (line.at(start - 1) == ' ') {
      start--;
    }
    int width = cell.end() - start - (start > line.start() ? 1 : 0);
    return width >= NARROWEST_FIELD && start < cell.start() && line.at(start - 1) != '\t'
        ? width
        : 0;
  }
}
