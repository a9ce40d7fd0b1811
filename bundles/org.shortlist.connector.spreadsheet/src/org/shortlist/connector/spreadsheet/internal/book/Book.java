package org.shortlist.connector.spreadsheet.internal.book;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.eclipse.jdt.annotation.Nullable;

/** A workbook's cells and names. Immutable, so that all workers share one. */
public final class Book {
  private static final Pattern QUALIFIED = Pattern.compile("(?:'(.+)'|([^!]+))!([^!]+)");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6})(:\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6})?"
              + "|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}");

  private final Path file;
  private final List<Sheet> sheets;
  private final List<Cell> cells;
  private final List<Name> names;
  private final int rowCount;
  private final boolean from1904;

  /**
   * A defined name that stands for cells.
   *
   * @param text the name
   * @param scope the only sheet on which it is known, or -1 for all
   * @param area its cells
   */
  public record Name(String text, int scope, Area area) {}

  Book(Path file, List<Sheet> sheets, List<Cell> cells, List<Name> names, boolean from1904) {
    this.from1904 = from1904;
    this.file = file;
    this.sheets = List.copyOf(sheets);
    this.cells = List.copyOf(cells);
    this.names = List.copyOf(names);
    rowCount = sheets.stream().mapToInt(sheet -> sheet.rows().size()).max().orElse(0);
  }

  public Path file() {
    return file;
  }

  /** Every cell that is not empty, and an unseen one for each array formula. */
  public List<Cell> cells() {
    return cells;
  }

  public List<Name> names() {
    return names;
  }

  public List<String> sheetNames() {
    return sheets.stream().map(Sheet::name).toList();
  }

  /** Whether its dates count days from 1904, not from 1900. */
  public boolean countsFrom1904() {
    return from1904;
  }

  /** The number of rows below which every sheet is empty. */
  public int rowCount() {
    return rowCount;
  }

  /** The cell at a place, unless it is empty. */
  public @Nullable Cell at(int sheet, int row, int column) {
    return sheets.get(sheet).at(row, column);
  }

  /** The first cell of an area, unless it is empty. */
  public @Nullable Cell at(Area area) {
    return at(area.firstSheet(), area.top(), area.left());
  }

  /** False for the unseen cell of an array formula. */
  public boolean isOnSheet(Cell cell) {
    return at(cell.sheet(), cell.row(), cell.column()) == cell;
  }

  public boolean isHidden(int sheet, int row) {
    return sheets.get(sheet).hiddenRows().get(row);
  }

  /** Visits the cells of an area that are not empty. */
  public void forEach(Area area, Consumer<Cell> visitor) {
    for (int sheet = area.firstSheet(); sheet <= area.lastSheet(); sheet++) {
      sheets.get(sheet).forEach(area, visitor);
    }
  }

  /** A cell's address as Excel writes it, with its sheet. */
  public String address(Cell cell) {
    String sheet = sheets.get(cell.sheet()).name();
    return new CellReference(sheet, cell.row(), cell.column(), false, false).formatAsString();
  }

  /**
   * The cells that a defined name or an address stands for. A name wins over an address.
   *
   * @param home the sheet for a text that names none; or -1, and then the text must fit only one
   */
  public Optional<Area> find(String text, int home) {
    Matcher qualified = QUALIFIED.matcher(text);
    if (qualified.matches()) {
      String name =
          qualified.group(1) != null ? qualified.group(1).replace("''", "'") : qualified.group(2);
      for (int sheet = 0; sheet < sheets.size(); sheet++) {
        if (sheets.get(sheet).name().equalsIgnoreCase(name)) {
          return find(qualified.group(3), sheet);
        }
      }
      return Optional.empty();
    }
    int sheet = sheets.size() == 1 ? 0 : home;
    return findName(text, sheet).or(() -> findAddress(text, sheet));
  }

  /** The cells of a defined name: the home sheet's, else the workbook's, else the only one. */
  public Optional<Area> findName(String text, int home) {
    List<Name> alike = names.stream().filter(name -> name.text().equalsIgnoreCase(text)).toList();
    return alike.stream()
        .filter(name -> name.scope() == home)
        .findFirst()
        .or(
            () ->
                alike.stream()
                    .filter(name -> name.scope() < 0 || home < 0 && alike.size() == 1)
                    .findFirst())
        .map(Name::area);
  }

  private static Optional<Area> findAddress(String text, int sheet) {
    if (sheet < 0 || !ADDRESS.matcher(text).matches()) {
      return Optional.empty();
    }
    AreaReference area =
        new AreaReference(text.toUpperCase(Locale.ROOT), SpreadsheetVersion.EXCEL2007);
    CellReference first = area.getFirstCell();
    CellReference last = area.getLastCell();
    return Optional.of(
        new Area(sheet, sheet, first.getRow(), first.getCol(), last.getRow(), last.getCol()));
  }
}
