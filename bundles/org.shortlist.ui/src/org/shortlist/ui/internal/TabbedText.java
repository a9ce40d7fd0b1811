// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table as spreadsheets take it from the clipboard: a line for each row, and tabs between cells.
 */
public final class TabbedText {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\t\\r\\n\"]");

  private TabbedText() {}

  /** Rows under their titles. */
  public static String of(List<String> titles, List<List<String>> rows) {
    return Stream.concat(Stream.of(titles), rows.stream())
        .map(row -> row.stream().map(TabbedText::quoted).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
  }

  /** A CSV writer would also quote cells such as {@code #1}, which a spreadsheet does not. */
  private static String quoted(String cell) {
    return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
