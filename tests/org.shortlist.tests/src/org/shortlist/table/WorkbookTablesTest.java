// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;
import org.shortlist.testing.Locales;

class WorkbookTablesTest {
  @TempDir Path folder;

  private static Cell cell(Sheet sheet, int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  private static List<List<String>> cells(Table table) {
    return table.rows().stream().map(Table.Row::cells).toList();
  }

  /**
   * A table as a person lays it out: after a cover sheet and a title, with a gap and merged cells.
   */
  private Path typed() throws Exception {
    Path file = folder.resolve("my factors.xlsx");
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      cell(workbook.createSheet("Cover"), 0, 0).setCellValue("Read me");
      Sheet sheet = workbook.createSheet("Factors");
      cell(sheet, 0, 0).setCellValue("Factors, May");
      for (int i = 0; i < 4; i++) {
        cell(sheet, 2, i).setCellValue(List.of("NAME", "Low", "HİGH", "group").get(i));
      }
      cell(sheet, 3, 0).setCellValue("a");
      cell(sheet, 3, 1).setCellValue(1234.5678);
      CellUtil.setCellStyleProperty(cell(sheet, 3, 1), CellPropertyType.DATA_FORMAT, (short) 3);
      cell(sheet, 3, 2).setCellFormula("B4*2");
      cell(sheet, 3, 3).setCellValue("g");
      cell(sheet, 5, 0).setCellValue("b");
      cell(sheet, 5, 1).setCellValue(-0.07);
      CellUtil.setCellStyleProperty(cell(sheet, 5, 1), CellPropertyType.DATA_FORMAT, (short) 9);
      cell(sheet, 5, 2).setCellValue(true);
      sheet.addMergedRegion(CellRangeAddress.valueOf("D4:D6"));
      workbook.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void readsValuesNotTheirLooksInAnyLocale(String tag) throws Exception {
    Table table = Locales.in(tag, () -> Tables.read(typed(), "name", "low", "high"));
    assertEquals(
        List.of(List.of("a", "1234.5678", "2469.1356", "g"), List.of("b", "-7%", "TRUE", "g")),
        cells(table));
    assertEquals(6, table.rows().get(1).line());
    assertEquals(
        1, Locales.in(tag, () -> Tables.parse("name;SIGN\n", Path.of("f")).column("sign")));
  }

  @Test
  void doubtsAPointAmongNumbersTypedWithADecimalComma() throws Exception {
    Path file = folder.resolve("f.xlsx");
    Tables.write(file, List.of("low", "high"), List.of(List.of("1.125", "2.5")));
    assertEquals(List.of(), Tables.read(file).warnings());
    Tables.write(file, List.of("low", "high"), List.of(List.of("1.125", "1.500,5")));
    assertEquals("If you mean 1125, write that.", Tables.read(file).warnings().get(0).remedy());
  }

  @Test
  void savesOnlyWhatChanged() throws Exception {
    Table table = Tables.read(typed(), "name");
    List<List<String>> rows =
        List.of(
            table.rows().get(0).cells(), List.of("b", "0.5", "=1", "h"), List.of("c", "1", "2"));
    Tables.save(table.with(table.header(), rows));
    assertEquals(rows, cells(Tables.read(table.file(), "name")));
    try (InputStream in = Files.newInputStream(table.file());
        Workbook workbook = new XSSFWorkbook(in)) {
      assertEquals("Read me", cell(workbook.getSheet("Cover"), 0, 0).getStringCellValue());
      assertEquals("B4*2", cell(workbook.getSheet("Factors"), 3, 2).getCellFormula());
    }
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws Exception {
    Path packed = folder.resolve("packed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1_000_000];
      for (int i = 0; i <= 200; i++) {
        zip.write(megabyte);
      }
    }
    assertTrue(
        assertThrows(InputException.class, () -> Tables.read(packed))
            .getMessage()
            .contains("unpacks to more than 200,000,000"));
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(128_000_001);
    }
    assertTrue(
        assertThrows(InputException.class, () -> Tables.read(large))
            .getMessage()
            .contains("more than 128,000,000 bytes"));
  }
}
