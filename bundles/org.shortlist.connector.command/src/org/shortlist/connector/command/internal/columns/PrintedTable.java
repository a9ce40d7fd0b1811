// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/**
 * The lines of an output, cut into cells in the way that shows a column's heading: at a separator,
 * or else at blanks.
 *
 * @param size the number of lines
 * @param lines gives each by its index
 * @param places finds a column's place under a line that has its heading
 * @param separator the one between cells, or a blank
 */
public record PrintedTable(
    int size,
    IntFunction<PrintedLine> lines,
    BiFunction<PrintedLine, String, Optional<ColumnPlace>> places,
    char separator) {
  private static final String SEPARATORS = "\t;,|";
  private static final Pattern PADDED_WITH_TABS = Pattern.compile("\\S\\t{2,}\\S");
  private static final Pattern COMMENT_MARK = Pattern.compile("^(\\s*)[#%]");

  /** A workbook's table, or any other that has been read already. */
  public static PrintedTable of(Table table) {
    List<PrintedLine> lines = new ArrayList<>();
    List<Table.Row> rows = new ArrayList<>(table.rows());
    rows.add(0, new Table.Row(table.headerLine(), table.header()));
    for (Table.Row row : rows) {
      while (lines.size() < row.line() - 1) {
        lines.add(new PrintedLine(lines.size() + 1, "", List.of()));
      }
      lines.add(new PrintedLine(row.line(), String.join(" ", row.cells()), row.cells()));
    }
    return new PrintedTable(lines.size(), lines::get, ColumnPlace::amongCells, '\t');
  }

  /** Cuts a text, in which any amount of other output may precede the table. */
  public static PrintedTable of(String text, String source, String column) throws InputException {
    String[] lines = text.lines().toArray(String[]::new);
    String wanted = ColumnPlace.fold(column);
    for (int i = 0; i < lines.length; i++) {
      if (ColumnPlace.fold(lines[i]).contains(wanted)) {
        String header = column.matches("[#%].*") ? lines[i] : uncommented(lines[i]);
        for (char separator : SEPARATORS.toCharArray()) {
          if (separates(separator, header, column) && isUsedBelow(separator, lines, i)) {
            lines[i] = header;
            return delimited(lines, i, separator, Path.of(source));
          }
        }
      }
    }
    return new PrintedTable(
        lines.length,
        i -> new PrintedLine(i + 1, lines[i], PrintedWord.texts(PrintedWord.of(lines[i]))),
        (line, name) ->
            AlignedPlace.of(
                    new PrintedLine(line.number(), uncommented(line.text()), List.of()), name)
                .filter(place -> !place.isAmbiguous() || line.hasOnlyWords())
                .or(() -> name.matches("[#%].*") ? AlignedPlace.of(line, name) : Optional.empty()),
        ' ');
  }

  /** Simulators often put a comment sign before their headings. */
  private static String uncommented(String line) {
    return COMMENT_MARK.matcher(line).replaceFirst("$1 ");
  }

  private static boolean separates(char separator, String header, String column) {
    // Quoted headings may hold the separator.
    String outsideQuotes =
        Pattern.quote(String.valueOf(separator)) + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
    String between =
        header.contains("\"") ? outsideQuotes : Pattern.quote(String.valueOf(separator));
    List<String> cells =
        Arrays.stream(header.split(between, -1))
            .map(cell -> cell.replaceAll("^[\\h\"]+|[\\h\"]+$", ""))
            .toList();
    return cells.size() > 1
        && !PADDED_WITH_TABS.matcher(header).find()
        && !ColumnPlace.matches(cells, column).isEmpty();
  }

  /** Whether the first line with a digit below a header has its separator, if there is one. */
  private static boolean isUsedBelow(char separator, String[] lines, int header) {
    return Arrays.stream(lines, header + 1, lines.length)
        .filter(line -> !PrintedLine.isComment(line) && line.chars().anyMatch(Character::isDigit))
        .findFirst()
        .map(line -> line.indexOf(separator) >= 0)
        .orElse(true);
  }

  private static PrintedTable delimited(String[] lines, int header, char separator, Path source)
      throws InputException {
    // The first line declares the separator, so every other one is a line further down.
    StringBuilder body = new StringBuilder("sep=" + separator + "\n");
    for (int i = 0; i < lines.length; i++) {
      boolean plain = !PrintedLine.isComment(lines[i]) && !PrintedLine.isRule(lines[i]);
      body.append(i == header || (i > header && plain) ? lines[i] : "").append('\n');
    }
    Table table;
    try {
      table = Tables.parse(body.toString(), source);
    } catch (InputException e) {
      throw new InputException(
          e.faults().stream().map(fault -> fault.placed(source, fault.line() - 1)).toList());
    }
    PrintedLine[] cut = new PrintedLine[lines.length];
    // A line of separators or empty quotes has no cells, but it is a row all the same.
    Arrays.setAll(cut, i -> new PrintedLine(i + 1, i < header ? "" : lines[i], List.of()));
    cut[header] = new PrintedLine(header + 1, lines[header], table.header());
    for (Table.Row row : table.rows()) {
      int index = row.line() - 2;
      cut[index] = new PrintedLine(index + 1, lines[index], row.cells());
      long continued = String.join("", row.cells()).chars().filter(c -> c == '\n').count();
      for (int i = index + 1; i <= index + continued; i++) {
        cut[i] = new PrintedLine(i + 1, "", List.of());
      }
    }
    return new PrintedTable(cut.length, i -> cut[i], ColumnPlace::amongCells, separator);
  }
}
