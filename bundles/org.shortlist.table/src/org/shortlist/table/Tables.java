// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.DelimitedReader;
import org.shortlist.table.internal.DelimitedWriter;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.Encoding;
import org.shortlist.table.internal.FileBytes;
import org.shortlist.table.internal.ParsedRows;
import org.shortlist.table.internal.TableMessages;
import org.shortlist.table.internal.workbook.SheetReader;
import org.shortlist.table.internal.workbook.SheetWriter;

/** Reads and writes tables as people and spreadsheets save them: CSV, TSV, .xlsx and .xls. */
public final class Tables {
  private static final Pattern FORMULA = Pattern.compile("(?s)[=@].+|[+-](\\p{L}.*|.*[(|!].*)");

  private Tables() {}

  /**
   * Reads a table. Its content tells its format, whatever the file's ending.
   *
   * @param expectedColumns names that the header must have, in any case. They find the header under
   *     title rows, the separator, and a workbook's sheet
   */
  public static Table read(Path file, String... expectedColumns) throws InputException {
    byte[] bytes = FileBytes.read(file);
    List<String> expected = List.of(expectedColumns);
    if (FileBytes.isWorkbook(bytes)) {
      return new Table(file, SheetReader.read(file, bytes, expected));
    }
    Encoding encoding = Encoding.detect(file, bytes);
    String text = encoding.decode(file, bytes);
    return new Table(file, DelimitedReader.read(file, text, encoding, expected));
  }

  /** Reads a table from text, such as cells pasted from a spreadsheet. */
  public static Table parse(String text, Path nameForMessages, String... expectedColumns)
      throws InputException {
    return new Table(
        nameForMessages,
        DelimitedReader.read(nameForMessages, text, Encoding.UTF_8, List.of(expectedColumns)));
  }

  /**
   * Replaces a table's file in one step. It keeps the separator, encoding and title rows, and a
   * workbook's other sheets and unchanged cells. Text is guarded as by {@link #writeForPeople}.
   */
  public static void save(Table table) throws IOException {
    ParsedRows grid = table.grid();
    Path file = table.file();
    if (grid.dialect() instanceof Dialect.Text text) {
      List<List<String>> rows = grid.rows().stream().map(row -> guarded(row.cells())).toList();
      replace(file, DelimitedWriter.write(text, guarded(table.header()), rows));
    } else if (grid.dialect() instanceof Dialect.Sheet sheet) {
      replace(file, SheetWriter.update(file, Files.readAllBytes(file), sheet, grid));
    }
  }

  /**
   * Writes a new table in one step: a workbook for .xlsx and .xls, tab-separated text for .tsv and
   * .txt, and otherwise CSV. Text is UTF-8. A workbook gets numbers and text, never a formula.
   */
  public static void write(Path file, List<String> header, List<List<String>> rows)
      throws IOException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    byte[] bytes =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "xlsx" -> SheetWriter.create(true, header, rows);
          case "xls" -> SheetWriter.create(false, header, rows);
          case "tsv", "txt" -> DelimitedWriter.write(Dialect.Text.plain('\t'), header, rows);
          default -> DelimitedWriter.write(Dialect.Text.plain(','), header, rows);
        };
    replace(file, bytes);
  }

  /**
   * Writes a new table that a person may open in a spreadsheet. It is as {@link #write} makes it,
   * but in text a cell that {@link #looksLikeFormula} gets a space in front, which {@link #read}
   * drops again.
   *
   * @since 1.1
   */
  public static void writeForPeople(Path file, List<String> header, List<List<String>> rows)
      throws IOException {
    if (String.valueOf(file.getFileName()).matches("(?i).*\\.xlsx?")) {
      write(file, header, rows);
    } else {
      write(file, guarded(header), rows.stream().map(Tables::guarded).toList());
    }
  }

  /**
   * Whether a spreadsheet would calculate a cell of a text file, and not show it.
   *
   * @since 1.1
   */
  public static boolean looksLikeFormula(String cell) {
    return FORMULA.matcher(cell).matches();
  }

  private static List<String> guarded(List<String> cells) {
    return cells.stream().map(cell -> looksLikeFormula(cell) ? " " + cell : cell).toList();
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, TableMessages.get("tables.readOnly"));
    }
    SafeFiles.replace(file, out -> out.write(bytes));
  }
}
