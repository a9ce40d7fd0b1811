// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;

/** Compares with an independent engine, in a single conversion. */
class LibreOfficeTest {
  private static final int STEPS = 300;

  @TempDir Path folder;

  @Test
  void agreesOnFunctionsAndAfterChangedInputs() throws Exception {
    List<String> formulas =
        LibreOffice.lines("formulas.txt").stream().filter(line -> line.matches("[={].*")).toList();
    Book theirs =
        LibreOffice.recalculate(book(formulas, 0.37, 2.5).save(folder.resolve("changed.xlsx")));

    // Ours starts from other inputs, so that the comparison covers recalculation as well.
    Book ours = BookReader.read(book(formulas, 0.6, 4).save(folder.resolve("first.xlsx")));
    Calculation calculation = Calculation.of(ours, List.of(ours.at(1, 0, 0), ours.at(1, 1, 0)));
    differences(formulas, calculation, ours, theirs);
    calculation.set(0, 0, new NumberEval(0.37));
    calculation.set(1, 0, new NumberEval(2.5));
    assertEquals("", String.join("\n", differences(formulas, calculation, ours, theirs)));
  }

  private static List<String> differences(
      List<String> formulas, Calculation calculation, Book ours, Book theirs) {
    List<String> differences = new ArrayList<>();
    for (int row = 0; row < formulas.size(); row++) {
      ValueEval expected = theirs.at(0, row, 0).saved();

      boolean meantToFail = formulas.get(row).endsWith(" fails");
      try {
        ValueEval actual = calculation.value(ours.at(0, row, 0));
        if (!agree(expected, actual) || meantToFail != actual instanceof ErrorEval) {
          differences.add(
              formulas.get(row)
                  + " gives "
                  + Conversions.show(actual)
                  + ", not "
                  + Conversions.show(expected));
        }
      } catch (Uncalculable e) {
        differences.add(formulas.get(row) + " " + e.getMessage());
      }
    }
    return differences;
  }

  private static boolean agree(ValueEval expected, ValueEval actual) {
    if (expected instanceof NumericValueEval x && actual instanceof NumericValueEval y) {
      return Math.abs(x.getNumberValue() - y.getNumberValue())
          <= 1e-9 * Math.abs(x.getNumberValue());
    }
    return Conversions.same(expected, actual)
        || expected instanceof ErrorEval && actual instanceof ErrorEval;
  }

  private static TestBook book(List<String> formulas, double p, double x) {
    TestBook book =
        new TestBook()
            .put("Data!A1", p, x)
            .put("Data!B1", 3, 1, 4, 1.5, 9, 2.6, "=x_", 3)
            .put("Data!C1", 1, 2, 3, 4, 5, 6, 7, 8)
            .put("Data!D1", "a", "b", "a", "c", "B", "a", "c", "d")
            .put("Data!E1", -100, 30, 40, 50, "text", true)
            .put("Data!F1", 45000, 45100, 45400, 45900, "=SUBTOTAL(9,C1:C3)")
            .put("Data!G1", 1, "=1/0", 2, 5)
            .put("Data!G6", "text", 7, 8)
            .put("Orbit!A1", "=p_")
            .put("Orbit!B1", "=x_")
            .name("p_", "Data!$A$1")
            .name("x_", "Data!$A$2")
            .name("v_", "Data!$B$1:$B$8")
            .name("n_", "Data!$C$1:$C$8")
            .name("t_", "Data!$D$1:$D$8")
            .name("twice", "Data!$A$2*2");
    for (int row = 2; row <= STEPS; row++) {
      book.put("Orbit!A" + row, "=A#+0.05*A#*(x_-B#)".replace("#", "" + (row - 1)));
      book.put("Orbit!B" + row, ("=B#+0.05*B#*(A" + row + "-p_*3)").replace("#", "" + (row - 1)));
    }
    for (int row = 1; row <= formulas.size(); row++) {
      book.formula("A" + row, formulas.get(row - 1).replace(" fails", ""));
    }
    return book;
  }
}
