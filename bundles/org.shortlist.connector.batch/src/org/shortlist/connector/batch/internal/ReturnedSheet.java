// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.Numbers;
import org.shortlist.table.Table;
import org.shortlist.table.Table.Row;
import org.shortlist.table.Tables;

/** A sheet as it came back: its rows and columns in any order, and perhaps with more columns. */
final class ReturnedSheet {
  private final Table table;
  private final SheetLayout layout;
  private final int[] factorColumns;
  private final List<Integer> otherColumns;

  ReturnedSheet(Path file, SheetLayout layout) throws InputException {
    this.layout = layout;
    table = Tables.read(file, SheetLayout.RUN);
    factorColumns =
        layout.factors().stream().mapToInt(factor -> table.column(factor.name())).toArray();
    Set<Integer> known = layout.header().stream().map(table::column).collect(Collectors.toSet());
    otherColumns =
        IntStream.range(0, table.header().size()).filter(i -> !known.contains(i)).boxed().toList();
    for (int column : otherColumns) {
      String name = table.header().get(column);
      if (layout.header().stream().anyMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            Fault.inFile(
                file,
                table.headerLine(),
                BatchMessages.get("returnedSheet.duplicateColumn", name),
                BatchMessages.get("returnedSheet.duplicateColumn.remedy")));
      }
    }
  }

  /** What had to be assumed in reading it. */
  List<Fault> warnings() {
    return table.warnings();
  }

  List<Row> rows() {
    return table.rows();
  }

  /** A row's run number, or 0 if it has none. */
  int run(Row row) {
    return whole(row, table.column(SheetLayout.RUN));
  }

  /** A row's seed, or 0 if it has none. */
  int seed(Row row) {
    return whole(row, table.column(SheetLayout.SEED));
  }

  boolean hasEveryResponse() {
    return layout.responses().stream().allMatch(name -> table.column(name) >= 0);
  }

  /** Whether a row has the inputs at all. A tool may return only run numbers and results. */
  boolean hasInputs() {
    return IntStream.of(factorColumns).anyMatch(column -> column >= 0);
  }

  /** Whether somebody has entered what may be a result in a row. */
  boolean hasEntries(Row row) {
    return layout.responses().stream().anyMatch(name -> !row.cell(table.column(name)).isEmpty())
        || !hasEveryResponse() && hasOtherEntries(row);
  }

  /** Refuses a row whose seed or levels are not those of its run. */
  void checkInputs(Row row, Request request) throws InputException {
    int seed = table.column(SheetLayout.SEED);
    if (seed >= 0 && seed(row) != request.seed()) {
      throw altered(row, seed, Integer.toString(request.seed()));
    }
    boolean hasInputs = hasInputs();
    for (int i = 0; hasInputs && i < factorColumns.length; i++) {
      Factor factor = layout.factors().get(i);
      Level level = request.level(factor.name());
      if (factorColumns[i] < 0) {
        throw fault(
            table.headerLine(),
            BatchMessages.get("returnedSheet.lostFactor", factor.name()),
            BatchMessages.get("returnedSheet.lostFactor.remedy"));
      }
      if (!ReturnedLevels.isLevel(table, row, factorColumns[i], factor, level)) {
        throw altered(row, factorColumns[i], level.text());
      }
    }
  }

  /** The responses that a row has, by name; NaN where it says that the run failed. */
  Map<String, Double> responses(Row row) throws InputException {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : layout.responses()) {
      int column = table.column(name);
      if (column < 0 && hasOtherEntries(row)) {
        throw fault(
            table.headerLine(),
            BatchMessages.get("returnedSheet.lostResponse", name),
            BatchMessages.get("returnedSheet.lostResponse.remedy", name));
      }
      if (layout.marksFailure(row.cell(column))) {
        values.put(name, Double.NaN);
      } else if (!row.cell(column).isEmpty()) {
        OptionalDouble value = value(row, column);
        if (value.isEmpty()) {
          throw fault(
              row.line(),
              BatchMessages.get(
                  "returnedSheet.notNumber", run(row), name, Numbers.whyNot(row.cell(column))),
              BatchMessages.get("returnedSheet.notNumber.remedy"));
        }
        values.put(name, value.getAsDouble());
      }
    }
    return values;
  }

  /** The numbers in a row's further named columns, which may become responses later. */
  Map<String, Double> extras(Row row) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int column : otherColumns) {
      String name = table.header().get(column);
      try {
        if (!name.isEmpty() && table.column(name) == column) {
          value(row, column).ifPresent(value -> values.put(name, value));
        }
      } catch (InputException notPlainlyANumber) {
        continue;
      }
    }
    return values;
  }

  /** Words for a response's cell that says that its run failed. */
  String failure(Row row, String response) {
    return BatchMessages.get("returnedSheet.failed", row.cell(table.column(response)), response);
  }

  InputException fault(int line, String message, String remedy) {
    return new InputException(Fault.inFile(table.file(), line, message, remedy));
  }

  private boolean hasOtherEntries(Row row) {
    return otherColumns.stream().anyMatch(column -> !row.cell(column).isEmpty());
  }

  private OptionalDouble value(Row row, int column) throws InputException {
    String text = table.number(row, column);
    boolean percent = text.endsWith("%");
    OptionalDouble value = Numbers.parse(percent ? text.substring(0, text.length() - 1) : text);
    return percent && value.isPresent() ? OptionalDouble.of(value.getAsDouble() / 100) : value;
  }

  private int whole(Row row, int column) {
    return ReturnedLevels.readings(table, row, column).stream()
        .map(BigDecimal::doubleValue)
        .filter(number -> number >= 1 && number <= Integer.MAX_VALUE && number == Math.rint(number))
        .findFirst()
        .map(Double::intValue)
        .orElse(0);
  }

  private InputException altered(Row row, int column, String sent) {
    return fault(
        row.line(),
        BatchMessages.get(
            "returnedSheet.altered", run(row), table.header().get(column), row.cell(column), sent),
        BatchMessages.get("returnedSheet.altered.remedy"));
  }
}
