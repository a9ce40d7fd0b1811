package org.shortlist.connector.command.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.table.Numbers;

/**
 * The rows of one column, told from the other lines of an output. A line that may be a row is never
 * dropped in silence: it is kept as an entry that gives no number, or listed as left out.
 */
public final class PrintedColumn {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand|sub)[ -]?)?totals?\\b.*|(sum|summe|gesamt|mean|average|avg|overall)\\W*");

  /** How near a last row without a name must be to the sum of the others to be their total. */
  private static final double SUM_TOLERANCE = 1e-3;

  private static final int MOST_UNIT_ROWS = 2;

  private final PrintedTable table;
  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final List<PrintedLine> leftOut = new ArrayList<>();
  private Optional<ColumnPlace> place = Optional.empty();
  private Optional<PrintedLine> header = Optional.empty();
  private int unitRows;
  private boolean begun;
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

  private boolean takeAsHeader(PrintedLine line, boolean wordsOnly) {
    boolean repeated = header.filter(old -> old.cells().equals(line.cells())).isPresent();
    boolean mayBe = line.hasOnlyWords() ? !begun || afterGap || inOtherTable : !wordsOnly && !begun;
    String firstWord = name.split(" ")[0].toLowerCase(Locale.ROOT);
    if (!(repeated || mayBe) || !line.text().toLowerCase(Locale.ROOT).contains(firstWord)) {
      return false;
    }
    Optional<ColumnPlace> found = table.places().apply(line, name);
    // Under the headings, a unit may be spelled as the column is.
    boolean unit = !begun && !repeated && table.separator() != ' ' && header.isPresent();
    if (found.isEmpty() || unit) {
      return false;
    }
    if (!begun) {
      entries.clear();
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
    Optional<String> cell = at.cell(line);
    boolean isValue = cell.filter(PrintedLine::isValue).isPresent();
    if (line.hasOnlyWords() && readWords(line, at, cell)) {
      return;
    }
    String label = at.label(line);
    boolean named = !label.isEmpty() && !PrintedLine.isValue(label);
    boolean summary = !at.isFirst() && SUMMARY.matcher(label).matches();
    if (keyed && named && !isValue && !(at.isFirst() && cell.isPresent())) {
      leftOut.add(line); // A message, such as the time that the run took.
      return;
    }
    Kind kind = cell.isEmpty() ? Kind.UNCERTAIN : Kind.DATA;
    if (summary || (keyed && named && !at.isFirst())) {
      kind = summary ? Kind.SUMMARY : Kind.STRAY;
    }
    add(line, kind, cell.orElse(""));
    if (isValue && kind == Kind.DATA) {
      takeFirstRowForUnits(line);
      keyed = begun ? keyed : PrintedLine.isValue(label);
      begun = true;
      afterGap = false;
    }
  }

  /** A first row such as {@code s, 1} shows itself as units once numbers follow in its place. */
  private void takeFirstRowForUnits(PrintedLine line) {
    Entry first = entries.get(0);
    if (entries.size() == 2
        && !keyed
        && first.cell().equals("1")
        && !first.label().isEmpty()
        && PrintedLine.isValue(label(line))) {
      entries.set(0, new Entry(first.line(), Kind.STRAY, first.label(), first.cell(), ""));
      keyed = true;
    }
  }

  /** Deals with a line that has no number, unless it may be a row whose value is missing. */
  private boolean readWords(PrintedLine line, ColumnPlace at, Optional<String> cell) {
    if (entries.isEmpty()
        || entries.get(entries.size() - 1).line() < header.orElse(line).number()) {
      boolean missing = cell.filter(String::isEmpty).isPresent() && namesRowsAsNext(line);
      return !missing && unitRows++ < MOST_UNIT_ROWS;
    }
    boolean alone = header.orElse(line).cells().size() == 1;
    if (afterGap) {
      inOtherTable = true;
    } else if (keyed && headsWhatFollows(line, 0)) {
      add(line, Kind.UNCERTAIN, "");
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
    return place.map(at -> at.label(line)).orElse("");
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

  private void add(PrintedLine line, Kind kind, String cell) {
    String neighbour = "";
    for (String other : line.cells()) {
      boolean tells = other.contains(",") || (neighbour.isEmpty() && other.contains("."));
      if (tells && !other.equals(cell) && !other.matches("-?[1-9]\\d{0,2}[.,]\\d{3}")) {
        neighbour = PrintedLine.isValue(other) ? other : neighbour;
      }
    }
    entries.add(new Entry(line.number(), kind, label(line), cell, neighbour));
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
