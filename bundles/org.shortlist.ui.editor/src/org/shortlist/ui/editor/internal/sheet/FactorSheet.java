// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.study.internal.read.FactorTables;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.table.Table;
import org.shortlist.text.internal.DecimalPoints;

/**
 * The cells of a factor table as the user wrote them. Immutable: a change shares every row that it
 * leaves alone, so the undo history can keep whole sheets.
 *
 * @param header the columns' names
 * @param rows the factors; a row may be shorter than the header
 */
public record FactorSheet(List<String> header, List<List<String>> rows) {
  /** The columns that every factor table has. */
  public static final List<String> REQUIRED = Keys.REQUIRED_COLUMNS;

  /** A new table. */
  public static final FactorSheet EMPTY =
      new FactorSheet(List.of("name", "low", "high", "sign", "group"), List.of());

  /** Copies the lists, but not the rows, which are immutable. */
  public FactorSheet {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /** The cells of a table that was read. */
  public static FactorSheet of(Table table) {
    return new FactorSheet(
        table.header(), table.rows().stream().map(row -> List.copyOf(row.cells())).toList());
  }

  /** These cells as a reader would find them in a new file. */
  public Table asTable(Path file) {
    return FactorTables.of(file, header, rows);
  }

  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** The place of a column, whatever its case; -1 if there is none. */
  public int column(String name) {
    return IntStream.range(0, header.size())
        .filter(column -> header.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  /** A cell; empty if the row or the table has no such column. */
  public String cell(int row, int column) {
    List<String> cells = rows.get(row);
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The names of the factors in some rows. */
  public List<String> names(List<Integer> chosen) {
    int name = column("name");
    return chosen.stream().map(row -> cell(row, name)).toList();
  }

  /** Every row's number, from 0. */
  public List<Integer> allRows() {
    return IntStream.range(0, size()).boxed().toList();
  }

  /** This sheet with a column of this name, added last if it has none. */
  public FactorSheet withColumn(String name) {
    if (column(name) >= 0) {
      return this;
    }
    // Cells beyond the header belong to no column, and must not slip into the new one.
    int width = rows.stream().mapToInt(FactorSheet::filledWidth).max().orElse(0);
    List<String> wider = new ArrayList<>(header);
    wider.addAll(Collections.nCopies(Math.max(0, width - header.size()), ""));
    wider.add(name);
    return new FactorSheet(wider, rows);
  }

  /** This sheet without a column. */
  public FactorSheet withoutColumn(int column) {
    return new FactorSheet(
        drop(header, column), rows.stream().map(row -> drop(row, column)).toList());
  }

  /** This sheet with one value in a column of some rows. */
  public FactorSheet filled(List<Integer> chosen, int column, String value) {
    List<List<String>> changed = new ArrayList<>(rows);
    chosen.forEach(row -> changed.set(row, put(rows.get(row), column, value)));
    return new FactorSheet(header, changed);
  }

  /** This sheet with a new factor at a row, under a name that no other has. */
  public FactorSheet withNewFactor(int row) {
    Set<String> taken = new HashSet<>(names(allRows()));
    int number = size() + 1;
    while (taken.contains("factor" + number)) {
      number++;
    }
    FactorSheet named = withColumn("name");
    List<List<String>> longer = new ArrayList<>(rows);
    longer.add(row, put(List.of(), named.column("name"), "factor" + number));
    return new FactorSheet(named.header, longer);
  }

  /** This sheet without some rows. */
  public FactorSheet without(List<Integer> chosen) {
    Set<Integer> gone = new HashSet<>(chosen);
    return reordered(allRows().stream().filter(row -> !gone.contains(row)).toList());
  }

  /** This sheet with some rows gathered, so that the first of them becomes this row. */
  public FactorSheet moved(List<Integer> chosen, int first) {
    List<List<String>> others = new ArrayList<>(without(chosen).rows);
    others.addAll(first, reordered(chosen).rows);
    return new FactorSheet(header, others);
  }

  /** Just these rows, in this order. */
  public FactorSheet reordered(List<Integer> order) {
    return new FactorSheet(header, order.stream().map(rows::get).toList());
  }

  static List<String> put(List<String> row, int column, String value) {
    if (column >= row.size() && value.isEmpty()) {
      return row;
    }
    List<String> cells = new ArrayList<>(row);
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
    cells.set(column, value);
    return List.copyOf(cells);
  }

  private static int filledWidth(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static List<String> drop(List<String> row, int column) {
    return IntStream.range(0, row.size()).filter(at -> at != column).mapToObj(row::get).toList();
  }

  /** Whether a column is one of those for levels and costs. */
  public boolean holdsNumbers(int column) {
    return Decimals.COLUMNS.stream().anyMatch(name -> column(name) == column);
  }

  /** Gives a row's cells, with blanks that line up the decimals of each column of numbers. */
  public IntFunction<Stream<String>> linedUp() {
    List<DecimalPoints> points =
        IntStream.range(0, header().size()).mapToObj(this::decimalPoints).toList();
    return row ->
        IntStream.range(0, points.size())
            .mapToObj(column -> points.get(column).pad(cell(row, column)));
  }

  /** How a column's numbers line up. */
  public DecimalPoints decimalPoints(int column) {
    return holdsNumbers(column)
        ? DecimalPoints.ofTyped(IntStream.range(0, size()).mapToObj(row -> cell(row, column)))
        : DecimalPoints.NONE;
  }
}
