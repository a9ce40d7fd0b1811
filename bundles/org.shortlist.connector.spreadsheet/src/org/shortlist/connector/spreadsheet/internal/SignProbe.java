package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.functions.Values;
import org.shortlist.engine.Sign;

/**
 * Measures the direction of each input's effect, one input at a time about the saved values. A
 * random workbook is measured under several seeds, the same ones for every level.
 */
final class SignProbe {
  /** How far the levels lie from the saved value. */
  static final double STEP = 0.05;

  private static final int FEWEST_SEEDS = 5;
  private static final int MOST_SEEDS = 40;

  /** Seeds beyond the fewest are tried until this many formulas have been calculated. */
  private static final long BUDGET = 5_000_000;

  /** An effect below this share of the largest cannot hide it, whichever sign it is given. */
  private static final double HARMLESS = 0.05;

  private static final double STANDARD_ERRORS = 2.5;

  private final Book book;
  private final Cell output;
  private final Calculation calculation;
  private final List<Input> inputs = new ArrayList<>();
  private double largest;

  /** An input, and the output's changes up to its saved value and on from it. */
  final class Input {
    private final Cell cell;
    private final SummaryStatistics lowerHalf = new SummaryStatistics();
    private final SummaryStatistics upperHalf = new SummaryStatistics();
    private final SummaryStatistics effect = new SummaryStatistics();

    private Input(Cell cell) {
      this.cell = cell;
    }

    Cell cell() {
      return cell;
    }

    double base() {
      return ((NumberEval) cell.saved()).getNumberValue();
    }

    /** The level 5% below the saved value, or that value if the output fails there. */
    double low() {
      return Double.isNaN(lowerHalf.getMean()) ? base() : shifted(-1);
    }

    /** The level 5% above the saved value, or that value if the output fails there. */
    double high() {
      return Double.isNaN(upperHalf.getMean()) ? base() : shifted(1);
    }

    /** Unknown if the output turns, or noise hides the direction, and the effect may be large. */
    Sign sign() {
      double mean = effect.getMean();
      double margin = margin(effect);
      boolean turns =
          lowerHalf.getMean() * upperHalf.getMean() < 0 && isClear(lowerHalf) && isClear(upperHalf);
      if (turns || Math.abs(mean) < margin && Math.abs(mean) + margin > HARMLESS * largest) {
        return Sign.UNKNOWN;
      }
      return mean < 0 ? Sign.MINUS : Sign.PLUS;
    }

    /** Whether the output never moved. */
    boolean isFlat() {
      return effect.getSumsq() == 0 && !(lowerHalf.getSumsq() > 0);
    }

    private boolean isClear(SummaryStatistics half) {
      return Math.abs(half.getMean()) > Math.max(margin(half), HARMLESS * largest);
    }

    private double shifted(int direction) {
      return base() + direction * STEP * Math.abs(base());
    }
  }

  /** Prepares to vary some cells that hold numbers. */
  SignProbe(Book book, List<Cell> cells, Cell output) {
    this.book = book;
    this.output = output;
    calculation = Calculation.of(book, cells);
    cells.forEach(cell -> inputs.add(new Input(cell)));
  }

  /**
   * Measures every input. It stops early, keeping the thread's flag, if it is interrupted.
   *
   * @throws Uncalculable if the output has no number at the saved values
   */
  List<Input> measure(boolean random) {
    for (int seed = 1;
        seed == 1
            || random
                && (seed <= FEWEST_SEEDS || seed <= MOST_SEEDS && calculation.count() < BUDGET);
        seed++) {
      calculation.setSeed(seed);
      double centre = WorkbookModel.number(book, calculation, output);
      for (int i = 0; i < inputs.size() && !Thread.currentThread().isInterrupted(); i++) {
        Input input = inputs.get(i);
        double lower = centre - outputAt(i, input.shifted(-1));
        double upper = outputAt(i, input.shifted(1)) - centre;
        calculation.set(i, 0, input.cell.saved());
        input.lowerHalf.addValue(lower);
        input.upperHalf.addValue(upper);
        input.effect.addValue(
            (Double.isNaN(lower) ? 0 : lower) + (Double.isNaN(upper) ? 0 : upper));
      }
    }
    largest =
        inputs.stream().mapToDouble(input -> Math.abs(input.effect.getMean())).max().orElse(0);
    return inputs;
  }

  private double outputAt(int input, double level) {
    calculation.set(input, 0, Values.of(level));
    try {
      return WorkbookModel.number(book, calculation, output);
    } catch (Uncalculable e) {
      return Double.NaN;
    }
  }

  private static double margin(SummaryStatistics sample) {
    return STANDARD_ERRORS * sample.getStandardDeviation() / Math.sqrt(sample.getN());
  }
}
