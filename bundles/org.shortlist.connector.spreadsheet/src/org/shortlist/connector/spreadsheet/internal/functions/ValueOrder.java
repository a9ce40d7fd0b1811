// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.text.Collator;
import java.util.Locale;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.NumberComparer;

/** Excel's order of values: numbers, then text without regard to case, then FALSE and TRUE. */
final class ValueOrder {
  /** Numbers further apart than this share cannot agree in 15 digits. */
  private static final double DISTINCT = 1e-13;

  private static final Collator ALPHABET = Collator.getInstance(Locale.US);

  private ValueOrder() {}

  /** The place of a value's kind. Errors and then blanks come last, as when sorting. */
  static int rank(ValueEval value) {
    if (value instanceof NumberEval) {
      return 0;
    } else if (value instanceof StringEval) {
      return 1;
    }
    return value instanceof BoolEval ? 2 : value instanceof ErrorEval ? 3 : 4;
  }

  /** The order of lookups and sorting, in which every bit of a number counts. */
  static int exact(ValueEval a, ValueEval b) {
    if (rank(a) != rank(b)) {
      return rank(a) - rank(b);
    } else if (a instanceof NumericValueEval x && b instanceof NumericValueEval y) {
      return Double.compare(x.getNumberValue() + 0.0, y.getNumberValue() + 0.0);
    } else if (a instanceof StringEval x && b instanceof StringEval y) {
      return texts(x.getStringValue(), y.getStringValue());
    }
    return a instanceof ErrorEval x && b instanceof ErrorEval y
        ? x.getErrorCode() - y.getErrorCode()
        : 0;
  }

  /** Whether {@link #exact} gives zero, found faster. */
  static boolean equal(ValueEval a, ValueEval b) {
    return a instanceof StringEval x && b instanceof StringEval y
        ? x.getStringValue().equalsIgnoreCase(y.getStringValue())
        : exact(a, b) == 0;
  }

  /** The order of the operators, which see 15 digits and take a blank as 0, "" or FALSE. */
  static int compare(ValueEval left, ValueEval right) throws ErrorResult {
    ValueEval a = filled(Conversions.unlessError(left), right);
    ValueEval b = filled(Conversions.unlessError(right), left);
    if (a instanceof NumberEval x && b instanceof NumberEval y) {
      double gap = x.getNumberValue() - y.getNumberValue();
      return gap == 0 || Math.abs(gap) > DISTINCT * Math.abs(x.getNumberValue())
          ? (int) Math.signum(gap)
          : NumberComparer.compare(x.getNumberValue(), y.getNumberValue());
    }
    return exact(a, b);
  }

  /** Whether {@link #compare} gives zero, found faster. */
  static boolean alike(ValueEval a, ValueEval b) throws ErrorResult {
    return a instanceof StringEval && b instanceof StringEval ? equal(a, b) : compare(a, b) == 0;
  }

  private static ValueEval filled(ValueEval value, ValueEval other) {
    if (!Conversions.isEmpty(value)) {
      return value;
    }
    return other instanceof StringEval
        ? StringEval.EMPTY_INSTANCE
        : other instanceof BoolEval ? BoolEval.FALSE : NumberEval.ZERO;
  }

  private static int texts(String a, String b) {
    if (a.equalsIgnoreCase(b)) {
      return 0;
    } else if (a.isEmpty() || b.isEmpty()) {
      return a.length() - b.length();
    }
    // The collator passes over spaces, which Excel puts first, as it does the underscore.
    int order =
        ALPHABET.compare(
            a.toLowerCase(Locale.ROOT).replace(' ', '_'),
            b.toLowerCase(Locale.ROOT).replace(' ', '_'));
    return order != 0 ? order : a.compareToIgnoreCase(b);
  }
}
