// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV and its kin. */
public final class DelimitedWriter {
  private DelimitedWriter() {}

  /** The bytes of a table in a dialect. Short rows are filled up to the header's width. */
  public static byte[] write(Dialect.Text dialect, List<String> header, List<List<String>> rows)
      throws IOException {
    StringBuilder text = new StringBuilder(dialect.preamble());
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(dialect.separator())
            .setRecordSeparator(dialect.lineEnd())
            .get();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord(header);
      for (List<String> row : rows) {
        for (int i = 0; i < Math.max(header.size(), row.size()); i++) {
          printer.print(i < row.size() ? row.get(i) : "");
        }
        printer.println();
      }
    }
    return dialect.encoding().encode(text.toString());
  }
}
