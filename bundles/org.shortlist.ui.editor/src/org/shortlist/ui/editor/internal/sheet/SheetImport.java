// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.read.FactorImport;
import org.shortlist.table.Table;

/** Reads factors from a user's file: a table with titles, or a SALib parameter file. */
public final class SheetImport {
  /** The files to offer in a dialog. */
  public static final String FILES = "*.csv;*.tsv;*.txt;*.xlsx;*.xls";

  private static final int MOST_NOTES = 4;

  private SheetImport() {}

  /** The factors, with decimal points, and a note of what had to be assumed. */
  public static SheetChange read(Path file) throws InputException {
    List<String> notes = new ArrayList<>();
    Table table = FactorImport.table(file, List.of("name"), notes);
    table.warnings().forEach(warning -> notes.add(warning.toString()));
    return noted(SheetMerge.normalised(table), notes);
  }

  private static SheetChange noted(FactorSheet sheet, List<String> notes) {
    String shown = notes.stream().limit(MOST_NOTES).collect(Collectors.joining("\n"));
    return new SheetChange(sheet, List.of(), notes.size() > MOST_NOTES ? shown + " ..." : shown);
  }
}
