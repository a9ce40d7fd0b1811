// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.TypedParameters;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelSpec;

/**
 * The cells of a study's factors and responses.
 *
 * @param book the workbook
 * @param factors the study's factors
 * @param inputs each factor's cells, in the same order
 * @param outputs each response's cell
 * @param warnings what is allowed but may not be meant
 */
record Binding(
    Book book,
    List<Factor> factors,
    List<InputCells> inputs,
    Map<String, BookCell> outputs,
    List<Fault> warnings) {
  /** The column of the factor table, and the key of a response, that name a cell. */
  static final String CELL = "cell";

  /** Before a range, it says that the levels multiply its numbers. */
  static final String TIMES = "*";

  /** Finds the cells, or reports all that cannot be found. */
  static Binding of(Book saved, ModelSpec spec) throws InputException {
    Book book =
        TypedParameters.lift(
            saved, spec.factors().stream().map(factor -> factor.attribute(CELL).strip()).toList());
    List<Fault> faults = new ArrayList<>();
    List<InputCells> inputs = new ArrayList<>();
    Map<BookCell, String> owners = new HashMap<>();
    for (Factor factor : spec.factors()) {
      String name = factor.name();
      BiFunction<String, String, Fault> fault =
          (message, remedy) -> Fault.atFactor(name, message, remedy);
      try {
        InputCells input =
            !factor.attribute(CELL).strip().startsWith(TIMES)
                ? new InputCells(List.of(locate(book, name, factor.attribute(CELL), fault)), false)
                : scaled(book, factor, fault);
        input.cells().stream()
            .filter(owners::containsKey)
            .findFirst()
            .ifPresent(
                cell ->
                    faults.add(
                        fault.apply(
                            SpreadsheetMessages.get(
                                "binding.sharedCell", owners.get(cell), name, book.address(cell)),
                            SpreadsheetMessages.get("binding.sharedCell.remedy"))));
        input.cells().forEach(cell -> owners.put(cell, name));
        inputs.add(input);
        doubt(book, factor, input.first()).ifPresent(faults::add);
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    Map<String, BookCell> outputs = new LinkedHashMap<>();
    spec.responses()
        .forEach(
            (name, settings) -> {
              String key =
                  settings.has(CELL)
                      ? "model.read." + name + "." + CELL
                      : "response." + name + ".name";
              try {
                outputs.put(
                    name,
                    output(
                        book,
                        name,
                        settings.has(CELL) ? settings.text(CELL) : "",
                        (message, remedy) -> Fault.atKey(key, message, remedy)));
              } catch (InputException e) {
                faults.addAll(e.faults());
              }
            });
    if (faults.stream().anyMatch(Fault::isError)) {
      throw new InputException(faults);
    }
    return new Binding(
        SavedValues.asCalculated(book, outputs.values()), spec.factors(), inputs, outputs, faults);
  }

  /** The cell of a response, which must have a formula. */
  static BookCell output(
      Book book, String name, String given, BiFunction<String, String, Fault> fault)
      throws InputException {
    BookCell cell = locate(book, name, given, fault);
    if (!cell.isFormula()) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.noFormula", book.address(cell)),
              SpreadsheetMessages.get("binding.noFormula.remedy", name)));
    }
    return cell;
  }

  private static InputCells scaled(
      Book book, Factor factor, BiFunction<String, String, Fault> fault) throws InputException {
    String range = factor.attribute(CELL).strip().substring(TIMES.length()).strip();
    if (!factor.low().isNumber() || !factor.high().isNumber()) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.textMultiplier", factor.name(), range),
              SpreadsheetMessages.get("binding.textMultiplier.remedy")));
    }
    List<BookCell> numbers = new ArrayList<>();
    book.find(range, -1).ifPresent(area -> book.forEach(area, numbers::add));
    numbers.removeIf(cell -> !cell.isNumber());
    if (numbers.isEmpty()) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.nothingToScale", book.file().getFileName(), range),
              SpreadsheetMessages.get("binding.nothingToScale.remedy")));
    }
    return new InputCells(numbers, true);
  }

  private static BookCell locate(
      Book book, String name, String given, BiFunction<String, String, Fault> fault)
      throws InputException {
    String file = String.valueOf(book.file().getFileName());
    String text = given.isBlank() ? name : given.strip().replaceFirst("^=", "");
    // A factor named x1 must not land in the cell X1.
    Optional<Area> area = given.isBlank() ? book.findName(name, -1) : book.find(text, -1);
    if (area.isEmpty() && TypedParameters.isReference(text)) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.numberNotFound", file, text),
              SpreadsheetMessages.get("binding.numberNotFound.remedy")));
    }
    if (area.isEmpty()) {
      String example = book.sheetNames().stream().findFirst().orElse("Sheet1") + "!B4";
      throw new InputException(
          given.isBlank()
              ? fault.apply(
                  SpreadsheetMessages.get("binding.noName", file, name),
                  SpreadsheetMessages.get("binding.noName.remedy", example))
              : fault.apply(
                  SpreadsheetMessages.get("binding.noCell", file, text),
                  SpreadsheetMessages.get(
                      "binding.noCell.remedy", example, String.join(", ", book.sheetNames()))));
    }
    if (!area.get().isCell()) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.range", text),
              SpreadsheetMessages.get("binding.range.remedy", name)));
    }
    BookCell cell = book.at(area.get());
    if (cell == null) {
      throw new InputException(
          fault.apply(
              SpreadsheetMessages.get("binding.emptyCell", text, file),
              SpreadsheetMessages.get("binding.emptyCell.remedy")));
    }
    return cell;
  }

  private static Optional<Fault> doubt(Book book, Factor factor, BookCell cell) {
    String place = book.address(cell);
    if (cell.isFormula()) {
      return Optional.of(
          Fault.atFactor(
                  factor.name(),
                  SpreadsheetMessages.get("binding.replacesFormula", factor.name(), place),
                  SpreadsheetMessages.get("binding.replacesFormula.remedy"))
              .asWarning());
    }
    for (Level level : List.of(factor.low(), factor.high())) {
      if (cell.saved() instanceof NumberEval
          && CellLevels.value(book, cell, level) instanceof StringEval) {
        return Optional.of(
            Fault.atFactor(
                    factor.name(),
                    SpreadsheetMessages.get("binding.textLevel", place, level),
                    SpreadsheetMessages.get("binding.textLevel.remedy"))
                .asWarning());
      }
    }
    return Optional.empty();
  }
}
