// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.HeaderCandidate;
import org.shortlist.table.internal.ParsedRows;
import org.shortlist.table.internal.RowCollector;
import org.shortlist.table.internal.TableMessages;

/** Reads a table from the first sheet of a workbook that has the expected header. */
public final class SheetReader {
  private final Path file;
  private final FormulaEvaluator evaluator;

  private record Candidate(Sheet sheet, HeaderCandidate header) {}

  SheetReader(Path file, Workbook workbook) {
    this.file = file;
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  /** Reads the table in a workbook's bytes. */
  public static ParsedRows read(Path file, byte[] bytes, List<String> expected)
      throws InputException {
    try (Workbook workbook = WorkbookBytes.open(file, bytes)) {
      return new SheetReader(file, workbook).read(workbook, expected);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("sheetReader.damaged"),
              TableMessages.get("sheetReader.damaged.remedy")));
    }
  }

  private ParsedRows read(Workbook workbook, List<String> expected) throws InputException {
    List<Candidate> candidates = new ArrayList<>();
    for (Sheet sheet : workbook) {
      Optional<HeaderCandidate> header =
          HeaderCandidate.among(rows(sheet, HeaderCandidate.SEARCHED_ROWS, false), expected);
      header.ifPresent(found -> candidates.add(new Candidate(sheet, found)));
    }
    if (candidates.isEmpty()) {
      throw HeaderCandidate.absent(file, expected);
    }
    candidates.sort((a, b) -> Integer.compare(rank(a), rank(b)));
    Candidate best = candidates.get(0);
    String name = best.sheet().getSheetName();
    List<Fault> warnings = new ArrayList<>();
    if (!expected.isEmpty() && candidates.size() > 1 && rank(candidates.get(1)) == rank(best)) {
      String other = candidates.get(1).sheet().getSheetName();
      String message = TableMessages.get("sheetReader.twoSheets", name, other);
      warnings.add(
          Fault.inFile(file, 0, message, TableMessages.get("sheetReader.twoSheets.remedy"))
              .asWarning());
    }
    List<Table.Row> rows = rows(best.sheet(), Integer.MAX_VALUE, true);
    return best.header().over(rows, file, expected, new Dialect.Sheet(name), warnings);
  }

  private static int rank(Candidate candidate) {
    Workbook workbook = candidate.sheet().getWorkbook();
    int index = workbook.getSheetIndex(candidate.sheet());
    boolean hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
    return 2 * candidate.header().missing().size() + (hidden ? 1 : 0);
  }

  /**
   * A sheet's rows that are not empty. Cells merged down a column all have the first one's text.
   */
  List<Table.Row> rows(Sheet sheet, int most, boolean calculate) throws InputException {
    List<CellRangeAddress> merged =
        sheet.getMergedRegions().stream().filter(m -> m.getLastRow() > m.getFirstRow()).toList();
    RowCollector rows = new RowCollector(file);
    for (Row row : sheet) {
      if (rows.rows().size() >= most) {
        break;
      }
      List<String> cells = new ArrayList<>();
      for (Cell cell : row) {
        put(cells, cell.getColumnIndex(), text(cell, calculate));
      }
      for (CellRangeAddress range : merged) {
        if (calculate && !cells.isEmpty() && range.containsRow(row.getRowNum())) {
          Row top = sheet.getRow(range.getFirstRow());
          Cell first = top == null ? null : top.getCell(range.getFirstColumn());
          put(cells, range.getFirstColumn(), first == null ? "" : text(first, true));
        }
      }
      rows.add(row.getRowNum() + 1, cells);
    }
    return rows.rows();
  }

  private static void put(List<String> cells, int column, String text) {
    if (!text.isEmpty()) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }
  }

  private String text(Cell cell, boolean calculate) throws InputException {
    if (CellText.isUncalculated(cell)) {
      if (!calculate) {
        return "";
      }
      try {
        evaluator.evaluateFormulaCell(cell);
      } catch (RuntimeException | StackOverflowError e) {
        throw new InputException(
            Fault.inFile(
                file,
                cell.getRowIndex() + 1,
                TableMessages.get("sheetReader.noSavedValue", cell.getAddress()),
                TableMessages.get("sheetReader.noSavedValue.remedy")));
      }
    }
    return CellText.of(cell);
  }
}
