// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.Locale;
import java.util.Set;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.table.Table;

/** Reads the factor table's column {@code scale}, which format 1 leaves to the user. */
final class ScaleReader {
  private static final Set<String> LOGARITHMIC = Set.of("log", "logarithmic", "log10", "ln");
  private static final Set<String> LINEAR = Set.of("", "linear", "lin");

  private final int column;
  private final int format;
  private final FaultCollector faults;
  private boolean warned;

  ScaleReader(Table table, int format, FaultCollector faults) {
    this.column = table.column("scale");
    this.format = format;
    this.faults = faults;
  }

  /** A factor on the scale of its row. */
  Factor scaled(Factor factor, Table.Row row) throws InputException {
    String scale = row.cell(column).toLowerCase(Locale.ROOT);
    if (!LOGARITHMIC.contains(scale)) {
      if (format >= Keys.SIGNLESS_FORMAT && !LINEAR.contains(scale)) {
        warnOnce(
            factor,
            StudyMessages.get("scaleReader.unknown", factor.name(), row.cell(column)),
            StudyMessages.get("scaleReader.unknown.remedy"));
      }
      return factor;
    }
    if (format < Keys.SIGNLESS_FORMAT) {
      warnOnce(
          factor,
          StudyMessages.get("scaleReader.formatOne"),
          StudyMessages.get("scaleReader.formatOne.remedy"));
      return factor;
    }
    try {
      return factor.withLogarithmicScale();
    } catch (IllegalArgumentException noLogarithm) {
      throw new InputException(
          Fault.atFactor(
              factor.name(),
              StudyMessages.get("scaleReader.notPositive", factor.name()),
              StudyMessages.get("scaleReader.notPositive.remedy")));
    }
  }

  private void warnOnce(Factor factor, String message, String remedy) {
    if (!warned) {
      warned = true;
      faults.add(Fault.atFactor(factor.name(), message, remedy).asWarning());
    }
  }
}
