// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;

/**
 * What a cell's format says of it.
 *
 * @param date whether it shows a date or a time
 * @param percent whether it shows a percentage
 * @param bold whether it is in bold type
 * @param decimals whether it always shows a decimal point
 */
public record CellLook(boolean date, boolean percent, boolean bold, boolean decimals) {
  static final CellLook PLAIN = new CellLook(false, false, false, false);

  static CellLook of(Workbook workbook, CellStyle style) {
    String format = String.valueOf(style.getDataFormatString());
    String bare = format.replaceAll("\"[^\"]*\"|\\\\.", "");
    return new CellLook(
        DateUtil.isADateFormat(style.getDataFormat(), format)
            || DateUtil.isADateFormat(style.getDataFormat(), bare),
        bare.contains("%"),
        workbook.getFontAt(style.getFontIndex()).getBold(),
        bare.contains(".0"));
  }
}
