// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.Cells;
import org.shortlist.table.internal.DecimalMarks;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.ParsedRows;

/** A header and rows of text, from a text file or a workbook. Immutable. */
public final class Table {
  private final Path file;
  private final ParsedRows grid;
  private final Map<String, Integer> exactColumns = new HashMap<>();
  private final Map<String, Integer> foldedColumns = new HashMap<>();
  private final DecimalMarks marks;

  /**
   * A row that is not empty.
   *
   * @param line where it starts in the file or sheet, counted from 1
   * @param cells its texts, trimmed; there may be fewer than the header has
   */
  public record Row(int line, List<String> cells) {
    /** Copies the cells. */
    public Row {
      cells = List.copyOf(cells);
    }

    /** The text in a column; empty if the row has no such cell or the column is -1. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  Table(Path file, ParsedRows grid) {
    this.file = file;
    this.grid = grid;
    for (int i = 0; i < header().size(); i++) {
      exactColumns.putIfAbsent(header().get(i), i);
      foldedColumns.putIfAbsent(Cells.fold(header().get(i)), i);
    }
    marks = new DecimalMarks(grid);
  }

  /** The file that it came from. */
  public Path file() {
    return file;
  }

  /** The columns' names, trimmed and otherwise as written. A column may have an empty name. */
  public List<String> header() {
    return grid.header().cells();
  }

  /** The header's line, counted from 1. */
  public int headerLine() {
    return grid.header().line();
  }

  /** The index of the column of exactly this name, else of this name in any case, else -1. */
  public int column(String name) {
    return exactColumns.containsKey(name)
        ? exactColumns.get(name)
        : foldedColumns.getOrDefault(Cells.fold(name), -1);
  }

  /** The rows below the header, without the empty ones. */
  public List<Row> rows() {
    return grid.rows();
  }

  /** What the reader had to assume, such as a code page, for the user to confirm. */
  public List<Fault> warnings() {
    return Stream.concat(grid.warnings().stream(), marks.warnings(file).stream()).toList();
  }

  /**
   * A cell, with a number spelled the way programs read it: {@code 1,5} becomes {@code 1.5}, {@code
   * -5,5 %} becomes {@code -5.5%}, and {@code 3} stays {@code 3}. Other text is unchanged.
   *
   * @throws InputException if the table does not show whether a mark is a decimal mark, as in
   *     {@code 1,500}, or the cell holds an amount such as {@code $5} or a spreadsheet's error
   *     value
   */
  public String number(Row row, int column) throws InputException {
    try {
      return marks.normalise(row.cell(column), column);
    } catch (DecimalMarks.Unreadable e) {
      String name = column < header().size() ? header().get(column) : "";
      String message = e.message(row.cell(column), name);
      throw new InputException(Fault.inFile(file, row.line(), message, e.remedy()));
    }
  }

  /** Other contents for the same file and dialect, which {@link Tables#save} can write. */
  public Table with(List<String> header, List<List<String>> rows) {
    // A workbook's rows keep their places, so that its gaps and formats stay where they are.
    boolean keepPlaces = grid.dialect() instanceof Dialect.Sheet;
    List<Row> placed = new ArrayList<>();
    int line = headerLine();
    for (List<String> cells : rows) {
      int index = placed.size();
      line = keepPlaces && index < rows().size() ? rows().get(index).line() : line + 1;
      placed.add(new Row(line, Cells.trim(cells)));
    }
    Row head = new Row(headerLine(), Cells.trim(header));
    return new Table(file, new ParsedRows(head, placed, grid.dialect(), grid.warnings()));
  }

  ParsedRows grid() {
    return grid;
  }
}
