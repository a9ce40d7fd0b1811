// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

/** How a table was stored, so that it can be saved the same way. */
public sealed interface Dialect {
  /**
   * Delimited text.
   *
   * @param encoding its encoding
   * @param separator what stands between cells
   * @param lineEnd what stands between rows
   * @param preamble everything above the header, as written
   */
  record Text(Encoding encoding, char separator, String lineEnd, String preamble)
      implements Dialect {
    /** The dialect of a new file. */
    public static Text plain(char separator) {
      return new Text(Encoding.UTF_8, separator, "\n", "");
    }
  }

  /**
   * A sheet of a workbook.
   *
   * @param name the sheet's name
   */
  record Sheet(String name) implements Dialect {}
}
