// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as CSV in UTF-8, with the byte-order mark by which Excel knows the encoding. */
public final class CsvExport {
  /**
   * Where a spreadsheet would start a formula: at the start of a cell, or after a semicolon, at
   * which it splits lines in much of Europe. A sign alone starts none.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\s\"]*[-+=@].)", Pattern.DOTALL);

  private CsvExport() {}

  /** Writes all of a table, and leaves the stream open. */
  public static void write(DataTable table, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    writer.write('\uFEFF');
    CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
    printer.printRecord(table.header().stream().map(CsvExport::defused).toList());
    for (int i = 0; i < table.size(); i++) {
      for (ExportCell cell : table.row(i)) {
        printer.print(cell.isNumber() ? cell.text() : defused(cell.text()));
      }
      printer.println();
    }
    printer.flush();
  }

  /** CSV has no types, so an apostrophe is the only way to keep such text from being computed. */
  private static String defused(String text) {
    return FORMULA.matcher(text).replaceAll("$1'");
  }
}
