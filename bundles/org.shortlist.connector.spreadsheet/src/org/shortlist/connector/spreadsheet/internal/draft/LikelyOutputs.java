// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;

/**
 * Guesses which formulas of a workbook are its results: those that rest on most inputs, that
 * nothing else uses, and that are labelled as results or sampled by a data table.
 */
public final class LikelyOutputs {
  private static final int MOST_OFFERED = 50;
  private static final int MOST_WEIGHED = 3000;

  // What each sign of a result is worth. Resting on every input is worth COVERAGE.
  private static final double COVERAGE = 5;
  private static final double DEPTH = 1;
  private static final double UNUSED = 1.5;
  private static final double ALONE = 1.5;
  private static final double HEADLINE = 3;
  private static final double SAMPLED = 2.5;
  private static final double SUBJECT = 1.5;
  private static final double TOTAL = 1;
  private static final double SLIGHT = 0.5;
  private static final double CHECK = -5;
  private static final double NEEDS_EXCEL = -5;

  private static final Pattern HEADLINE_WORDS =
      Pattern.compile(
          "\\b(x?npv|x?irr|mirr|lco[ehs]|lac|icer|i?nmb|moic|roi|eps|tir|van)\\b|net present|rate of return|leveli[sz]ed"
              + "|cost.?effectiveness|net (monetary )?benefit|per qaly|(share|target|stock|implied|intrinsic|fair|option) (price|value)"
              + "|per share|value of (the )?(firm|equity|company|project)|(equity|enterprise|firm|project) value|valuation|link margin|payback|\\bresult|accretion|sharpe");
  private static final Pattern TOTAL_WORDS =
      Pattern.compile(
          "\\b(totals?|net|profit|overall|final|average|mean|expected|return|margin|output|gesamt|summe|promedio)\\b");
  private static final Pattern CHECK_WORDS =
      Pattern.compile(
          "\\b(check(s|sum)?|errors?|test|diff(erence)?|variance|balanced|sanity|residual|upside|downside|current)\\b");

  /** The words of a file's name say what it calculates, but for these and short ones. */
  private static final Pattern FILE_WORDS =
      Pattern.compile(
          "xls\\w|models?|calc\\w*|final|copy|excel|sheet|template|project|financ\\w*|analysis|design|version|example");

  private static final int SHORTEST_WORD = 4;

  private static final Pattern RESULT_SHEET =
      Pattern.compile(
          "(?i).*(summary|result|output|dashboard|overview|valuation|dcf|returns|analysis|resumen|ergebnis).*");

  private final Book book;
  private final Labels labels;
  private final Ancestry ancestry;
  private final BitSet used = new BitSet();
  private final BitSet sampled = new BitSet();
  private final List<String> subject;
  private int mostInputs = 1;
  private int greatestDepth = 1;

  private LikelyOutputs(Book book, Labels labels) {
    this.book = book;
    this.labels = labels;
    ancestry = new Ancestry(book, labels);
    subject =
        Arrays.stream(
                String.valueOf(book.file().getFileName()).toLowerCase(Locale.ROOT).split("\\P{L}+"))
            .filter(word -> word.length() >= SHORTEST_WORD && !FILE_WORDS.matcher(word).matches())
            .toList();
    Set<Area> areas = new HashSet<>();
    for (BookCell cell : book.cells()) {
      if (headsDataTable(cell)) {
        mark(cell, sampled);
      }
      // To be shown elsewhere, in a sentence or at the head of a data table, is no use.
      if (cell.isFormula()
          && !isCopy(cell)
          && !(cell.saved() instanceof StringEval text && !text.getStringValue().isEmpty())) {
        cell.expression()
            .walk(
                part -> {
                  if (part instanceof Expression.Reference reference
                      && areas.add(reference.area())) {
                    book.forEach(reference.area(), precedent -> mark(precedent, used));
                  }
                });
      }
    }
  }

  /** The formulas that give numbers, the likeliest result first. */
  public static List<BookCell> of(Book book, Labels labels) {
    return new LikelyOutputs(book, labels).ranked();
  }

  private List<BookCell> ranked() {
    List<BookCell> formulas =
        book.cells().stream()
            .filter(cell -> cell.isFormula() && book.isOnSheet(cell) && !cell.look().date())
            .filter(cell -> cell.saved() instanceof NumberEval || !cell.hasSavedValue())
            .toList();
    for (BookCell cell : formulas) {
      mostInputs = Math.max(mostInputs, ancestry.inputs(cell));
      greatestDepth = Math.max(greatestDepth, ancestry.depth(cell));
    }
    Map<BookCell, Double> scores = new HashMap<>();
    formulas.forEach(cell -> scores.put(cell, byStructure(cell)));
    Comparator<BookCell> best = Comparator.comparing(cell -> -scores.get(cell));
    List<BookCell> weighed = formulas.stream().sorted(best).limit(MOST_WEIGHED).toList();
    weighed.forEach(cell -> scores.merge(cell, byLabel(cell), Double::sum));
    return weighed.stream().sorted(best).limit(MOST_OFFERED).toList();
  }

  private double byStructure(BookCell cell) {
    int inputs = ancestry.inputs(cell);
    return COVERAGE * Math.sqrt((double) inputs / mostInputs)
        + DEPTH * ancestry.depth(cell) / greatestDepth
        + (inputs == 0 && mostInputs > 1 ? CHECK : 0)
        + (used.get(cell.id()) ? 0 : UNUSED)
        + ALONE * solitude(cell)
        + (isCopy(cell) ? -SLIGHT : 0)
        + (cell.look().bold() ? SLIGHT : 0)
        + (labels.definedName(cell).isEmpty() ? 0 : SLIGHT)
        + (book.isHidden(cell.sheet()) ? -TOTAL : 0)
        + (book.hasSavedValues() && Math.abs(cell.number()) < 1e-9 ? -HEADLINE : 0)
        + (headsDataTable(cell) ? -HEADLINE : sampled.get(cell.id()) ? SAMPLED : 0)
        + (ancestry.needsExcel(cell) ? NEEDS_EXCEL : 0);
  }

  private double byLabel(BookCell cell) {
    String context = labels.context(cell);
    double words =
        HEADLINE_WORDS.matcher(context).find()
            ? HEADLINE
            : TOTAL_WORDS.matcher(context).find() ? TOTAL : 0;
    return words
        + (subject.stream().anyMatch(context::contains) ? SUBJECT : 0)
        + (CHECK_WORDS.matcher(labels.label(cell).toLowerCase(Locale.ROOT)).find() ? CHECK / 2 : 0)
        + (labels.beside(cell).isEmpty() && labels.definedName(cell).isEmpty() ? -TOTAL : 0)
        + (RESULT_SHEET.matcher(book.sheetNames().get(cell.sheet())).matches() ? SLIGHT : 0);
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

  /** Such a cell only repeats the result that the table samples, and has no label of its own. */
  private boolean headsDataTable(BookCell cell) {
    for (int place = 1; place < 4; place++) {
      BookCell other = book.at(cell.sheet(), cell.row() + place / 2, cell.column() + place % 2);
      if (isCopy(cell)
          && other != null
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

  private static boolean isCopy(BookCell cell) {
    return cell.expression() instanceof Expression.Reference reference && reference.area().isCell();
  }

  /** What holds of a copy holds of its original. */
  private void mark(BookCell copy, BitSet marks) {
    BookCell cell = copy;
    while (cell != null && !marks.get(cell.id())) {
      marks.set(cell.id());
      cell =
          cell.expression() instanceof Expression.Reference reference
              ? book.at(reference.area())
              : null;
    }
  }
}
