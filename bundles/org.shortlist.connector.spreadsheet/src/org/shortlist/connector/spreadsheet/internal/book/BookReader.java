// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.model.InternalSheet;
import org.apache.poi.hssf.record.CalcCountRecord;
import org.apache.poi.hssf.record.DeltaRecord;
import org.apache.poi.hssf.record.IterationRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.jdt.annotation.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.workbook.Workbooks;

/** Copies a workbook's file into a {@link Book}. */
public final class BookReader {
  private static final int MOST_ARRAY_CELLS = 1_000_000;

  private final Path file;
  private final Workbook workbook;
  private final NameScope scope;
  private final Map<Integer, CellLook> looks = new HashMap<>();
  private final List<Spill> spills = new ArrayList<>();
  private final List<BookCell> cells = new ArrayList<>();

  // The formulas that span several cells of the sheet being read. The file gives each only once,
  // in its first cell.
  private final Map<Long, Shared> shared = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> spilling = new ArrayList<>();

  private record Shared(String formula, int row, int column) {}

  /** An array formula or a data table, and the unseen cell that holds its formula. */
  private record Block(CellRangeAddress range, BookCell whole, boolean spills) {}

  private BookReader(Path file, Workbook workbook, NameScope scope) {
    this.file = file;
    this.workbook = workbook;
    this.scope = scope;
  }

  /** Reads an .xlsx, .xlsm or .xls file. */
  public static Book read(Path file) throws InputException {
    try (Workbook workbook = Workbooks.open(file)) {
      List<LinkedSheets.Linked> linked = LinkedSheets.of(workbook);
      List<String> names = new ArrayList<>();
      workbook.forEach(sheet -> names.add(sheet.getSheetName()));
      linked.forEach(sheet -> names.add(sheet.name()));
      BookReader reader = new BookReader(file, workbook, new NameScope(workbook, names));
      List<BookSheet> sheets = new ArrayList<>();
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        sheets.add(reader.sheet(i));
      }
      linked.forEach(sheet -> sheets.add(reader.linked(sheet, sheets.size())));
      return new Book(
          file,
          sheets,
          workbook.getNumberOfSheets(),
          reader.cells,
          reader.spills,
          reader.scope,
          iteration(workbook));
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              SpreadsheetMessages.get("bookReader.damaged"),
              SpreadsheetMessages.get("bookReader.damaged.remedy")));
    }
  }

  private static Book.Iteration iteration(Workbook workbook) {
    if (workbook instanceof XSSFWorkbook modern && modern.getCTWorkbook().isSetCalcPr()) {
      CTCalcPr setting = modern.getCTWorkbook().getCalcPr();
      return new Book.Iteration(
          setting.getIterate(),
          false,
          (int) Math.min(setting.getIterateCount(), Short.MAX_VALUE),
          setting.getIterateDelta());
    }
    if (workbook instanceof HSSFWorkbook old && old.getNumberOfSheets() > 0) {
      InternalSheet sheet = old.getSheetAt(0).getSheet();
      if (sheet.findFirstRecordBySid(IterationRecord.sid) instanceof IterationRecord on
          && sheet.findFirstRecordBySid(CalcCountRecord.sid) instanceof CalcCountRecord count
          && sheet.findFirstRecordBySid(DeltaRecord.sid) instanceof DeltaRecord delta) {
        return new Book.Iteration(
            on.getIteration(), false, count.getIterations(), delta.getMaxChange());
      }
    }
    return new Book.Iteration(false, false, 0, DeltaRecord.DEFAULT_VALUE);
  }

  private BookSheet sheet(int index) throws InputException {
    shared.clear();
    blocks.clear();
    spilling.clear();
    if (workbook.getSheetAt(index) instanceof XSSFSheet modern) {
      completeBlocks(modern);
    }
    List<BookCell> used = new ArrayList<>();

    for (Row row : workbook.getSheetAt(index)) {
      blocks.removeIf(block -> block.range().getLastRow() < row.getRowNum());
      for (var source : row) {
        Expression formula = formula(source, index);
        if (formula != null || source.getCellType() != CellType.BLANK) {
          used.add(
              add(
                  index,
                  source.getRowIndex(),
                  source.getColumnIndex(),
                  saved(source),
                  formula,
                  look(source)));
        }
      }
    }
    BookSheet sheet =
        BookSheet.of(
            workbook.getSheetName(index),
            used,
            SheetVisibility.of(workbook, index),
            InputRule.of(workbook.getSheetAt(index), index));
    for (Block block : spilling) {
      Area area = Area.of(index, block.range());
      spills.add(new Spill(block.whole(), area, sheet.room(area)));
    }
    return sheet;
  }

  private BookSheet linked(LinkedSheets.Linked sheet, int index) {
    List<BookCell> used = new ArrayList<>();
    sheet
        .rows()
        .forEach(
            (row, values) ->
                values.forEach(
                    (column, value) ->
                        used.add(add(index, row, column, value, null, CellLook.PLAIN))));
    return BookSheet.of(sheet.name(), used, SheetVisibility.UNSEEN, List.of());
  }

  private CellLook look(org.apache.poi.ss.usermodel.Cell source) {
    int style =
        source instanceof XSSFCell modern
            ? (int) modern.getCTCell().getS()
            : source.getCellStyle().getIndex();
    try {
      return looks.computeIfAbsent(style, key -> CellLook.of(workbook, source.getCellStyle()));
    } catch (RuntimeException e) {
      // Scripts write workbooks with styles or fonts missing.
      return CellLook.PLAIN;
    }
  }

  /** Excel stores every cell of an array formula, but a script may store only the first. */
  private void completeBlocks(XSSFSheet sheet) throws InputException {
    List<CellRangeAddress> ranges = new ArrayList<>();
    for (Row row : sheet) {
      for (var source : row) {
        CTCellFormula stored = ((XSSFCell) source).getCTCell().getF();
        if (stored != null && stored.isSetRef() && !stored.getT().toString().equals("shared")) {
          ranges.add(CellRangeAddress.valueOf(stored.getRef()));
        }
      }
    }
    long count = 0;
    for (CellRangeAddress range : ranges) {
      count +=
          (range.getLastRow() - range.getFirstRow() + 1L)
              * (range.getLastColumn() - range.getFirstColumn() + 1);
      if (count > MOST_ARRAY_CELLS) {
        throw new InputException(
            Fault.inFile(
                file,
                0,
                SpreadsheetMessages.get(
                    "bookReader.largeArrays", sheet.getSheetName(), MOST_ARRAY_CELLS),
                SpreadsheetMessages.get("bookReader.largeArrays.remedy")));
      }
      range.forEach(
          place -> CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getColumn()));
    }
  }

  private BookCell add(
      int sheet,
      int row,
      int column,
      ValueEval saved,
      @Nullable Expression formula,
      CellLook look) {
    BookCell cell = new BookCell(cells.size(), sheet, row, column, saved, formula, look);
    cells.add(cell);
    return cell;
  }

  private @Nullable Expression formula(org.apache.poi.ss.usermodel.Cell source, int sheet) {
    int row = source.getRowIndex();
    int column = source.getColumnIndex();
    for (Block block : blocks) {
      if (block.range().isInRange(row, column)) {
        return element(block, row, column);
      }
    }
    if (source instanceof XSSFCell modern) {
      return modern.getCTCell().isSetF() ? modernFormula(modern, sheet) : null;
    }
    if (source.getCellType() != CellType.FORMULA) {
      return null;
    }
    try {
      Expression formula =
          new FormulaCompiler(scope, sheet, row, column).compile(source.getCellFormula(), 0, 0);
      return source.isPartOfArrayFormulaGroup()
          ? startBlock(source, sheet, source.getArrayFormulaRange(), formula)
          : formula;
    } catch (RuntimeException e) {
      return String.valueOf(e.getMessage()).matches("(?s).*(Table|ArrayRecord).*")
          ? Refusals.DATA_TABLE
          : Refusals.unreadable(e);
    }
  }

  /** Reads the XML, since POI shifts a shared formula's names like cells, and hides data tables. */
  private Expression modernFormula(XSSFCell source, int sheet) {
    int row = source.getRowIndex();
    int column = source.getColumnIndex();
    CTCellFormula stored = source.getCTCell().getF();
    String kind = stored.getT().toString();
    if (kind.equals("dataTable")) {
      return startBlock(
          source, sheet, CellRangeAddress.valueOf(stored.getRef()), Refusals.DATA_TABLE);
    }
    Shared origin = new Shared(stored.getStringValue(), row, column);
    if (kind.equals("shared")) {
      if (!origin.formula().isEmpty()) {
        shared.put(stored.getSi(), origin);
      }
      origin = shared.getOrDefault(stored.getSi(), origin);
    }
    Expression formula =
        new FormulaCompiler(scope, sheet, row, column)
            .compile(origin.formula(), row - origin.row(), column - origin.column());
    return kind.equals("array")
        ? startBlock(source, sheet, CellRangeAddress.valueOf(stored.getRef()), formula)
        : formula;
  }

  private Expression startBlock(
      org.apache.poi.ss.usermodel.Cell first,
      int sheet,
      CellRangeAddress range,
      Expression formula) {
    Expression array = new Expression.AsArray(List.of(formula));
    int row = first.getRowIndex();
    int column = first.getColumnIndex();
    // Excel marks a dynamic array by the cell's metadata.
    boolean dynamic = first instanceof XSSFCell modern && modern.getCTCell().isSetCm();
    Block block =
        new Block(
            range, add(sheet, row, column, BlankEval.instance, array, CellLook.PLAIN), dynamic);
    blocks.add(block);
    if (dynamic) {
      spilling.add(block);
    }
    return element(block, row, column);
  }

  private Expression element(Block block, int row, int column) {
    BookCell whole = block.whole();
    if (!block.spills() && differsByCell(whole.expression())) {
      whole = add(whole.sheet(), row, column, BlankEval.instance, whole.formula(), CellLook.PLAIN);
    }
    return new Expression.Element(
        whole,
        row - block.range().getFirstRow(),
        column - block.range().getFirstColumn(),
        block.spills());
  }

  /** RAND() and ROW() differ from cell to cell of an array formula that does not spill. */
  private static boolean differsByCell(Expression formula) {
    return formula.has(
            part ->
                part instanceof Expression.Draw
                    || part instanceof Expression.Position && part.parts().isEmpty())
        && !formula.has(
            part -> part instanceof Expression.Call call && call.name().equals("RANDARRAY"));
  }

  private static ValueEval saved(org.apache.poi.ss.usermodel.Cell cell) {
    return Workbooks.savedValue(cell).map(BookReader::value).orElse(BlankEval.instance);
  }

  private static ValueEval value(CellValue saved) {
    return switch (saved.getCellType()) {
      case NUMERIC -> new NumberEval(saved.getNumberValue());
      case STRING -> new StringEval(saved.getStringValue());
      case BOOLEAN -> BoolEval.valueOf(saved.getBooleanValue());
      default -> ErrorEval.valueOf(saved.getErrorValue());
    };
  }
}
