// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** The names that LET and LAMBDA have given values, the innermost first. */
record Variables(String name, ValueEval value, @Nullable Variables outer) {
  static final Variables NONE = new Variables("", BlankEval.instance, null);

  Variables with(String inner, ValueEval meaning) {
    return new Variables(inner, meaning, this);
  }

  ValueEval get(String wanted) {
    for (Variables each = this; each != null; each = each.outer()) {
      if (each.name().equals(wanted)) {
        return each.value();
      }
    }
    throw new IllegalArgumentException(SpreadsheetMessages.get("variables.undefined"));
  }
}
