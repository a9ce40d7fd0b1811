package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import java.util.Arrays;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/** Reads a response from a column of a table. */
final class ColumnPicker extends DocumentPicker {
  private final String column;

  ColumnPicker(String column, String source, Reduction values) {
    super(source, values);
    this.column = column;
  }

  @Override
  public void pickFromStream() throws ModelException {
    pick(parse(document()));
  }

  @Override
  public void pickFrom(Path file) throws ModelException {
    try {
      boolean workbook = source.matches("(?i).*\\.xls[xm]?");
      pick(workbook ? Tables.read(file, column) : parse(Outputs.text(file)));
    } catch (InputException e) {
      throw Outputs.unreadable(source, e);
    }
  }

  /** Simulators often align their columns with spaces, and put a # before the headings. */
  private Table parse(String text) throws ModelException {
    boolean aligned =
        text.lines()
            .filter(line -> line.indexOf(',') < 0 && line.indexOf(';') < 0)
            .map(ColumnPicker::tabbed)
            .anyMatch(line -> line.contains("\t") && hasField(line));
    try {
      String delimited =
          aligned ? String.join("\n", text.lines().map(ColumnPicker::tabbed).toList()) : text;
      return Tables.parse(delimited, Path.of(source), column);
    } catch (InputException e) {
      throw Outputs.unreadable(source, e);
    }
  }

  private static String tabbed(String line) {
    if (line.indexOf('\t') >= 0) {
      return line;
    }
    return line.replaceFirst("^ *#", "").strip().replaceAll(" +", "\t");
  }

  private boolean hasField(String line) {
    return Arrays.stream(line.split("\t")).anyMatch(column::equalsIgnoreCase);
  }

  private void pick(Table table) throws ModelException {
    int index = table.column(column);
    if (index < 0) {
      throw new ModelException(
          source + " has no column " + column + ", only " + Outputs.list(table.header()) + ".");
    }
    for (var row : table.rows()) {
      if (row.cell(index).matches("-{2,}|={2,}")) {
        continue; // A rule under the headings.
      }
      values.add(
          () -> {
            try {
              return Outputs.number(values.response(), table.number(row, index));
            } catch (InputException e) {
              throw Outputs.unreadable(source, e);
            } catch (ModelException e) {
              throw new ModelException(
                  e.getMessage() + " See line " + row.line() + " of " + source + ".", e);
            }
          });
    }
    if (values.isEmpty()) {
      throw new ModelException(source + " has no rows under its column " + column + ".");
    }
  }
}
