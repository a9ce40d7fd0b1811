// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Level;

class WorkbookExportTest {
  private static DataTable runs(int rows, int details) {
    ExportColumns<Integer> columns = new ExportColumns<>();
    columns.add("run", run -> ExportCell.of(run));
    columns.startDetails();
    ExportCell level = ExportCell.of(1);
    IntStream.range(0, details).forEach(i -> columns.add("x" + i, run -> level));
    return columns.table("Runs", IntStream.rangeClosed(1, rows).boxed().toList());
  }

  private static Workbook written(DataTable table, int rowsPerSheet) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WorkbookExport.write(List.of(table), rowsPerSheet, out);
    return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
  }

  @ParameterizedTest
  @CsvSource({"2, 16384", "101, 5000"})
  void leavesToTheCsvFileWhatASheetCannotTake(int rows, int details) throws Exception {
    DataTable table = runs(rows, details);
    try (Workbook workbook = written(table, 1000)) {
      assertEquals(1, workbook.getSheet("Runs").getRow(rows).getLastCellNum());
      String note = workbook.getSheet("Runs").getRow(0).getCell(2).getStringCellValue();
      assertTrue(note.contains("the CSV file of runs"), note);
    }
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    CsvExport.write(table, csv);
    assertEquals(details + 1, csv.toString().lines().toList().get(rows).split(",").length);
  }

  @Test
  void goesOnOverFurtherSheets() throws Exception {
    try (Workbook workbook = written(runs(7, 1), 3)) {
      assertEquals(3, workbook.getNumberOfSheets());
      assertEquals("run", workbook.getSheet("Runs 3").getRow(0).getCell(0).getStringCellValue());
      assertEquals(7, workbook.getSheet("Runs 3").getRow(1).getCell(0).getNumericCellValue());
    }
  }

  @Test
  void keepsTextThatExcelWouldChange() throws Exception {
    List<String> texts = List.of("a_x0041_b", "bell\u0007", "007", "12345678901234567", " 😀 ");
    ExportColumns<Integer> columns = new ExportColumns<>();
    texts.forEach(text -> columns.add("level", row -> ExportCell.of(new Level(text))));
    columns.add("long", row -> ExportCell.text("x".repeat(40_000)));
    try (Workbook workbook = written(columns.table("T", List.of(1)), 10)) {
      Row row = workbook.getSheet("T").getRow(1);
      for (int i = 0; i < texts.size(); i++) {
        assertEquals(texts.get(i), row.getCell(i).getStringCellValue());
      }
      assertTrue(row.getCell(texts.size()).getStringCellValue().endsWith("x…"));
    }
  }
}
