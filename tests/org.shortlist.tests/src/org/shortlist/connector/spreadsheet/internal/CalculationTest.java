// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;

class CalculationTest {
  @TempDir Path folder;
  private Book book;
  private Calculation calculation;

  private void open(TestBook source, String... inputs) throws Exception {
    book = BookReader.read(source.save(folder.resolve("model")));
    calculation = Calculation.of(book, Arrays.stream(inputs).map(this::cell).toList());
  }

  private BookCell cell(String address) {
    return book.at(book.find(address, 0).orElseThrow());
  }

  private double value(String address) {
    return WorkbookModel.number(book, calculation, cell(address));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A#+1", "IFERROR(IF(A1>0,SUM(A#:B#),0),-1)+1", "OFFSET(A1,#-1,0)+1"})
  void followsLongChains(String step) throws Exception {
    TestBook source = new TestBook().put("A1", 1);
    for (int row = 2; row <= 6000; row++) {
      source.put("A" + row, "=" + step.replace("#", "" + (row - 1)));
    }
    open(source, "A1");
    assertEquals(6000, value("A6000"));
    calculation.set(0, 0, new NumberEval(11));
    assertEquals(6010, value("A6000"));
  }

  @ParameterizedTest
  @CsvSource({"false, 7", "true, 5"})
  void subtotalSkipsHiddenRowsOnlyUnderAFilter(boolean filtered, double sum) throws Exception {
    TestBook book = new TestBook().put("A1", "Size", 1, 2, 4, "=SUBTOTAL(9,A2:A4)");
    book.workbook.getSheetAt(0).getRow(2).setZeroHeight(true);
    Path file = book.save(folder.resolve("model.xlsx"));
    String criteria =
        filtered
            ? "<filterColumn colId='0'><filters><filter val='1'/></filters></filterColumn>"
            : "";
    TestBook.rewrite(
        file,
        "xl/worksheets/sheet1.xml",
        "</sheetData>",
        "$0<autoFilter ref='A1:A4'>" + criteria + "</autoFilter>");
    Book read = BookReader.read(file);
    assertEquals(
        sum, WorkbookModel.number(read, Calculation.of(read, List.of()), read.at(0, 4, 0)));
  }

  @Test
  void recalculatesOnlyWhatChangesReach() throws Exception {
    open(
        new TestBook()
            .put("A1", 1, 2, "=A1*2", "=A2*3", "=A4+1", "=RAND()", "=A3+A5+0*A6", "=A1+5"),
        "A1",
        "A2");
    assertEquals(9, value("A7"));
    assertEquals(5, calculation.count());
    calculation.set(0, 0, new NumberEval(5));
    calculation.set(1, 0, new NumberEval(2));
    assertEquals(17, value("A7"));
    assertEquals(7, calculation.count());
    calculation.setSeed(2);
    assertEquals(17, value("A7"));
    assertEquals(9, calculation.count());
  }

  @Test
  void recalculatingEqualsStartingAfresh() throws Exception {
    Random random = new Random(1);
    List<String> forms =
        List.of(
            "=#+#",
            "=IF(#>#,#,#-1)",
            "=MOD(#*7,5)",
            "=RANDBETWEEN(0,3)+#",
            "=MAX(A1:#)",
            "=INDIRECT(\"A\"&(1+MOD(#,6)))",
            "=OFFSET(A1,MOD(#,6),0)");
    TestBook source = new TestBook().put("A1", 1, 2, 3, 4, 5, 6);
    for (int row = 7; row <= 120; row++) {
      String formula = forms.get(random.nextInt(forms.size()));
      while (formula.contains("#")) {
        formula = formula.replaceFirst("#", "A" + (1 + random.nextInt(row - 1)));
      }
      source.put("A" + row, formula);
    }
    open(source, "A1", "A2", "A3");
    int[] state = {1, 2, 3, 1};
    for (int step = 0; step < 300; step++) {
      state[random.nextInt(4)] = 1 + random.nextInt(6);
      Calculation fresh = Calculation.of(book, List.of(cell("A1"), cell("A2"), cell("A3")));
      for (Calculation each : List.of(fresh, calculation)) {
        for (int i = 0; i < 3; i++) {
          each.set(i, 0, new NumberEval(state[i]));
        }
        each.setSeed(state[3]);
      }
      String address = "A" + (60 + random.nextInt(60));
      assertEquals(WorkbookModel.number(book, fresh, cell(address)), value(address), address);
    }
  }

  @Test
  void keepsDrawsInStepWhicheverBranchIsTaken() throws Exception {
    open(
        new TestBook().put("A1", 1, "=IF(A1>1,0*RAND()*A3,0)+RAND()", "=RAND()", "=RAND()-RAND()"),
        "A1");
    calculation.setSeed(42);
    double drawn = value("A2");
    calculation.set(0, 0, new NumberEval(2));
    assertEquals(drawn, value("A2"));
    assertNotEquals(0, value("A4"));
    calculation.setSeed(43);
    assertNotEquals(drawn, value("A2"));
  }

  @Test
  void drawsUniformlyAndIndependently() throws Exception {
    open(
        new TestBook()
            .put("A1", "=RAND()", "=RAND()", "=RANDBETWEEN(-1,4)")
            .span("array", "B1:B2", "=RAND()"));
    int count = 4000;
    double[][] draws = new double[5][count];
    long[] faces = new long[6];
    for (int i = 0; i < count; i++) {
      draws[4][i] = value("A1");
      calculation.setSeed(i + 2);
      for (int j = 0; j < 4; j++) {
        draws[j][i] = value(List.of("A1", "A2", "B1", "B2").get(j));
      }
      faces[(int) value("A3") + 1]++;
    }
    assertFalse(
        new KolmogorovSmirnovTest()
            .kolmogorovSmirnovTest(new UniformRealDistribution(), draws[0], 0.001));
    assertFalse(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1}, faces, 0.001));
    for (int[] pair : new int[][] {{0, 1}, {0, 2}, {2, 3}, {0, 4}}) {
      assertEquals(
          0,
          new PearsonsCorrelation().correlation(draws[pair[0]], draws[pair[1]]),
          4 / Math.sqrt(count));
    }
  }

  @Test
  void readsNamesThatLookLikeCells() throws Exception {
    TestBook source =
        new TestBook()
            .put("A1", 10, 1, 2)
            .name("other", "Model!$A$1")
            .span("shared", "B2:B3", "=cNP1*A2+LEN(\"cNP1\")");
    // POI refuses to define such a name, but a workbook converted from .xls has them.
    Path file = source.save(folder.resolve("converted.xlsx"));
    TestBook.rewrite(file, "xl/workbook.xml", "\"other\"", "\"cNP1\"");
    book = BookReader.read(file);
    calculation = Calculation.of(book, List.of());
    assertEquals(List.of(10.0, 14.0, 24.0), List.of(value("cNP1"), value("B2"), value("B3")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resolvesNamesAsExcelDoes(boolean modern) throws Exception {
    TestBook source =
        new TestBook(modern)
            .put("A1", 2)
            .put("'It''s here'!A1", 30)
            .name("rate", "Model!$A$1")
            .name("rate", "'It''s here'!$A$1", 1)
            .put("'It''s here'!A2", "=rate")
            .put(
                "A2",
                "=rate+'It''s here'!A2",
                "=SUM(A1:A2)*IF(A1>1,-A1^2,1)",
                "=BETAINV(0.5,2,2)+ISEVEN(2)");
    open(source);
    assertEquals(32, value("A2"));
    assertEquals(136, value("A3"));
    assertEquals(1.5, value("A4"), 1e-14);
  }

  @Test
  void calculatesWhatLibreOfficeLacks() throws Exception {
    TestBook source =
        new TestBook()
            .put("A1", "item", "a", "b")
            .put("B1", "price", 5, 7)
            .put(
                "D1",
                "=_xlfn.XLOOKUP(\"b\",A2:A3,B2:B3)",
                "=Stock[[#This Row],[price]]+SUM(Stock[price])+ROWS(Stock[])",
                "=_xlfn.LET(_xlpm.u,RAND(),_xlpm.v,B2*2,_xlpm.u-_xlpm.u+_xlpm.v)",
                "=above+1",
                "=MAX(INDEX((A2:A3=\"a\")*B2:B3,0))")
            .name("above", "Model!A1048576");
    XSSFTable table =
        ((XSSFSheet) source.workbook.getSheetAt(0))
            .createTable(new AreaReference("A1:B3", source.workbook.getSpreadsheetVersion()));
    table.setName("Stock");
    open(source);
    assertEquals(5, value("D5"));
    assertEquals(
        List.of(7.0, 19.0, 10.0, 11.0),
        List.of(value("D1"), value("D2"), value("D3"), value("D4")));
  }

  @Test
  void spreadsAnArrayFormulaOverItsCells() throws Exception {
    open(
        new TestBook()
            .put("A1", 1, 2, 3)
            .span("array", "B1:C3", "=A1:A3*{10,100}")
            .span("array", "D1:D3", "=ROW()"),
        "A3");
    calculation.set(0, 0, new NumberEval(4));
    assertEquals(
        List.of(10.0, 200.0, 400.0, 3.0),
        List.of(value("B1"), value("C2"), value("C3"), value("D3")));
  }

  @Test
  void leavesPoiAsItWas() throws Exception {
    open(new TestBook().put("A1", "=GAMMAINV(0.5,1,1)"));
    assertEquals(Math.log(2), value("A1"), 1e-14);
    assertTrue(WorkbookEvaluator.getNotSupportedFunctionNames().contains("GAMMAINV"));
  }
}
