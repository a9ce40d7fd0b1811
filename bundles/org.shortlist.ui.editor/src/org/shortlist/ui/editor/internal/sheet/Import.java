package org.shortlist.ui.editor.internal.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Salib;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;
import org.shortlist.table.TextFiles;

/** Reads factors from a user's file: a table with titles, or a SALib parameter file. */
public final class Import {
  /** The files to offer in a dialog. */
  public static final String FILES = "*.csv;*.tsv;*.txt;*.xlsx;*.xls";

  private static final int MOST_NOTES = 4;

  private Import() {}

  /** The factors, with decimal points, and a note of what had to be assumed. */
  public static Change read(Path file) throws InputException {
    Table table;
    try {
      table = Tables.read(file, "name");
    } catch (InputException untitled) {
      if (!looksLikeSalib(file)) {
        throw untitled;
      }
      Salib.Parameters parameters = Salib.read(file);
      return noted(new Sheet(parameters.header(), parameters.rows()), parameters.notes());
    }
    return noted(Merge.normalised(table), table.warnings().stream().map(Fault::toString).toList());
  }

  /** Its first line is a name and a number, where a table has titles. */
  private static boolean looksLikeSalib(Path file) {
    try {
      return TextFiles.read(file)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .limit(1)
          .anyMatch(line -> line.matches("[^,\\t]+?[,\\s]+[-+]?\\.?\\d[^,\\s]*[,\\s]+[-+.\\d].*"));
    } catch (InputException notText) {
      return false;
    }
  }

  private static Change noted(Sheet sheet, List<String> notes) {
    String shown = notes.stream().limit(MOST_NOTES).collect(Collectors.joining("\n"));
    return new Change(sheet, List.of(), notes.size() > MOST_NOTES ? shown + " ..." : shown);
  }
}
