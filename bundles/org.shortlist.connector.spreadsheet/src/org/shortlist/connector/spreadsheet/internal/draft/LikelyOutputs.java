// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;

/**
 * Guesses which formulas of a workbook are its results: those that rest on most inputs, that
 * nothing else uses, that stand apart from tables, and that are labelled as results, repeated in a
 * summary or sampled by a data table. A formula and the cells that repeat it count as one.
 */
public final class LikelyOutputs {
  private static final int MOST_OFFERED = 50;
  private static final int MOST_WEIGHED = 3000;

  // What each sign of a result is worth. Resting on every input is worth COVERAGE.
  private static final double COVERAGE = 5;
  private static final double DEPTH = 1;
  private static final double UNUSED = 1.5;
  private static final double ALONE = 1.5;
  private static final double SAMPLED = 2.5;
  private static final double ON_FIRST_SHEET = 1;
  private static final double SLIGHT = 0.5;
  private static final double HIDDEN = -1;
  private static final double ALTERNATIVE = -1;
  private static final double STEP = -2;
  private static final double NOTHING = -3;
  private static final double CONSTANT = -5;
  private static final double NEEDS_EXCEL = -5;

  /** A saved value below this is 0 but for rounding, as that of a check is. */
  private static final double TINY = 1e-9;

  /** So many cells with one formula make a column of a table. */
  private static final int SHORTEST_COLUMN = 6;

  /** More numbers under one label are a series, and no alternatives. */
  private static final int MOST_ALTERNATIVES = 4;

  private static final int FURTHEST_ALTERNATIVE = 12;

  /** An alternative rests on at least this share of another's inputs. */
  private static final double ALIKE = 0.75;

  private final Book book;
  private final Labels labels;
  private final Ancestry ancestry;
  private final CopiedCells copies;
  private final ResultWords words;
  private final BitSet used = new BitSet();
  private final BitSet sampled = new BitSet();

  /** For each formula that gives a number, itself and the cells that repeat it. */
  private final Map<BookCell, List<BookCell>> showings = new LinkedHashMap<>();

  private int mostInputs = 1;
  private int greatestDepth = 1;

  private LikelyOutputs(Book book, Labels labels) {
    this.book = book;
    this.labels = labels;
    ancestry = new Ancestry(book, labels);
    copies = new CopiedCells(book);
    words = new ResultWords(book, labels);
    // What Solver was told to optimise is a result, as what a data table samples is.
    for (Book.Name name : book.names()) {
      BookCell objective = book.at(name.area());
      if (objective != null
          && objective.isFormula()
          && name.text().equalsIgnoreCase("solver_opt")) {
        sampled.set(copies.original(objective).id());
      }
    }
    Set<Area> areas = new HashSet<>();
    for (BookCell cell : book.cells()) {
      BookCell original = cell.isFormula() ? copies.original(cell) : cell;
      if (original != cell && headsDataTable(cell)) {
        sampled.set(original.id());
      } else if (givesNumber(cell)) {
        // A copy of an input is all that some workbooks have.
        showings
            .computeIfAbsent(givesNumber(original) ? original : cell, key -> new ArrayList<>())
            .add(cell);
      }
      // To be shown elsewhere or in a sentence is no use.
      if (cell.isFormula()
          && original == cell
          && !(cell.saved() instanceof StringEval text && !text.getStringValue().isEmpty())) {
        ancestry.readIndirectly(cell).forEach(this::markUsed);
        cell.expression()
            .walk(
                part -> {
                  if (part instanceof Expression.Reference reference
                      && areas.add(reference.area())) {
                    book.forEach(reference.area(), this::markUsed);
                  }
                });
      }
    }
  }

  /** The formulas that give numbers, the likeliest result first. */
  public static List<BookCell> of(Book book, Labels labels) {
    return new LikelyOutputs(book, labels).ranked();
  }

  private void markUsed(BookCell cell) {
    used.set(copies.original(cell).id());
  }

  private boolean givesNumber(BookCell cell) {
    return cell.isFormula()
        && book.isOnSheet(cell)
        && !cell.look().date()
        && (cell.saved() instanceof NumberEval || !cell.hasSavedValue());
  }

  private List<BookCell> ranked() {
    for (BookCell cell : showings.keySet()) {
      mostInputs = Math.max(mostInputs, ancestry.inputs(cell));
      greatestDepth = Math.max(greatestDepth, ancestry.depth(cell));
    }
    Map<BookCell, Double> scores = new HashMap<>();
    showings.forEach(
        (cell, shown) -> scores.put(cell, byStructure(cell) + best(shown, this::byPlace)));
    Comparator<BookCell> likeliest =
        Comparator.<BookCell, Double>comparing(cell -> -scores.get(cell))
            .thenComparing(BookCell::id);
    List<BookCell> weighed =
        showings.keySet().stream().sorted(likeliest).limit(MOST_WEIGHED).toList();
    weighed.forEach(
        cell ->
            scores.put(
                cell,
                byStructure(cell) + words.doubt(cell) + best(showings.get(cell), this::byShowing)));
    return weighed.stream().sorted(likeliest).limit(MOST_OFFERED).map(this::labelled).toList();
  }

  private static double best(List<BookCell> cells, ToDoubleFunction<BookCell> score) {
    return cells.stream().mapToDouble(score).max().orElse(0);
  }

  /** A formula, unless only a copy of it has a label to itself. */
  private BookCell labelled(BookCell cell) {
    return Stream.concat(Stream.of(cell), showings.get(cell).stream())
        .filter(
            shown ->
                !labels.definedName(shown).isEmpty()
                    || !labels.beside(shown).isEmpty() && solitude(shown) >= SLIGHT)
        .findFirst()
        .orElse(cell);
  }

  private double byStructure(BookCell cell) {
    int inputs = ancestry.inputs(cell);
    return COVERAGE * Math.sqrt((double) inputs / mostInputs)
        + DEPTH * ancestry.depth(cell) / greatestDepth
        + (inputs == 0 && mostInputs > 1 || copies.source(cell) != null ? CONSTANT : 0)
        + (used.get(cell.id()) ? 0 : UNUSED)
        + (showings.get(cell).size() > 1 ? SLIGHT : 0)
        + (book.hasSavedValues() && Math.abs(cell.number()) < TINY ? NOTHING : 0)
        + (sampled.get(cell.id()) ? SAMPLED : 0)
        + (ancestry.needsExcel(cell) ? NEEDS_EXCEL : 0);
  }

  private double byShowing(BookCell cell) {
    return byPlace(cell) + words.merit(cell) + (followsAlternative(cell) ? ALTERNATIVE : 0);
  }

  private double byPlace(BookCell cell) {
    int below = copies.filled(cell, 1, SHORTEST_COLUMN);
    boolean inColumn =
        copies.source(cell) == null
            && below + 1 + copies.filled(cell, -1, SHORTEST_COLUMN) >= SHORTEST_COLUMN;
    return (!inColumn ? ALONE * solitude(cell) : below == 0 && buildsOnRowAbove(cell) ? 0 : STEP)
        + (cell.look().bold() ? SLIGHT : 0)
        + (mayVanish(cell) ? ALTERNATIVE : 0)
        + (labels.definedName(cell).isEmpty() ? 0 : SLIGHT)
        // Authors put the main case or its summary in front, and variants and workings behind.
        + (cell.sheet() == 0 ? ON_FIRST_SHEET : 0)
        + (book.isHidden(cell.sheet()) ? HIDDEN : 0);
  }

  /** Only the first cell of a dynamic array is there however far the levels make it spill. */
  private static boolean mayVanish(BookCell cell) {
    return cell.expression() instanceof Expression.Element element
        && element.spills()
        && element.row() + element.column() > 0;
  }

  /** The last row of a table is its outcome only if each row goes on from the one before. */
  private static boolean buildsOnRowAbove(BookCell cell) {
    return cell.expression()
        .has(
            part ->
                part instanceof Expression.Reference reference
                    && reference
                        .area()
                        .contains(cell.sheet(), cell.row() - 1, reference.area().left()));
  }

  /** Of a few cases side by side, the first is the base case. */
  private boolean followsAlternative(BookCell cell) {
    String label = labels.beside(cell);
    String heading = labels.heading(cell);
    if (label.isEmpty() || DataSeries.isPeriod(heading) || ResultWords.isTotal(heading)) {
      return false;
    }
    int before = 0;
    for (int across = 1; across <= FURTHEST_ALTERNATIVE; across++) {
      BookCell other = book.at(cell.sheet(), cell.row(), cell.column() - across);
      if (other != null
          && givesNumber(other)
          && other.number() != 0
          && ancestry.inputs(other) >= ALIKE * ancestry.inputs(cell)
          && labels.beside(other).equals(label)) {
        before++;
      }
    }
    return before > 0 && before < MOST_ALTERNATIVES;
  }

  /** 1 for a formula that stands alone in its row, less at the end of a row, and 0 within one. */
  private double solitude(BookCell cell) {
    boolean before = isNumber(cell, -1) && isNumber(cell, -2);
    boolean after = isNumber(cell, 1) && isNumber(cell, 2);
    if (after || isNumber(cell, -1) && isNumber(cell, 1)) {
      return 0;
    }
    return before ? SLIGHT / 2 : isNumber(cell, -1) || isNumber(cell, 1) ? SLIGHT : 1;
  }

  private boolean isNumber(BookCell cell, int across) {
    BookCell other = book.at(cell.sheet(), cell.row(), cell.column() + across);
    return other != null
        && (other.saved() instanceof NumberEval || other.isFormula() && !other.hasSavedValue());
  }

  /** Whether a data table starts to the right of a cell, below it or both. */
  private boolean headsDataTable(BookCell cell) {
    for (int place = 1; place < 4; place++) {
      BookCell other = book.at(cell.sheet(), cell.row() + place / 2, cell.column() + place % 2);
      if (other != null
          && other
              .written()
              .has(
                  part ->
                      part instanceof Expression.Unsupported refusal
                          && !refusal.selfContained()
                          && refusal.parts().isEmpty())) {
        return true;
      }
    }
    return false;
  }
}
