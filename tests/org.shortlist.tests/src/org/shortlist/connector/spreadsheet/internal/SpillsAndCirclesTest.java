// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;

/** Dynamic arrays that change size, iteration, and what counts as its saved value. */
class SpillsAndCirclesTest {
  private final SpreadsheetConnector connector = new SpreadsheetConnector();

  @TempDir Path folder;

  /** The outputs of one model at several levels of its only factor, in A1. */
  private List<Double> outputs(TestBook book, String output, double... levels) throws Exception {
    return outputs(book.study(folder, output, "A1").build(), levels);
  }

  private List<Double> outputs(ModelSpec spec, double... levels) throws Exception {
    RunModel model = (RunModel) connector.open(spec, new RecordingContext(folder));
    List<Double> outputs = new ArrayList<>();
    for (double level : levels) {
      outputs.add(
          model.run(new Requests(spec, folder).with(1, Map.of("in_A1", "" + level))).get("y"));
    }
    return outputs;
  }

  private String faults(SpecBuilder study) {
    return connector.check(study.build()).stream()
        .map(fault -> (fault.isError() ? "error: " : "warning: ") + fault.message())
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=SUM(_xlfn.ANCHORARRAY(C1)) | 6 | 21 | 1",
        "=SUM(_xlfn.ANCHORARRAY(D1)) | 60 | 210 | 10",
        "=SUM(C:C) | 6 | 21 | 1",
        "=SUMPRODUCT(C:C*2) | 12 | 42 | 2",
        "=COUNT(C1:C50) | 3 | 6 | 1",
        "=SUM(D5:D9) | 0 | 110 | 0",
        "=C6+ISBLANK(C2)*100 | 0 | 6 | 100"
      })
  void followsASpillThatGrowsAndShrinks(String formula, double saved, double grown, double shrunk)
      throws Exception {
    TestBook book =
        new TestBook()
            .put("A1", 3, formula)
            .spill("C1:C3", "=~SEQUENCE(A1)")
            .spill("D1:D3", "=~ANCHORARRAY(C1)*10");
    assertEquals(List.of(saved, grown, shrunk, grown, saved), outputs(book, "A2", 3, 6, 1, 6, 3));
  }

  @Test
  void takesAFixedArrayAsFarAsItWasEntered() throws Exception {
    TestBook book =
        new TestBook()
            .put("A1", 3, "=SUM(_xlfn.ANCHORARRAY(C1),_xlfn.ANCHORARRAY(D1))")
            .span("array", "C1:C2", "=A1*{1;2;4}")
            .span("array", "D1:D4", "=100*A1");
    assertEquals(List.of(1209.0, 403.0), outputs(book, "A2", 3, 1));
  }

  @Test
  void doesNotCutAnArrayThatAScriptStoredAsFixed() throws Exception {
    TestBook book =
        new TestBook()
            .put("A1", 3, "=SUM(_xlfn.ANCHORARRAY(C1),_xlfn.ANCHORARRAY(D1))")
            .span("array", "C1:C3", "=_xlfn.SEQUENCE(A1)")
            .put("D1", "=100*_xlfn.SEQUENCE(A1)");
    assertEquals(List.of(606.0, 1515.0, 303.0), outputs(book, "A2", 3, 5, 2));
  }

  @Test
  void failsTheRunWhoseSpillIsBlocked() throws Exception {
    TestBook book =
        new TestBook()
            .put("A1", 3, "=SUM(C1:C4)")
            .spill("C1:C3", "=~SEQUENCE(A1)")
            .put("C5", "note");
    assertEquals(List.of(10.0), outputs(book, "A2", 4));
    ModelException failure = assertThrows(ModelException.class, () -> outputs(book, "A2", 5));
    assertTrue(failure.getMessage().contains("#SPILL!, since Model!C5"), failure.getMessage());
  }

  @Test
  void anEmptyCellBelowASpillMakesNoCircle() throws Exception {
    TestBook book =
        new TestBook().put("A1", 2, "=A1+C9", "=A2+SUM(C1:C4)").spill("C1:C2", "=~SEQUENCE(A2)");
    assertEquals(List.of(5.0, 14.0), outputs(book, "A3", 2, 4));
  }

  @Test
  void keepsRandomArraysInStepAsTheyGrow() throws Exception {
    TestBook book =
        new TestBook()
            .put("A1", 2, "=D2+ROWS(_xlfn.UNIQUE(_xlfn.TOCOL(_xlfn.ANCHORARRAY(C1))))")
            .spill("C1:D2", "=~RANDARRAY(A1,A1)");
    List<Double> outputs = outputs(book.study(folder, "A2", "A1").random(true).build(), 2, 5);
    assertEquals(outputs.get(0) - 4, outputs.get(1) - 25, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void iteratesToTheFixedPointWhateverRanBefore(boolean modern) throws Exception {
    TestBook book =
        new TestBook(modern)
            .iterating()
            .put("A1", 200)
            .saved("A2", "=0.056*A3", 11.8644)
            .saved("A3", "=A1+A2", 211.8641);
    List<Double> outputs = outputs(book, "A3", 200, 1000, 200);
    assertEquals(200 / 0.944, outputs.get(0), 1e-10);
    assertEquals(1000 / 0.944, outputs.get(1), 1e-9);
    assertEquals(outputs.get(0), outputs.get(2));
  }

  @Test
  void iteratesWithTheSettingOffOnlyIfTheSavedValuesSolveTheCircle() throws Exception {
    TestBook book = new TestBook().put("A1", 1).saved("A2", "=A1+A2/2", 2);
    assertEquals(6, outputs(book, "A2", 3).get(0), 1e-10);
    assertTrue(faults(book.study(folder, "A2", "A1")).startsWith("warning: Iterative calculation"));
    book.saved("A3", "=A1+A3/2", 1);
    assertTrue(
        faults(book.study(folder, "A3", "A1")).contains("error: Model!A3 is part of a circular"));
  }

  @Test
  void iteratesACircleOfAnyLength() throws Exception {
    TestBook book = new TestBook().iterating().put("A1", 1, "=A1+A300/2");
    for (int row = 3; row <= 300; row++) {
      book.put("A" + row, "=A" + (row - 1));
    }
    assertEquals(6, outputs(book, "A150", 3).get(0), 1e-10);
  }

  @Test
  void failsTheRunThatDoesNotConverge() throws Exception {
    ModelSpec spec =
        new TestBook().iterating().put("A1", 1, "=1+A2*A1/4").study(folder, "A2", "A1").build();
    RunModel model = (RunModel) connector.open(spec, new RecordingContext(folder));
    Requests requests = new Requests(spec, folder);
    ModelException failure =
        assertThrows(ModelException.class, () -> model.run(requests.with(1, Map.of("in_A1", "4"))));
    assertTrue(failure.getMessage().contains("does not converge"), failure.getMessage());
    assertEquals(2, model.run(requests.with(1, Map.of("in_A1", "2"))).get("y"), 1e-10);
  }

  @Test
  void readsALinkFromItsSavedCells() throws Exception {
    TestBook book =
        new TestBook().put("A1", 1).saved("A2", "=VLOOKUP(A1,'[1]My prices'!A1:B2,2)", 10);
    ((XSSFWorkbook) book.workbook).linkExternalWorkbook("prices.xlsx", new XSSFWorkbook());
    SpecBuilder study = book.study(folder, "A2", "A1");
    TestBook.rewrite(
        folder.resolve("model.xlsx"),
        "xl/externalLinks/externalLink1.xml",
        "(?s).*",
        """
        <externalLink xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><externalBook>
        <sheetNames><sheetName val="My prices"/></sheetNames><sheetDataSet><sheetData sheetId="0">
        <row r="1"><cell r="A1"><v>1</v></cell><cell r="B1"><v>10</v></cell></row>
        <row r="2"><cell r="A2"><v>2</v></cell><cell r="B2"><v>25</v></cell></row>
        </sheetData></sheetDataSet></externalBook></externalLink>""");
    assertEquals(List.of(10.0, 25.0), outputs(study.build(), 1, 2));
    assertTrue(faults(study).startsWith("warning: Links to other workbooks"), faults(study));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=[1]Prices!B2*B1", "=TODAY()", "=_FV(B1,\"Price\")", "=BESSELK(B1,1)"})
  void takesTheSavedValueOfWhatNoFactorReaches(String formula) throws Exception {
    TestBook book =
        new TestBook().put("A1", 1).put("B1", 2).saved("A2", formula, 7).saved("A3", "=A1*A2", 7);
    assertEquals(List.of(21.0), outputs(book, "A3", 3));
    assertTrue(
        faults(book.study(folder, "A3", "A1"))
            .matches("warning: Model!A2 .* counts as its saved value."));
    assertEquals(
        formula.contains("B1"),
        faults(book.study(folder, "A3", "A1", "B1")).contains("error: Model!A2"));
  }

  @Test
  void neverTakesTheSavedValueOfAMacro() throws Exception {
    TestBook book =
        new TestBook().put("A1", 1).saved("A2", "=Hidden()", 7).saved("A3", "=A1*A2", 7);
    assertTrue(
        faults(book.study(folder, "A3", "A1")).contains("error: Model!A2 uses HIDDEN, a macro"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=IF(B1=0,A1,A1*RAND())",
        "=CHOOSE(B1+1,A1,C2)",
        "=A1*INDEX(C1:C2,B1+1)",
        "=A1*OFFSET(C1,B1,0)",
        "=B1*C2+(1-B1)*A1"
      })
  void isRandomOnlyIfAFactorCanSwitchTheDrawOn(String formula) throws Exception {
    TestBook book =
        new TestBook().put("A1", 1).put("B1", 0).put("C1", 1, "=RAND()").saved("A2", formula, 1);
    assertEquals("", faults(book.study(folder, "A2", "A1")));
    SpecBuilder switched =
        book.study(folder, "A2", "A1").factor(Factor.of("on", 0, 1).withAttribute("cell", "B1"));
    assertTrue(
        faults(switched).contains("error: The study says that the model is not random"),
        faults(switched));
  }

  @Test
  void variesANumberThatIsTypedInFormulas() throws Exception {
    SpecBuilder study =
        new TestBook()
            .put("B1", "=1+10*ROW()", "=-10*2.5", "=10", "=SUM(B1:B3)")
            .study(folder, "B4")
            .factor(Factor.of("in_A1", 9, 11).withAttribute("cell", "10 in Model!B1:B2"));
    assertEquals(List.of(-4.0, 8.0), outputs(study.build(), 10, 2));
    assertTrue(
        faults(study.factor(Factor.of("b", 1, 2).withAttribute("cell", "7 in B1")))
            .contains("has the number 7 in B1"));
  }

  @Test
  void scalesTheNumbersOfARange() throws Exception {
    SpecBuilder study =
        new TestBook()
            .put("B1", 1, 2, "=B1", 4, "=SUM(B1:B4)")
            .study(folder, "B5")
            .factor(Factor.of("in_A1", 0.5, 2).withAttribute("cell", "*Model!B1:B4"));
    assertEquals(List.of(4.0, 16.0), outputs(study.build(), 0.5, 2));
    assertTrue(
        faults(study.factor(Factor.of("b", 1, 2).withAttribute("cell", "B2")))
            .contains("are both in Model!B2"));
    assertTrue(
        faults(study.factor(Factor.of("c", 1, 2).withAttribute("cell", "*D1:D4")))
            .contains("no typed numbers in D1:D4"));
  }
}
