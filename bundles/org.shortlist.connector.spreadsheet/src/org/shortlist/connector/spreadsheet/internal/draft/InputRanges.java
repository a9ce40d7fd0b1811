// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.InputRule;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.DraftOptions;

/** Finds levels about a saved number that its cell can really take. */
public final class InputRanges {
  /** From here on, whole levels are near enough to any others. */
  private static final int LARGE = 20;

  static final Pattern MONEY =
      Pattern.compile(
          "[$€£₹]|\\b(usd|eur|gbp|inr|price|costs?|fees?|salary|wages?|rent|tariff|revenue|sales|expenses?|capex|opex|cash|income|budget|precio|costos?|kosten|preis)\\b");

  private static final Pattern SHARE =
      Pattern.compile(
          "%|probab|\\bprob\\b|share\\b|fraction|proportion|percent|efficien|duty|utili[sz]ation|utility|availab|occupancy|yield|likelihood|chance|reliab|purity|coverage|weight|(load|capacity|power) factor");
  private static final Pattern PERCENT = Pattern.compile("%|percent");
  private static final Pattern COUNTED =
      Pattern.compile(
          "number of|\\b(no\\.? of|n[ºo°]\\.|# ?of|num|count|qty|quantity|years|months|days|weeks|periods|term|tenor|life(time)?|staff|employees|headcount|people|patients|servers|machines|passes|units|número|anzahl)\\b");
  private static final Pattern MEASURED =
      Pattern.compile(
          "\\b(rate|ratio|factor|multiple|coefficient|margin|growth|mean|average|deviation|temperature|pressure|length|width|height|diameter|thickness|mass|density|speed|velocity|power|voltage|current|energy|gain|loss(es)?|capacity|flow|area|volume|time|db\\w*|[kmg]?wh?|[kcm]m|kg|[mµμu]a|m?ah|[mk]?v|[kmg]?hz|[km]?pa|watts?)\\b|°");

  /** The sizes of numbers are rounded to so many digits, so that the levels read well. */
  private static final MathContext DIGITS = new MathContext(10);

  private static final double ALL_IN_PERCENT = 100;

  private final Book book;
  private final Labels labels;
  private final CellUses uses;
  private final DraftOptions options;

  /**
   * A range about a usual value.
   *
   * @param low its lower end
   * @param usual the saved value, or 1 for a multiplier
   * @param high its upper end
   * @param whole whether only whole numbers will do
   */
  public record Span(double low, double usual, double high, boolean whole) {
    /** One of its numbers as a level. */
    public Level level(double number) {
      return whole ? Level.of((long) number) : Level.of(number);
    }

    /** The same without the half below (-1) or above (1) the usual value. */
    public Span without(int side) {
      return new Span(side < 0 ? usual : low, usual, side < 0 ? high : usual, whole);
    }

    /** Whether whole numbers have made it much wider than others. */
    public boolean isWide(DraftOptions options) {
      return Math.max(high - usual, usual - low) > 2 * (options.larger() - 1) * Math.abs(usual);
    }
  }

  InputRanges(Book book, Labels labels, CellUses uses, DraftOptions options) {
    this.options = options;
    this.book = book;
    this.labels = labels;
    this.uses = uses;
  }

  /** Whether a label says that its number measures or counts something. */
  static boolean isDescribed(String context) {
    return Stream.of(MONEY, SHARE, COUNTED, MEASURED)
        .anyMatch(words -> words.matcher(context).find());
  }

  /** Whether anything shows that a cell measures or counts something. */
  boolean isAmount(BookCell cell) {
    return isDescribed(labels.context(cell))
        || isAmongFractions(cell)
        || cell.look().decimals()
        || book.rule(cell).isPresent();
  }

  /** The levels of one cell. */
  public Span of(BookCell cell) {
    double usual = cell.number();
    boolean whole = isWhole(cell);
    double[] levels = options.levels(usual, whole);
    double[] limits = limits(cell, whole);
    double low = Math.max(levels[0], limits[0]);
    double high = Math.min(levels[1], limits[1]);
    if (whole && usual != 0) {
      low = Math.ceil(low);
      high = Math.floor(high);
    }
    return new Span(
        Math.min(usual, tidy(low, whole)), usual, Math.max(usual, tidy(high, whole)), whole);
  }

  /** The multipliers that keep every cell of a series within its limits. */
  public Span of(List<BookCell> series) {
    double low = options.smaller();
    double high = options.larger();
    // A series that passes 1 holds no shares.
    boolean shares =
        series.stream().allMatch(cell -> Math.abs(cell.number()) <= 1 || cell.number() > 2);
    for (BookCell cell : series) {
      if (cell.number() != 0 && (shares || book.rule(cell).isPresent())) {
        double[] limits = limits(cell, false);
        low = Math.max(low, limits[cell.number() > 0 ? 0 : 1] / cell.number());
        high = Math.min(high, limits[cell.number() > 0 ? 1 : 0] / cell.number());
      }
    }
    double most = BigDecimal.valueOf(high).setScale(4, RoundingMode.FLOOR).doubleValue();
    double least = BigDecimal.valueOf(low).setScale(4, RoundingMode.CEILING).doubleValue();
    return new Span(Math.min(1, least), 1, Math.max(1, most), false);
  }

  /** Whether the workbook itself needs a whole number in a cell, so that it cannot be scaled. */
  boolean needsWhole(BookCell cell) {
    return book.rule(cell).filter(InputRule::whole).isPresent()
        || cell.number() == Math.rint(cell.number()) && uses.of(cell).contains(CellUses.Use.COUNT);
  }

  /** A whole number stays whole, unless it is plainly a measure. */
  private boolean isWhole(BookCell cell) {
    double number = cell.number();
    if (number != Math.rint(number)
        || Math.abs(number) > Integer.MAX_VALUE
        || cell.look().percent()) {
      return false;
    }
    String context = labels.context(cell);
    if (needsWhole(cell) || cell.look().date() || Math.abs(number) >= LARGE) {
      return true;
    } else if (number == 1 && isShare(cell)
        || MONEY.matcher(context).find()
        || cell.look().decimals()) {
      return false;
    }
    return COUNTED.matcher(context).find()
        || !isDescribed(context) && book.rule(cell).isEmpty() && !isAmongFractions(cell);
  }

  private boolean isShare(BookCell cell) {
    return cell.look().percent()
        || SHARE.matcher(labels.context(cell)).find()
        || !isDescribed(labels.context(cell)) && isAmongFractions(cell);
  }

  /** Whether its neighbours in a table are fractions, and so probably it is of their kind. */
  private boolean isAmongFractions(BookCell cell) {
    for (int way : new int[] {-1, 1}) {
      BookCell across = book.at(cell.sheet(), cell.row(), cell.column() + way);
      BookCell down = book.at(cell.sheet(), cell.row() + way, cell.column());
      if (across != null && across.number() % 1 > 0 && across.number() < 2 * cell.number()
          || down != null
              && down.number() % 1 > 0
              && labels.beside(down).equals(labels.beside(cell))) {
        return true;
      }
    }
    return false;
  }

  /** The least and the most that a cell takes. */
  private double[] limits(BookCell cell, boolean whole) {
    double number = cell.number();
    double[] limits = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    if (Math.abs(number) < 1 || number == 1 && isShare(cell)) {
      limits = new double[] {-1, 1};
    } else if (number > 1
        && number <= ALL_IN_PERCENT
        && !cell.look().percent()
        && PERCENT.matcher(labels.context(cell)).find()) {
      limits[1] = ALL_IN_PERCENT;
    }
    Optional<InputRule> rule = book.rule(cell);
    for (int side = 0; side < 2 && rule.isPresent(); side++) {
      double bound =
          bound(side == 0 ? rule.get().least() : rule.get().most(), cell, rule.get().area());
      if (rule.get().strict()) {
        bound = whole ? bound + 1 - 2 * side : (bound + number) / 2;
      }
      if (side == 0 ? bound > limits[0] : bound < limits[1]) {
        limits[side] = bound;
      }
    }
    return limits;
  }

  /** A bound of a validation, from the saved values; NaN if there is none. */
  private double bound(String formula, BookCell cell, Area origin) {
    BookCell probe =
        new BookCell(
            cell.id(),
            cell.sheet(),
            cell.row(),
            cell.column(),
            cell.saved(),
            book.compile(formula, cell, origin),
            cell.look());
    return new SavedSource().number(book, probe);
  }

  private static double tidy(double number, boolean whole) {
    return whole ? number : new BigDecimal(number, DIGITS).doubleValue();
  }
}
