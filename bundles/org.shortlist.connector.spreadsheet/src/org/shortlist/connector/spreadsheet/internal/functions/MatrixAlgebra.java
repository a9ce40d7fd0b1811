// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.Map;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** Products, inverses and determinants. */
final class MatrixAlgebra {
  private MatrixAlgebra() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "SUMPRODUCT", "A", MatrixAlgebra::sumOfProducts);
    define(all, "TRANSPOSE", "A", x -> ValueArray.transposed(Conversions.grid(x[0])));
    define(all, "MMULT", "A", x -> product(Conversions.matrix(x[0]), Conversions.matrix(x[1])));
    define(all, "MDETERM", "A", x -> Conversions.of(decomposed(x[0]).getDeterminant()));
    define(
        all,
        "MINVERSE",
        "A",
        x -> {
          DecompositionSolver solver = decomposed(x[0]).getSolver();
          ErrorResult.require(solver.isNonSingular(), ErrorEval.NUM_ERROR);
          double[][] inverse = solver.getInverse().getData();
          return ValueArray.of(
              inverse.length, inverse.length, (r, c) -> Conversions.of(inverse[r][c]));
        });
    define(
        all,
        "MUNIT",
        "V",
        x -> {
          int size = Conversions.integer(x[0]);
          ErrorResult.require(size > 0, ErrorEval.VALUE_INVALID);
          return ValueArray.of(size, size, (row, column) -> Conversions.of(row == column ? 1 : 0));
        });
  }

  /** Whatever is no number counts as zero. */
  private static ValueEval sumOfProducts(ValueEval[] x) throws ErrorResult {
    ValueGrid[] grids = new ValueGrid[x.length];
    for (int i = 0; i < x.length; i++) {
      grids[i] = Conversions.grid(x[i]);
      ErrorResult.require(grids[i].hasShapeOf(grids[0]), ErrorEval.VALUE_INVALID);
    }
    double sum = 0;
    for (int row = 0; row < grids[0].height(); row++) {
      for (int column = 0; column < grids[0].width(); column++) {
        double product = 1;
        for (ValueGrid grid : grids) {
          ValueEval value = Conversions.unlessError(grid.at(row, column));
          if (value instanceof StringEval && grid.size() == 1) {
            throw new IllegalArgumentException(SpreadsheetMessages.get("matrixAlgebra.onlyText"));
          }
          product *= value instanceof NumberEval number ? number.getNumberValue() : 0;
        }
        sum += product;
      }
    }
    return Conversions.of(sum);
  }

  private static ValueEval product(double[][] a, double[][] b) throws ErrorResult {
    ErrorResult.require(a[0].length == b.length, ErrorEval.VALUE_INVALID);
    return ValueArray.of(
        a.length,
        b[0].length,
        (row, column) -> {
          double sum = 0;
          for (int k = 0; k < b.length; k++) {
            sum += a[row][k] * b[k][column];
          }
          return Conversions.of(sum);
        });
  }

  /** Only a pivot of zero is singular: the library's own limit would be, for small units, too. */
  private static LUDecomposition decomposed(ValueEval value) throws ErrorResult {
    double[][] rows = Conversions.matrix(value);
    ErrorResult.require(rows.length == rows[0].length, ErrorEval.VALUE_INVALID);
    return new LUDecomposition(MatrixUtils.createRealMatrix(rows), Double.MIN_NORMAL);
  }
}
