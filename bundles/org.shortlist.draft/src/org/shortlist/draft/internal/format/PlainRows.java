// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The lines of a section that assign nothing: the rows of aligned tables, a key before its numbers,
 * and a number before its key.
 */
final class PlainRows {

  /** More numbers before some words are a record, which the words do not describe. */
  private static final int MOST_DESCRIBED = 3;

  private static final int LONGEST_SENTENCE = 300;
  private static final Pattern SENTENCE_START = Pattern.compile(":|-$|\\*?[(\\[]");
  private static final Pattern KEYWORD = Pattern.compile("\\$?[A-Za-z]\\w*");
  private static final Pattern END = Pattern.compile(":?End[A-Z]\\w*+$");

  /** After a row of so many cells, a word and a number are no further row. */
  private static final int WIDE_TABLE = 10;

  private static final int LINES_REMEMBERED = 6;

  /** The narrowest right-aligned field that is kept at its width. */
  private static final int NARROWEST_FIELD = 7;

  private final NumberScan scan;
  private final Place section;
  private final List<Stretch> above = new ArrayList<>();
  private Optional<Headed> table = Optional.empty();
  private boolean afterGap = true;
  private boolean afterNumbers;
  private int wordsAbove;
  private int unheadedCells;
  private int bareCells;

  /** A word on a line of its own, which names the numbers below it. */
  private Optional<Place> keyword = Optional.empty();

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
    keyword = Optional.empty();
    above.clear();
    table = Optional.empty();
  }

  /** Takes a line, the part of it that is no comment, and the comment. */
  void row(Stretch line, Stretch code, String remark) {
    List<Stretch> spaced = cells(code, separators(code));
    List<Stretch> cells =
        code.find(",") == code.end() || spaced.stream().anyMatch(scan::passesOver)
            ? spaced
            : cells(code, ",;|");
    if (cells.stream().noneMatch(NumberScan::isQuantity)) {
      keyword =
          cells.size() == 1 && KEYWORD.matcher(code.text()).matches()
              ? Optional.of(section.key(code.text()))
              : Optional.empty();
      // Words cannot be a further row of a table that has only numbers.
      if (code.first() == '@'
          || (table.isPresent() && (afterNumbers || END.matcher(code.text()).lookingAt()))) {
        interrupt();
      }
      if (table.filter(open -> !afterGap && open.cells() == cells.size()).isEmpty()) {
        comment(line);
        wordsAbove = cells.size();
      }
      return;
    }
    boolean keyFollows = keyFollows(code, cells);
    if (!keyFollows && isDescribed(cells)) {
      Place key =
          DescribedValue.key(
              section, sentence(code.from(cells.get(leadingNumbers(cells)).start())));
      cells
          .subList(0, leadingNumbers(cells))
          .forEach(cell -> scan.offer(key.item(), cell, width(line, cell)));
      interrupt();
      return;
    }
    boolean setting =
        cells.size() == 2
            && !cells.get(0).isNumber()
            && table.filter(open -> open.cells() >= WIDE_TABLE).isPresent();
    if (keyFollows
        || setting
        || ((afterGap || wordsAbove == cells.size())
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
    wordsAbove = 0;
    afterNumbers = cells.stream().allMatch(Stretch::isNumber);
    if (table.isPresent()) {
      AlignedHeadings headings = table.get().headings();
      table
          .get()
          .rows()
          .add(
              cells,
              index -> headings.column(line, cells, index),
              index -> width(line, cells.get(index), headings));
    } else if (keyFollows) {
      keyAfter(line, code, cells);
    } else if (cells.size() == 2
        && cells.get(0).text().equalsIgnoreCase("constant")
        && keyword.isPresent()) {
      scan.offer(keyword.get(), cells.get(1));
    } else if (cells.get(0).isNumber() || cells.stream().allMatch(NumberScan::isQuantity)) {
      bare(line, cells, remark);
    } else {
      unheadedCells = cells.size();
      keyword = Optional.empty();
      CommandWords.read(scan, section, cells, remark);
    }
  }

  /** A line such as (rate 0.5) has its key and its value in round brackets. */
  private static String separators(Stretch code) {
    return code.first() == '('
            && Character.isLetter(code.at(code.start() + 1))
            && code.from(code.start() + 1).find("(") == code.end()
        ? "();|"
        : ";|";
  }

  /** The words of a line, without a slash that ends it, and without the count in 300*0.25. */
  private static List<Stretch> cells(Stretch code, String separators) {
    List<Stretch> cells =
        (code.last() == '/' ? code.until(code.end() - 1) : code).words(separators);
    cells.replaceAll(
        cell -> {
          int star = cell.numberEnd();
          return star > cell.start() && cell.at(star) == '*' && cell.from(star + 1).isNumber()
              ? cell.from(star + 1)
              : cell;
        });
    return cells;
  }

  /** Takes a line whose numbers have no key: a row of a table without headings, or a list. */
  private void bare(Stretch line, List<Stretch> cells, String remark) {
    boolean row =
        remark.isEmpty()
            && cells.size() > 1
            && (!cells.stream().allMatch(NumberScan::isQuantity)
                || bareCells == cells.size()
                || isBare(line.nextLine(), cells.size()));
    bareCells = cells.size();
    Place list =
        remark.isEmpty() || keyword.isPresent()
            ? keyword.orElse(section).item()
            : DescribedValue.key(section, sentence(new Stretch(remark, 0, remark.length())));
    for (int i = 0; i < cells.size(); i++) {
      scan.offer(
          row ? list.key(Vocabulary.unheaded(i + 1)) : list.item(),
          cells.get(i),
          width(line, cells.get(i)));
    }
  }

  private boolean isBare(int start, int count) {
    List<Stretch> cells =
        cells(Stretch.line(scan.text(), Math.min(start, scan.text().length())), ",;|");
    return cells.size() == count && cells.stream().allMatch(Stretch::isNumber);
  }

  /** Whether numbers come first, and then a sentence about them. */
  private boolean isDescribed(List<Stretch> cells) {
    int count = leadingNumbers(cells);
    if (count == 0 || count == cells.size() || table.isPresent()) {
      return false;
    }
    List<Stretch> rest = cells.subList(count, cells.size());
    long words = rest.stream().filter(cell -> Character.isLetter(cell.first())).count();
    long numbers = rest.stream().filter(Stretch::isNumber).count();
    boolean setOff = SENTENCE_START.matcher(rest.get(0).text()).lookingAt();
    return setOff
        ? words > 0 && words >= numbers
        : count <= MOST_DESCRIBED
            && words > 1
            && words > 2 * numbers
            && AlignedHeadings.find(above, cells).isEmpty();
  }

  private static String sentence(Stretch text) {
    return text.until(text.start() + LONGEST_SENTENCE).text().replaceFirst("^[\\s:!-]+", "");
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

  /**
   * The room of a table's cell. One that ends where its heading does is kept so, however narrow.
   */
  private static int width(Stretch line, Stretch cell, AlignedHeadings headings) {
    return headings.isFlushRight(line, cell)
        ? room(line, cell)
        : headings.startsLevel(line, cell) ? 0 : width(line, cell);
  }

  private static int room(Stretch line, Stretch cell) {
    int start = cell.start();
    while (line.at(start - 1) == ' ') {
      start--;
    }
    return start < cell.start() && line.at(start - 1) != '\t'
        ? cell.end() - start - (start > line.start() ? 1 : 0)
        : 0;
  }

  /** The room of a number that spaces push to the right, as a program that counts columns needs. */
  private static int width(Stretch line, Stretch cell) {
    int room = room(line, cell);
    return room >= NARROWEST_FIELD ? room : 0;
  }
}
