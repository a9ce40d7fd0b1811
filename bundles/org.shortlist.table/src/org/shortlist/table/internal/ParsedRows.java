// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.util.List;
import org.shortlist.engine.Fault;
import org.shortlist.table.Table.Row;

/**
 * What a reader found.
 *
 * @param header the row of names
 * @param rows the rows below it
 * @param dialect how they were stored
 * @param warnings what was assumed
 */
public record ParsedRows(Row header, List<Row> rows, Dialect dialect, List<Fault> warnings) {
  /** Copies the lists. */
  public ParsedRows {
    rows = List.copyOf(rows);
    warnings = List.copyOf(warnings);
  }
}
