// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.BitSet;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What of a sheet is hidden.
 *
 * @param hidden whether all of it is
 * @param hiddenRows the rows that are hidden or filtered out
 * @param filtered whether a filter is at work, on the sheet or in one of its tables
 */
record SheetVisibility(boolean hidden, BitSet hiddenRows, boolean filtered) {
  /** That of a sheet which is not the workbook's own. */
  static final SheetVisibility UNSEEN = new SheetVisibility(true, new BitSet(), false);

  /** The record FILTERMODE of an .xls file. */
  private static final short FILTER_MODE = 0x9B;

  static SheetVisibility of(Workbook workbook, int index) {
    BitSet rows = new BitSet();
    workbook.getSheetAt(index).forEach(row -> rows.set(row.getRowNum(), row.getZeroHeight()));
    boolean filtered =
        workbook.getSheetAt(index) instanceof XSSFSheet modern
            ? filters(modern.getCTWorksheet().getAutoFilter())
                || modern.getTables().stream()
                    .anyMatch(table -> filters(table.getCTTable().getAutoFilter()))
            : workbook.getSheetAt(index) instanceof HSSFSheet old
                && old.getSheet().findFirstRecordBySid(FILTER_MODE) != null;
    return new SheetVisibility(
        workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index), rows, filtered);
  }

  /** Reads the XML, since POI's small set of schemas lacks the classes of a filter's columns. */
  private static boolean filters(@Nullable XmlObject filter) {
    return filter != null
        && filter
            .xmlText()
            .matches(
                "(?si).*<(\\w+:)?(filters|customFilters|top10|dynamicFilter|colorFilter|iconFilter)\\b.*");
  }
}
