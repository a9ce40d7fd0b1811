// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.IterationRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;

/** Writes workbooks for tests. An address without a sheet is on the first one, Model. */
final class TestBook {
  final Workbook workbook;

  TestBook() {
    this(true);
  }

  TestBook(boolean modern) {
    workbook = modern ? new XSSFWorkbook() : new HSSFWorkbook();
    workbook.createSheet("Model");
  }

  /** Fills a cell and those below it. Text that starts with = is a formula, stored unparsed. */
  TestBook put(String address, Object... values) {
    for (int i = 0; i < values.length; i++) {
      Cell cell = cell(address, i);
      if (values[i] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (values[i] instanceof Boolean flag) {
        cell.setCellValue(flag);
      } else if (!values[i].toString().startsWith("=")) {
        cell.setCellValue(values[i].toString());
      } else if (cell instanceof XSSFCell modern) {
        modern.getCTCell().addNewF().setStringValue(values[i].toString().substring(1));
      } else {
        cell.setCellFormula(values[i].toString().substring(1));
      }
    }
    return this;
  }

  /**
   * A formula as the resources write it. Braces make it an array formula. The file format marks the
   * newer functions, which have a point in their name or a ~ before it.
   */
  TestBook formula(String address, String written) {
    String formula =
        written.replaceAll(
            "\\b(?!ERROR|ISO|\\w+\\.INTL)(?=[A-Z]+\\.[A-Z0-9.]+\\()(?<!\\.)|~(?=[A-Z])", "_xlfn.");
    return formula.startsWith("{")
        ? span("array", address, formula.substring(1, formula.length() - 1))
        : put(address, formula);
  }

  /** A dynamic array formula, saved as filling a range. */
  TestBook spill(String range, String formula) {
    span("array", range, formula.replace("~", "_xlfn."));
    ((XSSFCell) cell(range.split(":")[0], 0)).getCTCell().setCm(1);
    return this;
  }

  /** Switches iterative calculation on. */
  TestBook iterating() {
    if (workbook instanceof XSSFWorkbook modern) {
      modern.getCTWorkbook().addNewCalcPr().setIterate(true);
    } else {
      var sheet = ((HSSFWorkbook) workbook).getSheetAt(0).getSheet();
      ((IterationRecord) sheet.findFirstRecordBySid(IterationRecord.sid)).setIteration(true);
    }
    return this;
  }

  /** A formula with the value that Excel would have saved. */
  TestBook saved(String address, String formula, double value) {
    put(address, formula).cell(address, 0).setCellValue(value);
    return this;
  }

  /** A formula of the kind array, shared or dataTable over a range. */
  TestBook span(String kind, String range, String formula) {
    CellRangeAddress cells = CellRangeAddress.valueOf(range);
    long index = cells.getFirstRow() * 100L + cells.getFirstColumn();
    boolean first = true;
    for (var place : cells) {
      if (first || kind.equals("shared")) {
        XSSFCell cell = (XSSFCell) cell(place.formatAsString(), 0);
        CTCellFormula stored = cell.getCTCell().addNewF();
        stored.setT(STCellFormulaType.Enum.forString(kind));
        if (kind.equals("shared")) {
          stored.setSi(index);
        }
        if (first) {
          stored.setRef(range);
          stored.setStringValue(formula.substring(1));
        }
      }
      first = false;
    }
    return this;
  }

  TestBook name(String name, String meaning) {
    return name(name, meaning, -1);
  }

  TestBook name(String text, String meaning, int sheet) {
    Name name = workbook.createName();
    name.setSheetIndex(sheet);
    name.setNameName(text);
    name.setRefersToFormula(meaning);
    return this;
  }

  Cell cell(String address, int down) {
    CellReference place = new CellReference(address);
    String name = place.getSheetName() == null ? "Model" : place.getSheetName();
    Sheet sheet =
        workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name);
    return CellUtil.getCell(CellUtil.getRow(place.getRow() + down, sheet), place.getCol());
  }

  /** Replaces the first match in a part of a saved workbook, to store what POI would refuse. */
  static void rewrite(Path file, String part, String regex, String replacement) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path path = zip.getPath(part);
      Files.writeString(path, Files.readString(path).replaceFirst(regex, replacement));
    }
  }

  Path save(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  /**
   * Saves it, and starts a study whose response y is in a cell, and whose factors lie in others.
   */
  SpecBuilder study(Path folder, String output, String... inputs) throws IOException {
    String file = workbook instanceof XSSFWorkbook ? "model.xlsx" : "model.xls";
    save(folder.resolve(file));
    SpecBuilder study =
        new SpecBuilder(new SpreadsheetConnector(), folder)
            .set("workbook", file)
            .response("y", Map.of("cell", output));
    for (String input : List.of(inputs)) {
      study.factor(Factor.of("in_" + input, 1, 2).withAttribute("cell", input));
    }
    return study;
  }
}
