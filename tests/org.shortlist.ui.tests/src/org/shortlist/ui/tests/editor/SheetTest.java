// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.InputException;
import org.shortlist.table.Tables;
import org.shortlist.ui.editor.internal.sheet.CopyPaste;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.PercentLevels;
import org.shortlist.ui.editor.internal.sheet.RowSelection;
import org.shortlist.ui.editor.internal.sheet.SheetChange;
import org.shortlist.ui.editor.internal.sheet.SheetImport;
import org.shortlist.ui.internal.TabbedText;

class SheetTest {
  private final FactorSheet three =
      sheet("name|low|high|owner", "x10|1|20|Ann", "x2|3|4|Bo", "y|5|100|Ann");

  @Test
  void copiedRowsPasteBackUnchangedWhateverTheyHold() throws Exception {
    FactorSheet odd =
        sheet("name|low|high|note", "#1|1|2|say \"hi\"", "b|-5%|+5%|two\nlines", "c|a|b|tab\there");
    FactorSheet empty = new FactorSheet(odd.header(), List.of());
    assertEquals(odd, paste(empty, CopyPaste.copy(odd, odd.allRows()), List.of(), 0).sheet());
  }

  @Test
  void titledRowsUpdateTheirFactorsAndAddTheRest() throws Exception {
    SheetChange change = paste(three, "Sign\tName\r\n-\ty\r\n?\tz\r\n", List.of(0), 2);
    assertEquals(
        sheet("name|low|high|owner|Sign", "x10|1|20|Ann", "z||||?", "x2|3|4|Bo", "y|5|100|Ann|-"),
        change.sheet());
    assertEquals(List.of(1, 3), change.rows());
  }

  @Test
  void aBlockOverwritesFromTheCursorAndSaysWhatDidNotFit() throws Exception {
    SheetChange change = paste(three, "7\tCy\textra\n8\tDi\n", List.of(2), 2);
    assertEquals(
        sheet("name|low|high|owner", "x10|1|20|Ann", "x2|3|4|Bo", "y|5|7|Cy", "||8|Di"),
        change.sheet());
    assertFalse(change.note().isEmpty());
  }

  @Test
  void aBlockSkipsTheRowsThatAFilterHides() throws Exception {
    SheetChange change = CopyPaste.paste(three, "8\n9\n", List.of(0, 2), List.of(0), 1);
    assertEquals(
        sheet("name|low|high|owner", "x10|8|20|Ann", "x2|3|4|Bo", "y|9|100|Ann"), change.sheet());
  }

  @Test
  void oneCellFillsTheSelection() throws Exception {
    assertEquals(
        sheet("name|low|high|owner", "x10|0|20|Ann", "x2|0|4|Bo", "y|5|100|Ann"),
        paste(three, "0\r\n", List.of(0, 1), 1).sheet());
  }

  @Test
  void pastedNumbersTakeTheStyleOfTheTableAndAreNeverGuessed() throws Exception {
    assertEquals(List.of("a", "1.5", "2.25"), CopyPaste.factors("a\t1,5\t2,25\n").rows().get(0));
    FactorSheet german = sheet("name|low|high", "a|0,5|1");
    assertEquals(
        List.of("b", "1,5", "2"),
        paste(german, "name,low,high\nb,1.5,2", List.of(), 0).sheet().rows().get(1));
    assertThrows(InputException.class, () -> CopyPaste.factors("a\t1,500\t2,000\n"));
  }

  @Test
  void percentKeepsTheBaseAndTheDirectionAndSkipsWhatHasNone() {
    FactorSheet before =
        sheet("name|low|high|base", "a|1|2", "b|8|4", "c|1|9|3", "d|FIFO|LIFO", "e|-1|1");
    SheetChange change = PercentLevels.around(before, before.allRows(), new BigDecimal("2.50"));
    assertEquals(
        sheet(
            "name|low|high|base",
            "a|-2.5%|+2.5%|1.5",
            "b|+2.5%|-2.5%|6",
            "c|-2.5%|+2.5%|3",
            "d|FIFO|LIFO",
            "e|-1|1"),
        change.sheet());
    assertTrue(change.note().startsWith("2 of"), change.note());
  }

  @Test
  void percentKeepsDecimalCommas() {
    assertEquals(
        sheet("name|low|high|base", "a|-2,5%|+2,5%|1,0"),
        PercentLevels.around(sheet("name|low|high", "a|0,5|1,5"), List.of(0), new BigDecimal("2.5"))
            .sheet());
  }

  @Test
  void sortingKnowsNumbersAndFilteringNeedsEveryWord() {
    assertEquals(List.of(1, 0, 2), RowSelection.PLAIN.toggled(0).rows(three));
    assertEquals(List.of(2, 0, 1), RowSelection.PLAIN.toggled(2).toggled(2).rows(three));
    assertEquals(List.of(0, 1, 2), RowSelection.PLAIN.toggled(2).toggled(2).toggled(2).rows(three));
    assertEquals(List.of(0), RowSelection.PLAIN.filtered(" ANN x").rows(three));
  }

  @Test
  void importsWorkbooksAndSalibFiles(@TempDir Path folder) throws Exception {
    Tables.write(folder.resolve("f.xlsx"), three.header(), three.rows());
    assertEquals(three, SheetImport.read(folder.resolve("f.xlsx")).sheet());
    SheetChange salib =
        SheetImport.read(
            Files.writeString(folder.resolve("p.txt"), "# Ishigami\nx1 -3.14 3.14 g\n"));
    assertEquals(List.of(List.of("x1", "-3.14", "3.14", "", "g")), salib.sheet().rows());
    assertTrue(salib.note().contains("no signs"));
    Path untitled = Files.writeString(folder.resolve("t.csv"), "input,from,to\na,1,2\n");
    assertTrue(
        assertThrows(InputException.class, () -> SheetImport.read(untitled))
            .getMessage()
            .contains("name"));
  }

  private static SheetChange paste(
      FactorSheet sheet, String text, List<Integer> selected, int column) throws InputException {
    return CopyPaste.paste(sheet, text, sheet.allRows(), selected, column);
  }

  private static FactorSheet sheet(String header, String... rows) {
    return new FactorSheet(
        List.of(header.split("\\|")),
        Stream.of(rows).map(row -> List.of(row.split("\\|"))).toList());
  }

  @Test
  void cellsAreQuotedOnlyWhereASpreadsheetWouldMisreadThem() {
    assertEquals(
        List.of("#1\ta, b", "\"\"\"fast\"\" lane\"\t\"a\tb\""),
        TabbedText.of(List.of("#1", "a, b"), List.of(List.of("\"fast\" lane", "a\tb")))
            .lines()
            .toList());
  }
}
