// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The outcome of an edit.
 *
 * @param sheet the table afterwards
 * @param rows the rows to select, so that the user sees what happened
 * @param note what the edit left out, or empty
 */
public record SheetChange(FactorSheet sheet, List<Integer> rows, String note) {
  /** An edit that did all that it was asked. */
  public SheetChange(FactorSheet sheet, List<Integer> rows) {
    this(sheet, rows, "");
  }

  /** An edit of neighbouring rows. */
  public static SheetChange ofRange(FactorSheet sheet, int first, int count) {
    return new SheetChange(sheet, IntStream.range(first, first + count).boxed().toList());
  }
}
