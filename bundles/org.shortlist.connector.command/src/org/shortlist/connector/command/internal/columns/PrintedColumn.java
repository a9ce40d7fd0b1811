// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.columns.ColumnPlace.LabelledCell;
import org.shortlist.table.Numbers;

/**
 * The rows of one column, told from the other lines of an output. A line that may be a row is never
 * dropped in silence: it is kept as an entry that gives no number, or listed as left out.
 *
 * <p>A table is <em>keyed</em> if its rows start with a number, such as a time. There a line that
 * starts with a word is plainly something else; in other tables it may be a row.
 */
public final class PrintedColumn {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand|sub)[ -]?)?totals?\\b.*|(sum|summe|gesamt|mean|average|avg|overall)\\W*");

  /** How near a last row without a name must be to the sum of the others to be their total. */
  private static final double SUM_TOLERANCE = 1e-3;

  private static final int MOST_UNIT_ROWS = 2;
  private static final Pattern EITHER_MARK = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  private final PrintedTable table;
  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final List<PrintedLine> leftOut = new ArrayList<>();
  private Optional<ColumnPlace> place = Optional.empty();
  private Optional<PrintedLine> header = Optional.empty();
  private List<String> lastRow = List.of();
  private int unitRows;
  private boolean begun;
  private boolean established;
  private boolean keyed;
  private boolean afterGap;
  private boolean inOtherTable;

  /** What a line is to the column. */
  public enum Kind {
    /** A row of data. */
    DATA,
    /** A total or mean of other rows. */
    SUMMARY,
    /** A row that has a word where the others have a number, as a footer may. */
    STRAY,
    /** A line in which the column's cell cannot be told with certainty. */
    UNCERTAIN
  }

  /**
   * A line that has, or should have, a cell in the column.
   *
   * @param label its first cell
   * @param neighbour another of its numbers, which may show what a comma means; or empty
   */
  public record Entry(int line, Kind kind, String label, String cell, String neighbour) {}

  /** Finds the rows under a heading. */
  public PrintedColumn(PrintedTable table, String name) {
    this.table = table;
    this.name = name;
    // A line such as "y = 3" names the column too, so a line of words alone is looked for first.
    if (!readFrom(true)) {
      readFrom(false);
    }
    markUnnamedTotal();
  }

  private boolean readFrom(boolean wordsOnly) {
    place = Optional.empty();
    header = Optional.empty();
    for (int i = 0; i < table.size(); i++) {
      PrintedLine line = table.lines().apply(i);
      if (line.text().isBlank() && !(table.separator() == '\t' && line.text().contains("\t"))) {
        afterGap = true;
      } else if (!PrintedLine.isRule(line.text()) && !takeAsHeader(line, wordsOnly)) {
        place.filter(any -> !inOtherTable).ifPresent(at -> read(line, at));
      }
    }
    return begun;
  }

  /** A title may name the column too, so a header gives way to a later one until rows fit it. */
  private boolean takeAsHeader(PrintedLine line, boolean wordsOnly) {
    if (!ColumnPlace.fold(line.text()).contains(ColumnPlace.fold(name.split(" ")[0]))) {
      return false;
    }
    boolean repeated = header.filter(old -> old.cells().equals(line.cells())).isPresent();
    boolean words = line.hasOnlyWords();
    boolean mayBe = words ? !established || afterGap || inOtherTable : !begun;
    // Under the headings, a unit may be spelled as the column is.
    boolean unit = !begun && table.separator() != ' ' && header.isPresent();
    Optional<ColumnPlace> found =
        repeated || (mayBe && !unit) ? table.places().apply(line, name) : Optional.empty();
    if (found.isEmpty()
        || (wordsOnly && !words && !repeated && (header.isEmpty() || found.get().isFirst()))) {
      return false;
    }
    if (!begun || !(established || repeated)) {
      entries.clear();
      leftOut.clear();
      begun = false;
      keyed = false;
    }
    place = found;
    header = Optional.of(line);
    unitRows = 0;
    afterGap = false;
    inOtherTable = false;
    return true;
  }

  private void read(PrintedLine line, ColumnPlace at) {
    if (PrintedLine.isComment(line.text())) {
      inOtherTable = begun && afterGap && headsWhatFollows(line, 1);
      if (inOtherTable) {
        leftOut.add(line);
      }
      return;
    }
    if (line.cells().isEmpty() && next(line).isPresent()) {
      leftOut.add(line); // Separators alone, as spreadsheets write between groups of rows.
      return;
    }
    LabelledCell found = at.read(line);
    if (line.hasOnlyWords() && readWords(line, at, found)) {
      return;
    }
    Optional<Kind> kind = kind(line, at, found);
    if (kind.isEmpty()) {
      if (!afterGap || !keyed) {
        leftOut.add(line);
      }
      return;
    }
    add(line, kind.get(), found);
    if (kind.get() == Kind.DATA && found.cell().filter(PrintedLine::isValue).isPresent()) {
      takeFirstRowForUnits(found.label());
      keyed = begun ? keyed : PrintedLine.isValue(found.label());
      // Rows of mostly words show a table only if they start right under its headings.
      established |= !line.isMostlyWords() || entries.size() == 1 && unitRows == 0 && !afterGap;
      begun = true;
      lastRow = line.cells();
      afterGap = false;
    }
  }

  /** What a line is; nothing if it is a message, such as the time that the run took. */
  private Optional<Kind> kind(PrintedLine line, ColumnPlace at, LabelledCell found) {
    String label = found.label();
    boolean named = !label.isEmpty() && !PrintedLine.isValue(label);
    boolean isValue = found.cell().filter(PrintedLine::isValue).isPresent();
    boolean ownCell = at.isFirst() && found.cell().isPresent();
    boolean summary = named && !at.isFirst() && SUMMARY.matcher(label).matches();
    if (begun && named) {
      boolean statement = line.cells().contains("=") && !lastRow.contains("=");
      boolean unlike = line.cells().size() != lastRow.size() || (keyed && line.isMostlyWords());
      if (statement
          || (afterGap && unlike && !(summary && isValue))
          || (keyed && !isValue && !ownCell)) {
        return Optional.empty();
      }
    }
    if (summary) {
      return Optional.of(Kind.SUMMARY);
    }
    boolean footer = begun && label.endsWith(":") && !entries.get(0).label().endsWith(":");
    if (named && !at.isFirst() && (keyed || footer)) {
      return Optional.of(Kind.STRAY);
    }
    return Optional.of(found.cell().isEmpty() ? Kind.UNCERTAIN : Kind.DATA);
  }

  /** A first row such as {@code s, 1} shows itself as units once numbers follow in its place. */
  private void takeFirstRowForUnits(String label) {
    Entry first = entries.get(0);
    if (entries.size() == 2
        && !keyed
        && first.cell().equals("1")
        && !first.label().isEmpty()
        && PrintedLine.isValue(label)) {
      entries.set(0, new Entry(first.line(), Kind.STRAY, first.label(), first.cell(), ""));
      keyed = true;
    }
  }

  /** Deals with a line that has no number, unless it may be a row whose value is missing. */
  private boolean readWords(PrintedLine line, ColumnPlace at, LabelledCell found) {
    Optional<String> cell = found.cell();
    if (entries.isEmpty()
        || entries.get(entries.size() - 1).line() < header.orElse(line).number()) {
      boolean missing = cell.filter(String::isEmpty).isPresent() && namesRowsAsNext(line);
      return !missing && unitRows++ < MOST_UNIT_ROWS;
    }
    boolean alone = header.orElse(line).cells().size() == 1;
    if (afterGap) {
      inOtherTable = true;
      if (next(line).filter(row -> !keyed || PrintedLine.isValue(row.cell(0))).isEmpty()) {
        return true; // Nothing follows that could be taken for more rows.
      }
    } else if (keyed && headsWhatFollows(line, 0)) {
      add(line, Kind.UNCERTAIN, found);
      inOtherTable = true;
      return true;
    } else if (!keyed || alone || (at.isFirst() && cell.isPresent() && line.cells().size() > 1)) {
      return false;
    }
    leftOut.add(line);
    return true;
  }

  /** Whether the next line starts with a word too, so that this one may be a row like it. */
  private boolean namesRowsAsNext(PrintedLine line) {
    return !label(line).isEmpty()
        && next(line).filter(row -> !PrintedLine.isValue(label(row))).isPresent();
  }

  /** Whether a line has a word for each cell of the next, as another table's headings would. */
  private boolean headsWhatFollows(PrintedLine line, int marks) {
    return next(line)
        .filter(row -> !row.hasOnlyWords())
        .map(row -> row.cells().size())
        .filter(
            cells ->
                line.cells().isEmpty()
                    || line.cells().size() - cells == marks
                    || line.cells().size() == cells)
        .isPresent();
  }

  private String label(PrintedLine line) {
    return place.map(at -> at.read(line).label()).orElse("");
  }

  private Optional<PrintedLine> next(PrintedLine line) {
    for (int i = line.number(); i < table.size(); i++) {
      PrintedLine below = table.lines().apply(i);
      if (!below.text().isBlank() && !PrintedLine.isRule(below.text())) {
        return Optional.of(below);
      }
    }
    return Optional.empty();
  }

  private void add(PrintedLine line, Kind kind, LabelledCell found) {
    String cell = found.cell().orElse("");
    String neighbour = "";
    for (String other : line.cells()) {
      boolean tells = other.contains(",") || (neighbour.isEmpty() && other.contains("."));
      if (tells && !other.equals(cell) && !EITHER_MARK.matcher(other).matches()) {
        neighbour = PrintedLine.isValue(other) ? other : neighbour;
      }
    }
    entries.add(new Entry(line.number(), kind, found.label(), cell, neighbour));
  }

  private void markUnnamedTotal() {
    int last = entries.size() - 1;
    if (last < 2
        || !entries.get(last).label().isEmpty()
        || entries.get(last - 1).label().isEmpty()) {
      return;
    }
    Entry end = entries.get(last);
    double sum = entries.stream().limit(last).mapToDouble(PrintedColumn::roughly).sum();
    if (Math.abs(roughly(end) - sum) <= SUM_TOLERANCE * Math.abs(sum)) {
      entries.set(last, new Entry(end.line(), Kind.SUMMARY, "", end.cell(), end.neighbour()));
    }
  }

  private static double roughly(Entry entry) {
    return Numbers.parse(entry.cell().replace(',', '.')).orElse(Double.NaN);
  }

  /** The last line that had its heading. */
  public Optional<PrintedLine> header() {
    return header;
  }

  /** Whether that line has the heading twice. */
  public boolean isAmbiguous() {
    return place.filter(ColumnPlace::isAmbiguous).isPresent();
  }

  /** The lines that have, or should have, a cell in it. */
  public List<Entry> entries() {
    return entries;
  }

  /** Lines among or after the rows that were taken for messages, or for another table's start. */
  public List<PrintedLine> leftOut() {
    return leftOut;
  }
}
