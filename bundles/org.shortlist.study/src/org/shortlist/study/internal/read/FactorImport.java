// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Salib;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/**
 * Factors for a new study, taken from a factor table or a SALib parameter file.
 *
 * @param notes what the import assumed or found doubtful
 */
public record FactorImport(List<Factor> factors, List<String> notes) {
  /** Reads a file as a factor table if it has that header, and otherwise as SALib's. */
  public static FactorImport read(Path file) throws InputException {
    List<String> notes = new ArrayList<>();
    Table table = table(file, Keys.REQUIRED_COLUMNS, notes);
    FaultCollector faults = new FaultCollector(file);
    List<Factor> factors = read(table, faults);
    if (faults.errors() > 0) {
      throw new InputException(faults.all());
    }
    faults.all().stream().map(Fault::toString).forEach(notes::add);
    return new FactorImport(factors, notes);
  }

  /**
   * The cells of a table that has these columns, or else of a SALib file.
   *
   * @param notes is given what had to be assumed of a SALib file
   */
  public static Table table(Path file, List<String> columns, List<String> notes)
      throws InputException {
    try {
      return Tables.read(file, columns.toArray(String[]::new));
    } catch (InputException asTable) {
      return salib(file, notes, asTable);
    }
  }

  /** What is wrong or doubtful in the rows of a table that has no study yet. */
  public static List<Fault> checkRows(Table table) {
    FaultCollector faults = new FaultCollector(table.file());
    try {
      read(table, faults);
    } catch (InputException e) {
      e.faults().forEach(faults::add);
    }
    return faults.all().stream().filter(fault -> fault.line() > table.headerLine()).toList();
  }

  private static List<Factor> read(Table table, FaultCollector faults) throws InputException {
    return new FactorReader(
            table, List.of(), List.of(), OptionalDouble.empty(), Keys.SIGNLESS_FORMAT, faults)
        .read();
  }

  private static Table salib(Path file, List<String> notes, InputException asTable)
      throws InputException {
    try {
      return Salib.table(file, notes::add);
    } catch (InputException asSalib) {
      throw file.toString().matches("(?i).*\\.(csv|tsv|xlsx?)") ? asTable : asSalib;
    }
  }
}
