// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.List;
import java.util.function.IntFunction;

/** A table to export. It makes each row on demand, since all may not fit in memory at once. */
public final class DataTable {
  private final String name;
  private final List<String> header;
  private final int keyColumns;
  private final int size;
  private final IntFunction<List<ExportCell>> rows;

  /**
   * Describes a table.
   *
   * @param keyColumns how many columns from the left a workbook keeps if it cannot take them all
   */
  DataTable(
      String name,
      List<String> header,
      int keyColumns,
      int size,
      IntFunction<List<ExportCell>> rows) {
    this.name = name;
    this.header = List.copyOf(header);
    this.keyColumns = keyColumns;
    this.size = size;
    this.rows = rows;
  }

  /** The name of its sheet. */
  public String name() {
    return name;
  }

  List<String> header() {
    return header;
  }

  int keyColumns() {
    return keyColumns;
  }

  int size() {
    return size;
  }

  List<ExportCell> row(int index) {
    return rows.apply(index);
  }
}
