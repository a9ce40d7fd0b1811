package org.shortlist.connector.spreadsheet.internal.book;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.eclipse.jdt.annotation.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.workbook.Workbooks;

/** Copies a workbook's file into a {@link Book}. */
public final class BookReader {
  private static final int MOST_ARRAY_CELLS = 1_000_000;

  private final Path file;
  private final Workbook workbook;
  private final FormulaCompiler compiler;
  private final List<Cell> cells = new ArrayList<>();

  // The formulas that span several cells of the sheet being read. The file gives each only once,
  // in its first cell.
  private final Map<Long, Shared> shared = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>();

  private record Shared(String formula, int row, int column) {}

  /** An array formula or a data table, and the unseen cell that holds its formula. */
  private record Block(CellRangeAddress range, Cell whole) {}

  private BookReader(Path file, Workbook workbook) {
    this.file = file;
    this.workbook = workbook;
    compiler = new FormulaCompiler(workbook);
  }

  /** Reads an .xlsx, .xlsm or .xls file. */
  public static Book read(Path file) throws InputException {
    try (Workbook workbook = Workbooks.open(file)) {
      BookReader reader = new BookReader(file, workbook);
      List<Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        sheets.add(reader.sheet(i));
      }
      return new Book(file, sheets, reader.cells, reader.names(), reader.compiler.countsFrom1904());
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          Fault.inFile(file, 0, "The workbook is damaged.", "Open it in Excel and save it again."));
    }
  }

  private Sheet sheet(int index) throws InputException {
    shared.clear();
    blocks.clear();
    if (workbook.getSheetAt(index) instanceof XSSFSheet modern) {
      completeBlocks(modern);
    }
    List<List<Cell>> rows = new ArrayList<>();
    BitSet hidden = new BitSet();
    for (Row row : workbook.getSheetAt(index)) {
      blocks.removeIf(block -> block.range().getLastRow() < row.getRowNum());
      List<Cell> used = new ArrayList<>();
      for (var source : row) {
        Expression formula = formula(source, index);
        if (formula != null || source.getCellType() != CellType.BLANK) {
          ValueEval saved = saved(source);
          boolean date =
              formula == null
                  && saved instanceof NumberEval
                  && DateUtil.isCellDateFormatted(source);
          used.add(add(index, source, saved, formula, date));
        }
      }
      if (!used.isEmpty()) {
        while (rows.size() < row.getRowNum()) {
          rows.add(List.of());
        }
        rows.add(used);
        hidden.set(row.getRowNum(), row.getZeroHeight());
      }
    }
    return new Sheet(workbook.getSheetName(index), rows, hidden);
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
                "The array formulas of "
                    + sheet.getSheetName()
                    + " fill more than "
                    + MOST_ARRAY_CELLS
                    + " cells.",
                "That is Shortlist's limit: make them smaller."));
      }
      range.forEach(
          place -> CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getColumn()));
    }
  }

  private Cell add(
      int sheet,
      org.apache.poi.ss.usermodel.Cell source,
      ValueEval saved,
      @Nullable Expression formula,
      boolean date) {
    Cell cell =
        new Cell(
            cells.size(),
            sheet,
            source.getRowIndex(),
            source.getColumnIndex(),
            saved,
            formula,
            date);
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
      Expression formula = compiler.compile(source.getCellFormula(), sheet, row, column, 0, 0);
      return source.isPartOfArrayFormulaGroup()
          ? startBlock(source, sheet, source.getArrayFormulaRange(), formula)
          : formula;
    } catch (RuntimeException e) {
      return String.valueOf(e.getMessage()).contains("Table")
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
        compiler.compile(
            origin.formula(), sheet, row, column, row - origin.row(), column - origin.column());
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
    Block block = new Block(range, add(sheet, first, BlankEval.instance, array, false));
    blocks.add(block);
    return element(block, first.getRowIndex(), first.getColumnIndex());
  }

  private Expression element(Block block, int row, int column) {
    Cell whole = block.whole();
    boolean[] ownTurn = {false};
    whole
        .expression()
        .walk(
            part ->
                ownTurn[0] |=
                    part instanceof Expression.Draw
                        || part instanceof Expression.Call call
                            && call.parts().isEmpty()
                            && call.name().matches("ROW|COLUMN"));
    if (ownTurn[0]) {
      // RAND() and ROW() differ from cell to cell of an array formula.
      whole =
          new Cell(
              cells.size(), whole.sheet(), row, column, BlankEval.instance, whole.formula(), false);
      cells.add(whole);
    }
    return new Expression.Element(
        whole, row - block.range().getFirstRow(), column - block.range().getFirstColumn());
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

  private List<Book.Name> names() {
    List<Book.Name> names = new ArrayList<>();
    for (Name name : workbook.getAllNames()) {
      if (!name.isFunctionName() && meaning(name) instanceof Expression.Reference reference) {
        names.add(new Book.Name(name.getNameName(), name.getSheetIndex(), reference.area()));
      }
    }
    return names;
  }

  private Expression meaning(Name name) {
    try {
      return compiler.compile(
          name.getRefersToFormula(), Math.max(name.getSheetIndex(), 0), 0, 0, 0, 0);
    } catch (RuntimeException e) {
      return Refusals.unreadable(e);
    }
  }
}
