// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.functions.ValueArray;

/** A workbook's cells and names. Immutable, so that all workers share one. */
public final class Book {
  private static final Pattern QUALIFIED = Pattern.compile("(?:'(.+)'|([^!]+))!([^!]+)");

  private final Path file;
  private final List<BookSheet> sheets;
  private final int ownSheets;
  private final List<BookCell> cells;
  private final List<Spill> spills;
  private final NameScope scope;
  private final Iteration iteration;
  private final List<Name> names = new ArrayList<>();
  private final Map<String, List<Name>> namesByKey = new HashMap<>();
  private final Map<BookCell, TypedParameters.Source> lifted = new HashMap<>();
  private final int rowCount;
  private final boolean calculated;

  /**
   * The workbook's setting for circular references.
   *
   * @param on whether Excel calculates them by iteration
   * @param inferred whether only the saved values show that it did
   * @param rounds how many rounds it makes at most
   * @param change the change at which it stops
   */
  public record Iteration(boolean on, boolean inferred, int rounds, double change) {}

  /**
   * A defined name that stands for cells.
   *
   * @param text the name
   * @param scope the only sheet on which it is known, or -1 for all
   * @param area its cells
   */
  public record Name(String text, int scope, Area area) {}

  /** Takes the workbook's own sheets, followed by those that it links to. */
  Book(
      Path file,
      List<BookSheet> sheets,
      int ownSheets,
      List<BookCell> cells,
      List<Spill> spills,
      NameScope scope,
      Iteration iteration) {
    this.file = file;
    this.sheets = List.copyOf(sheets);
    this.ownSheets = ownSheets;
    this.cells = List.copyOf(cells);
    this.spills = List.copyOf(spills);
    this.scope = scope;
    this.iteration = iteration;
    rowCount = sheets.stream().mapToInt(sheet -> sheet.rows().size()).max().orElse(0);
    calculated =
        cells.stream()
            .anyMatch(cell -> cell.isFormula() && cell.hasSavedValue() && cell.number() != 0);
    for (NameScope.Definition definition : scope.definitions()) {
      FormulaCompiler compiler = new FormulaCompiler(scope, Math.max(definition.sheet(), 0), 0, 0);
      if (compiler.compile(definition.formula(), 0, 0) instanceof Expression.Reference reference) {
        Name name = new Name(definition.name(), definition.sheet(), reference.area());
        names.add(name);
        namesByKey.computeIfAbsent(NameScope.key(name.text()), key -> new ArrayList<>()).add(name);
      }
    }
  }

  private Book(Book other, List<BookSheet> sheets, List<BookCell> cells, Iteration iteration) {
    this(other.file, sheets, other.ownSheets, cells, other.spills, other.scope, iteration);
    lifted.putAll(other.lifted);
  }

  /** The same book with other cells, among them some for typed numbers on a sheet of their own. */
  Book with(List<BookCell> changed, Map<BookCell, TypedParameters.Source> numbers) {
    Map<Integer, List<BookCell>> bySheet =
        changed.stream()
            .filter(cell -> numbers.containsKey(cell) || isOnSheet(cells.get(cell.id())))
            .collect(Collectors.groupingBy(BookCell::sheet));
    List<BookSheet> rebuilt = new ArrayList<>();
    for (BookSheet sheet : sheets) {
      rebuilt.add(
          BookSheet.of(
              sheet.name(),
              bySheet.getOrDefault(rebuilt.size(), List.of()),
              sheet.visibility(),
              sheet.rules()));
    }
    rebuilt.add(BookSheet.of("", List.copyOf(numbers.keySet()), SheetVisibility.UNSEEN, List.of()));
    Book book = new Book(this, rebuilt, changed, iteration);
    book.lifted.putAll(numbers);
    return book;
  }

  int sheetCount() {
    return sheets.size();
  }

  /** For the cell of a typed number, the first formula that has it; any other cell as it is. */
  public BookCell origin(BookCell cell) {
    return lifted.containsKey(cell) ? cells.get(lifted.get(cell).firstFormula()) : cell;
  }

  /** The same book, with its circular references iterated although Excel's setting is off. */
  public Book iterated() {
    return new Book(
        this, sheets, cells, new Iteration(true, true, iteration.rounds(), iteration.change()));
  }

  public Path file() {
    return file;
  }

  /** Every cell that is not empty, and an unseen one for each array formula. */
  public List<BookCell> cells() {
    return cells;
  }

  public List<Name> names() {
    return Collections.unmodifiableList(names);
  }

  public List<String> sheetNames() {
    return sheets.stream().limit(ownSheets).map(BookSheet::name).toList();
  }

  public List<Spill> spills() {
    return spills;
  }

  /** False if a script wrote it, and saved no value with any formula, or zero. */
  public boolean hasSavedValues() {
    return calculated;
  }

  public Iteration iteration() {
    return iteration;
  }

  /** Whether a cell is another workbook's, of which only the saved value is here. */
  public boolean isLinked(BookCell cell) {
    return cell.sheet() >= ownSheets && !lifted.containsKey(cell);
  }

  /** The number of rows below which a sheet is empty. */
  public int height(int sheet) {
    return sheets.get(sheet).rows().size();
  }

  /** The number of columns beyond which a sheet is empty. */
  public int width(int sheet) {
    return sheets.get(sheet).width();
  }

  public boolean isHidden(int sheet) {
    return sheets.get(sheet).visibility().hidden();
  }

  /** A cell's data validation. */
  public Optional<InputRule> rule(BookCell cell) {
    return sheets.get(cell.sheet()).rules().stream()
        .filter(rule -> rule.area().contains(cell.sheet(), cell.row(), cell.column()))
        .findFirst();
  }

  /** A formula for a cell, which was written for the first cell of an area. */
  public Expression compile(String formula, BookCell cell, Area origin) {
    return new FormulaCompiler(scope, cell.sheet(), cell.row(), cell.column())
        .compile(formula, cell.row() - origin.top(), cell.column() - origin.left());
  }

  /** What INDIRECT in a cell makes of a text: a reference, a refusal or {@code #REF!}. */
  public Expression reference(String text, BookCell cell) {
    Expression meaning = compile(text, cell, Area.of(cell, cell));
    boolean valid =
        meaning instanceof Expression.Reference
            || meaning instanceof Expression.Spilled
            || meaning == Refusals.OTHER_WORKBOOK;
    return valid ? meaning : new Expression.Constant(ErrorEval.REF_INVALID);
  }

  /** Whether its dates count days from 1904, not from 1900. */
  public boolean countsFrom1904() {
    return scope.countsFrom1904();
  }

  /** The number of rows below which every sheet is empty. */
  public int rowCount() {
    return rowCount;
  }

  /** The cell at a place, unless it is empty. */
  public @Nullable BookCell at(int sheet, int row, int column) {
    return sheets.get(sheet).at(row, column);
  }

  /** The first cell of an area, unless it is empty. */
  public @Nullable BookCell at(Area area) {
    return at(area.firstSheet(), area.top(), area.left());
  }

  /** The value saved with a formula, or the array saved in the cells of an unseen one. */
  public Optional<ValueEval> savedResult(BookCell cell) {
    BookCell first = at(cell.sheet(), cell.row(), cell.column());
    if (!calculated || first == null || !first.hasSavedValue()) {
      return Optional.empty();
    } else if (first == cell) {
      return Optional.of(cell.saved());
    }
    List<BookCell> members =
        cells.stream()
            .skip(cell.id())
            .takeWhile(other -> other.sheet() == cell.sheet())
            .filter(
                other ->
                    other.formula() instanceof Expression.Element element
                        && element.whole() == cell)
            .toList();
    Area area = Area.of(first, members.get(members.size() - 1));
    return Optional.of(
        ValueArray.of(
            area.height(),
            area.width(),
            (row, column) -> members.get(row * area.width() + column).saved()));
  }

  /** False for the unseen cell of an array formula. */
  public boolean isOnSheet(BookCell cell) {
    return at(cell.sheet(), cell.row(), cell.column()) == cell;
  }

  public boolean isHidden(int sheet, int row) {
    return sheets.get(sheet).visibility().hiddenRows().get(row);
  }

  /** Whether a filter is at work on a sheet. */
  public boolean isFiltered(int sheet) {
    return sheets.get(sheet).visibility().filtered();
  }

  /** Visits the cells of an area that are not empty. */
  public void forEach(Area area, Consumer<BookCell> visitor) {
    for (int sheet = area.firstSheet(); sheet <= area.lastSheet(); sheet++) {
      sheets.get(sheet).forEach(area, visitor);
    }
  }

  /** A cell's address as Excel writes it, with its sheet. */
  public String address(BookCell cell) {
    return address(Area.of(cell, cell));
  }

  /** The address of an area on one sheet. */
  public String address(Area area) {
    BookCell cell = at(area);
    if (cell != null && lifted.containsKey(cell)) {
      return lifted.get(cell).reference();
    }
    String sheet = sheets.get(area.firstSheet()).name();
    String first = new CellReference(sheet, area.top(), area.left(), false, false).formatAsString();
    return area.isCell()
        ? first
        : first + ":" + new CellReference(area.bottom(), area.right()).formatAsString();
  }

  /**
   * The cells that a defined name or an address stands for. A name wins over an address.
   *
   * @param home the sheet for a text that names none; or -1, and then the text must fit only one
   */
  public Optional<Area> find(String text, int home) {
    for (Map.Entry<BookCell, TypedParameters.Source> number : lifted.entrySet()) {
      if (number.getValue().reference().equals(text)) {
        return Optional.of(Area.of(number.getKey(), number.getKey()));
      }
    }
    Matcher qualified = QUALIFIED.matcher(text);
    if (qualified.matches()) {
      String name =
          qualified.group(1) != null ? qualified.group(1).replace("''", "'") : qualified.group(2);
      for (int sheet = 0; sheet < ownSheets; sheet++) {
        if (sheets.get(sheet).name().equalsIgnoreCase(name)) {
          return find(qualified.group(3), sheet);
        }
      }
      return Optional.empty();
    }
    int sheet = ownSheets == 1 ? 0 : home;
    return findName(text, sheet).or(() -> findAddress(text, sheet));
  }

  /** The cells of a defined name: the home sheet's, else the workbook's, else the only one. */
  public Optional<Area> findName(String text, int home) {
    List<Name> alike = namesByKey.getOrDefault(NameScope.key(text), List.of());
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

  private Optional<Area> findAddress(String text, int sheet) {
    FormulaText address = new FormulaText(text);
    Optional<Area> area = new Addresses(scope.version(), 0, 0).read(address, sheet, sheet);
    return sheet < 0 || address.peek() != 0 ? Optional.empty() : area;
  }
}
