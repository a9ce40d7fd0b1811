// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** The functions that search a row or a column. */
final class Lookups {
  /** XLOOKUP's mode for wildcards, and for a search by halving. */
  private static final int SPECIAL_MODE = 2;

  private static final int REGEX_MODE = 3;

  private static final Pattern WILDCARDS = Pattern.compile("\\?|.\\*|\\*.");

  private Lookups() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "MATCH", "VRV", Lookups::match);
    define(all, "VLOOKUP", "VRVV", x -> inTable(x, true));
    define(all, "HLOOKUP", "VRVV", x -> inTable(x, false));
    define(all, "LOOKUP", "VAA", Lookups::lookup);
    define(all, "XMATCH", "VAVV", x -> Conversions.of(found(search(x, 2)) + 1));
    define(all, "XLOOKUP", "VAARVV", Lookups::crossLookup);
  }

  private static ValueEval match(ValueEval[] x) throws ErrorResult {
    Conversions.unlessError(x[0]);
    ValueGrid line = Conversions.grid(x[1]);
    int direction = (int) Math.signum(Conversions.number(x, 2, 1));
    ErrorResult.require(line.isVector(), ErrorEval.NA);
    // A lone star sorts before all text, and is the usual way to find the last.
    if (direction != 0
        && x[0] instanceof StringEval text
        && WILDCARDS.matcher(text.getStringValue()).find()) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("lookups.wildcard"));
    }
    return Conversions.of(position(x[0], line, direction) + 1);
  }

  private static ValueEval inTable(ValueEval[] x, boolean vertical) throws ErrorResult {
    Conversions.unlessError(x[0]);
    ErrorResult.require(!(x[1] instanceof StringEval), ErrorEval.VALUE_INVALID);
    ValueGrid table = Conversions.grid(x[1]);
    int index = Conversions.integer(x[2]) - 1;
    boolean sorted = x.length < 4 || Conversions.isTrue(x[3]);
    int place = position(x[0], edge(table, vertical, 0), sorted ? 1 : 0);
    ErrorResult.require(index >= 0, ErrorEval.VALUE_INVALID);
    ErrorResult.require(index < (vertical ? table.width() : table.height()), ErrorEval.REF_INVALID);
    return vertical ? table.at(place, index) : table.at(index, place);
  }

  private static ValueEval lookup(ValueEval[] x) throws ErrorResult {
    Conversions.unlessError(x[0]);
    ValueGrid table = Conversions.grid(x[1]);
    boolean vertical = table.height() >= table.width();
    int place = position(x[0], edge(table, vertical, 0), 1);
    if (x.length < 3) {
      return edge(table, vertical, (vertical ? table.width() : table.height()) - 1).at(place);
    }
    ValueGrid results = Conversions.grid(x[2]);
    // Excel reads on past the end of a range that is too short.
    ErrorResult.require(
        results.isVector() && (place < results.size() || results instanceof CellRange),
        ErrorEval.NA);
    return results.height() == 1
        ? results.part(0, place, 1, 1).at(0)
        : results.part(place, 0, 1, 1).at(0);
  }

  private static ValueEval crossLookup(ValueEval[] x) throws ErrorResult {
    ValueGrid line = Conversions.grid(x[1]);
    ValueGrid results = Conversions.grid(x[2]);
    boolean vertical = line.width() == 1 && line.height() == results.height();
    ErrorResult.require(
        vertical || line.height() == 1 && line.width() == results.width(), ErrorEval.VALUE_INVALID);
    int place = search(x, 4);
    return place < 0 && Conversions.isGiven(x, 3) ? x[3] : edge(results, !vertical, found(place));
  }

  private static ValueGrid edge(ValueGrid table, boolean column, int index) {
    return column
        ? table.part(0, index, table.height(), 1)
        : table.part(index, 0, 1, table.width());
  }

  private static int found(int place) throws ErrorResult {
    ErrorResult.require(place >= 0, ErrorEval.NA);
    return place;
  }

  private static int length(ValueGrid line) {
    return line.height() == 1 ? line.usedWidth() : line.usedHeight();
  }

  /** Where a value is: anywhere for the direction 0, else in a line that rises (1) or falls. */
  private static int position(ValueEval given, ValueGrid line, int direction) throws ErrorResult {
    ValueEval wanted = Conversions.isEmpty(given) ? NumberEval.ZERO : given;
    if (direction > 0) {
      return found(halve(wanted, line));
    }
    Predicate<ValueEval> test = Criteria.matching(wanted);
    int last = -1;
    int length = length(line);
    for (int i = 0; i < length; i++) {
      ValueEval value = line.at(i);
      if (direction == 0 ? test.test(value) : ValueOrder.equal(value, wanted)) {
        return i;
      }
      if (direction < 0 && ValueOrder.rank(value) == ValueOrder.rank(wanted)) {
        if (ValueOrder.exact(value, wanted) < 0) {
          refuseIfAnyReaches(wanted, line, i);
          break;
        }
        last = i;
      }
    }
    return found(last);
  }

  /** In a line that should fall but rises again, the answer depends on how it is searched. */
  private static void refuseIfAnyReaches(ValueEval wanted, ValueGrid line, int from) {
    for (int i = from; i < length(line); i++) {
      if (ValueOrder.rank(line.at(i)) == ValueOrder.rank(wanted)
          && ValueOrder.exact(line.at(i), wanted) >= 0) {
        throw new IllegalArgumentException(SpreadsheetMessages.get("lookups.notFalling"));
      }
    }
  }

  /**
   * The last place that is not above a value. It takes Excel's steps, passing over other kinds of
   * value, so that a line that is out of order gives the same answer too.
   */
  private static int halve(ValueEval wanted, ValueGrid line) {
    int length = length(line);
    int low = 0;
    int high = (int) line.size() - 1;
    int best = -1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int end = Math.min(high, length - 1);
      int probe = middle;
      while (probe <= end && ValueOrder.rank(line.at(probe)) != ValueOrder.rank(wanted)) {
        probe++;
      }
      int order = probe > end ? 1 : ValueOrder.exact(line.at(probe), wanted);
      if (order == 0) {
        while (probe < end && ValueOrder.equal(line.at(probe + 1), wanted)) {
          probe++;
        }
        return probe;
      } else if (order < 0) {
        best = probe;
        low = probe + 1;
      } else {
        high = middle - 1;
      }
    }
    return best;
  }

  /** The search of XLOOKUP and XMATCH, whose two modes start at an index; -1 if it fails. */
  private static int search(ValueEval[] x, int modes) throws ErrorResult {
    ValueEval wanted = Conversions.unlessError(x[0]);
    ValueGrid line = Conversions.grid(x[1]);
    int mode = (int) Conversions.optional(x, modes, 0);
    int direction = (int) Conversions.optional(x, modes + 1, 1);
    if (mode == REGEX_MODE) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("lookups.regex"));
    }
    boolean halving = Math.abs(direction) == SPECIAL_MODE;
    ErrorResult.require(
        line.isVector()
            && mode >= -1
            && mode <= (halving ? 1 : SPECIAL_MODE)
            && (halving || Math.abs(direction) == 1),
        ErrorEval.VALUE_INVALID);
    Predicate<ValueEval> test =
        mode == SPECIAL_MODE ? Criteria.matching(wanted) : value -> ValueOrder.equal(value, wanted);
    int length = (int) line.size();
    for (int i = 1; halving && i < length(line); i++) {
      if (!Conversions.isEmpty(line.at(i))
          && direction * ValueOrder.exact(line.at(i - 1), line.at(i)) > 0) {
        throw new IllegalArgumentException(SpreadsheetMessages.get("lookups.unsorted"));
      }
    }
    int best = -1;
    for (int step = 0; step < length; step++) {
      // Of equal values, a search in a falling line finds the last.
      int i = direction < 0 ? length - 1 - step : step;
      ValueEval value = line.at(i);

      if (test.test(value)) {
        return i;
      }
      if (Math.abs(mode) == 1
          && !(value instanceof ErrorEval || Conversions.isEmpty(value))
          && mode * ValueOrder.exact(value, wanted) > 0
          // Of equal values, halving ends at the one next to the gap.
          && (best < 0
              || mode * ValueOrder.exact(value, line.at(best)) < (halving && mode < 0 ? 1 : 0))) {
        best = i;
      }
    }
    return best;
  }
}
