// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;

/** Tries a random output under many seeds, to see whether its mean can be estimated at all. */
final class SeedTrials {
  private static final int SEEDS = 400;

  /** No more seeds are tried once so many formulas have been calculated. */
  private static final long MOST_FORMULAS = 1_000_000;

  private static final int FEWEST_TELLING = 100;

  /**
   * Of 400 draws from a Cauchy distribution, four lie so many quartile ranges out on either side;
   * of a normal or an exponential one, none.
   */
  private static final double FAR_OUT = 15;

  private final double[] sorted;
  private int count;

  /** Calculates an output at the saved levels: once, if it is not random there. */
  SeedTrials(Book book, BookCell output) {
    Calculation calculation = Calculation.of(book, List.of());
    DoubleStream.Builder values = DoubleStream.builder();
    for (int seed = 1; seed <= SEEDS && calculation.count() < MOST_FORMULAS; seed++) {
      calculation.setSeed(seed);
      count++;
      try {
        values.add(WorkbookModel.number(book, calculation, output));
      } catch (Uncalculable e) {
        break;
      }
      if (!calculation.isRandom(output)) {
        break;
      }
    }
    sorted = values.build().sorted().toArray();
  }

  /** How often the workbook was calculated. */
  int count() {
    return count;
  }

  /** Whether it runs far out on both sides, as a ratio does whose divisor comes near 0. */
  boolean isWild() {
    int size = sorted.length;
    if (size < FEWEST_TELLING) {
      return false;
    }
    double median = sorted[size / 2];
    double reach = FAR_OUT * (sorted[size - 1 - size / 4] - sorted[size / 4]);
    return reach > 0 && sorted[0] < median - reach && sorted[size - 1] > median + reach;
  }
}
