// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.pest;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;
import org.shortlist.table.TextFiles;

/** The sections of a PEST control file, as rows. Those that PEST++ keeps in tables are read too. */
final class PestControlFile {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final String EXTERNAL = " external";

  private final Path file;
  private final Map<String, List<Line>> sections = new HashMap<>();

  /** A line of a section, without its comment. */
  record Line(int number, String text) {
    List<String> words() {
      return WORD.matcher(text)
          .results()
          .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
          .toList();
    }
  }

  /** The wanted cells of a row, and where it stands. */
  record Row(Path file, int line, List<String> cells) {
    InputException refusal(String message, String remedy) {
      return new InputException(Fault.inFile(file, line, message, remedy));
    }
  }

  PestControlFile(Path file) throws InputException {
    this.file = file;
    List<String> lines = TextFiles.read(file).lines().toList();
    List<Line> section = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replaceFirst("(^|\\s)#.*", "").strip();
      if (text.startsWith("*")) {
        String name = text.substring(1).strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
        section = sections.computeIfAbsent(name, any -> new ArrayList<>());
      } else if (!text.isEmpty() && !text.startsWith("++")) {
        section.add(new Line(i + 1, text));
      }
    }
  }

  /** A section's own lines; none if it is absent. */
  List<Line> lines(String section) {
    return sections.getOrDefault(section, List.of());
  }

  /**
   * The rows of a section, and of the tables that its external form names.
   *
   * @param columns PEST's names of the first columns. A row of the control file may have fewer
   */
  List<Row> rows(String section, String... columns) throws InputException {
    List<Row> rows = new ArrayList<>();
    lines(section).forEach(line -> rows.add(new Row(file, line.number(), line.words())));
    for (Line line : lines(section + EXTERNAL)) {
      Table table = Tables.read(beside(new Row(file, line.number(), line.words())), columns);
      for (Table.Row row : table.rows()) {
        List<String> cells = new ArrayList<>();
        for (String column : columns) {
          if (table.column(column) < 0) {
            throw new InputException(
                Fault.inFile(
                    table.file(),
                    table.headerLine(),
                    DraftMessages.get("pestControlFile.missingColumn", column),
                    DraftMessages.get("pestControlFile.missingColumn.remedy")));
          }
          String cell = row.cell(table.column(column));
          cells.add(cell.contains(",") ? table.number(row, table.column(column)) : cell);
        }
        rows.add(new Row(table.file(), row.line(), cells));
      }
    }
    return rows;
  }

  /** The file that a row's first cell names. */
  Path beside(Row row) throws InputException {
    try {
      return file.resolveSibling(slashed(row.cells().get(0)));
    } catch (InvalidPathException e) {
      throw row.refusal(
          DraftMessages.get("pestControlFile.badFileName", row.cells().get(0)),
          DraftMessages.get("pestControlFile.badFileName.remedy"));
    }
  }

  /** A path that was written on any system. */
  static String slashed(String path) {
    return path.replace('\\', '/').replaceFirst("^(\\./+)+", "");
  }
}
