// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;

/** Formulas whose values follow from arithmetic or from Excel's manual. */
class ExpectedValuesTest {
  private static List<String> cases;
  private static Book book;

  @BeforeAll
  static void write(@TempDir Path folder) throws Exception {
    cases = LibreOffice.lines("expected.txt");
    TestBook source =
        new TestBook()
            .put("Data!A1", 1, 2, 3, 4)
            .put("Data!B1", 10, "=\"\"", 30)
            .put("Data!C1", "b", "a", "B", "c")
            .put("Data!D1", 0, 0, 0)
            .put("Data!E1", 45000, 45100, 45400)
            .put("Data!G1", "v", 1, 2)
            .put("Data!H1", "a [b]", 5, 7)
            .put("Data!J1", -1000)
            .put("Data!J2", Collections.nCopies(20, 12).toArray())
            .name("one_four", "Data!$A$1:$A$4")
            .name("letters", "Data!$C$1:$C$4")
            .name("factorial", "1");
    XSSFWorkbook workbook = (XSSFWorkbook) source.workbook;
    XSSFTable table =
        workbook
            .getSheet("Data")
            .createTable(new AreaReference("G1:H3", SpreadsheetVersion.EXCEL2007));
    table.setName("my.tab");
    table.setDisplayName("my.tab");
    for (int row = 0; row < cases.size(); row++) {
      source.formula(
          "A" + (row + 1),
          cases.get(row).split(" -> ")[0].replaceAll("\\b([xyz])\\b(?!\")", "_xlpm.$1"));
    }
    Path file = source.save(folder.resolve("expected.xlsx"));
    TestBook.rewrite(
        file,
        "xl/workbook.xml",
        ">1</definedName>",
        ">_xlfn.LAMBDA(_xlpm.n,IF(_xlpm.n=0,1,_xlpm.n*factorial(_xlpm.n-1)))</definedName>");
    book = BookReader.read(file);
  }

  static List<String> cases() {
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void gives(String line) {
    String expected = line.split(" -> ")[1];
    Calculation calculation = Calculation.of(book, List.of());
    BookCell cell = book.at(0, cases.indexOf(line), 0);
    if (expected.equals("refused")) {
      assertThrows(Uncalculable.class, () -> calculation.value(cell));
    } else if (expected.endsWith("...")) {
      BigDecimal rounded = new BigDecimal(expected.replace("...", ""));
      assertEquals(
          rounded.doubleValue(),
          WorkbookModel.number(book, calculation, cell),
          rounded.ulp().doubleValue());
    } else {
      assertEquals(expected, Conversions.show(calculation.value(cell)));
    }
  }
}
