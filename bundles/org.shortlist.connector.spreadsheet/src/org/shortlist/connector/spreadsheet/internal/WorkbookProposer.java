// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.draft.Labels;
import org.shortlist.connector.spreadsheet.internal.draft.LikelyOutputs;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.Proposer;

/** Drafts a study from a workbook. */
final class WorkbookProposer implements Proposer {
  private final DraftOptions options;

  /** The recalculations that the last guess of each workbook's output took. */
  private final Map<Path, Integer> guessCosts;

  WorkbookProposer() {
    this(DraftOptions.USUAL, new ConcurrentHashMap<>());
  }

  private WorkbookProposer(DraftOptions options, Map<Path, Integer> guessCosts) {
    this.options = options;
    this.guessCosts = guessCosts;
  }

  @Override
  public Optional<Proposer> with(DraftOptions other) {
    return Optional.of(new WorkbookProposer(other, guessCosts));
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm", "xls");
  }

  @Override
  public List<String> outputs(Path model) throws InputException {
    Book book = BookCache.read(model);
    Labels labels = new Labels(book);
    List<BookCell> likely = new ArrayList<>(LikelyOutputs.of(book, labels));
    if (likely.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              SpreadsheetMessages.get("workbookProposer.noFormula"),
              SpreadsheetMessages.get("workbookProposer.noFormula.remedy")));
    }
    int cost = 0;
    // Without saved values, only calculating shows which formulas give text, errors or nothing.
    if (!book.hasSavedValues()) {
      Calculation calculation = Calculation.of(book, List.of());
      likely.sort(Comparator.comparing(cell -> !givesAmount(calculation, cell)));
      cost++;
    }
    if (book.cells().stream()
        .anyMatch(cell -> cell.expression().has(Expression.Draw.class::isInstance))) {
      cost += passOverWildRatio(book, likely);
    }
    guessCosts.put(model, cost);
    return likely.stream().map(labels::reference).toList();
  }

  /**
   * A random ratio whose divisor comes near 0 has no mean to screen. Its divisor has.
   *
   * @return how many recalculations it took to find out
   */
  private static int passOverWildRatio(Book book, List<BookCell> likely) {
    if (likely.get(0).expression() instanceof Expression.Call ratio
        && ratio.name().equals("/")
        && ratio.parts().get(1) instanceof Expression.Reference reference) {
      SeedTrials trials = new SeedTrials(book, likely.get(0));
      BookCell divisor = book.at(reference.area());
      if (divisor != null && trials.isWild()) {
        likely.remove(divisor);
        likely.add(0, divisor);
      }
      return trials.count();
    }
    return 0;
  }

  private static boolean givesAmount(Calculation calculation, BookCell cell) {
    try {
      return calculation.value(cell) instanceof NumberEval number && number.getNumberValue() != 0;
    } catch (Uncalculable e) {
      return false;
    }
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    Book book = BookCache.read(model);
    BookCell target =
        Binding.output(
            book,
            SpreadsheetMessages.get("workbookProposer.theResponse"),
            output,
            (message, remedy) -> Fault.inFile(model, 0, message, remedy));
    try {
      return new WorkbookDraft(
              SavedValues.asCalculated(book, List.of(target)), target, false, options)
          .propose(DraftFactors.pathFrom(studyFolder, model), guessCosts.getOrDefault(model, 0));
    } catch (Uncalculable e) {
      throw new InputException(e.fault(book));
    }
  }
}
