// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.LiveBranches;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;

/** Finds, before any run, why a workbook's outputs could not be trusted. */
final class Audit {
  private static final int MOST_UNSUPPORTED = 10;

  private final Binding binding;
  private final Book book;
  private final List<Fault> faults = new ArrayList<>();
  private final List<BookCell> reached = new ArrayList<>();

  private Audit(Binding binding) {
    this.binding = binding;
    book = binding.book();
    faults.addAll(binding.warnings());
  }

  /** The errors and warnings for a study that does or does not call its model random. */
  static List<Fault> of(Binding binding, boolean random, boolean compareSaved) {
    Audit audit = new Audit(binding);
    Calculation untouched = audit.calculateUntouched(compareSaved);
    audit.calculateExtremes();
    Precedents precedents = audit.precedents(Precedents.Guide.ALL);
    if (precedents.isRandom()
        || precedents.cells().stream()
            .anyMatch(cell -> cell.expression().has(Expression.Unsupported.class::isInstance))) {
      precedents = audit.precedents(new LiveBranches(audit.book, untouched));
    }
    SavedParts.of(audit.book, untouched, precedents).forEach(audit::add);
    audit.listUnsupported(precedents, untouched);
    if (audit.faults.stream().noneMatch(Fault::isError)) {
      audit.checkRandomness(precedents, random);
      audit.listIdleFactors(precedents);
      TypedShares.warning(audit.book, binding.inputs()).ifPresent(audit::add);
    }
    return audit.faults;
  }

  private Precedents precedents(Precedents.Guide guide) {
    Set<BookCell> inputs = InputCells.all(binding.inputs());
    Precedents precedents = new Precedents(book, binding.outputs().values(), inputs, guide);
    if (!precedents.isComplete() || !book.spills().isEmpty()) {
      precedents.add(reached, inputs);
    }
    return precedents;
  }

  private Calculation calculateUntouched(boolean compareSaved) {
    // A formula that a factor replaces is never needed, so it keeps its saved value.
    Calculation untouched = InputCells.calculation(book, binding.inputs());
    List<BookCell> calculated = new ArrayList<>();
    for (BookCell output : binding.outputs().values()) {
      try {
        untouched.value(output);
        calculated.add(output);
        WorkbookModel.number(book, untouched, output);
      } catch (Uncalculable e) {
        add(e.fault(book));
      }
    }
    if (compareSaved && !calculated.isEmpty()) {
      faults.addAll(new SavedValues(book, untouched).compare(calculated));
    }
    reached.addAll(untouched.cellsRead());
    return untouched;
  }

  /** Other levels take other branches, and make OFFSET reach other cells. */
  private void calculateExtremes() {
    WorkbookModel model = new WorkbookModel(binding);
    for (Function<Factor, Level> levels :
        List.<Function<Factor, Level>>of(Factor::low, Factor::high)) {
      Calculation calculation = model.at(levels);
      try {
        binding.outputs().values().forEach(calculation::value);
      } catch (Uncalculable e) {
        add(e.fault(book));
      }
      reached.addAll(calculation.cellsRead());
    }
  }

  /** Names each further cause once. It stops a run only if the run takes that branch. */
  private void listUnsupported(Precedents precedents, Calculation untouched) {
    Set<String> reasons = new HashSet<>();
    Set<BookCell> inputs = new HashSet<>(InputCells.all(binding.inputs()));
    untouched.keptAsSaved().forEach(refusal -> inputs.add(refusal.cell()));
    for (BookCell cell : precedents.cells()) {
      cell.expression()
          .walk(
              part -> {
                if (part instanceof Expression.Unsupported unsupported
                    && !inputs.contains(cell)
                    && reasons.size() < MOST_UNSUPPORTED
                    && reasons.add(unsupported.reason())
                    && faults.stream()
                        .noneMatch(fault -> fault.message().contains(unsupported.reason()))) {
                  String reason =
                      SpreadsheetMessages.get("audit.unsupported", unsupported.reason());
                  add(new Uncalculable(cell, reason, unsupported.remedy()).fault(book).asWarning());
                }
              });
    }
  }

  private void checkRandomness(Precedents precedents, boolean random) {
    if (precedents.isRandom() && !random) {
      faults.add(
          Fault.atKey(
              "model.random",
              SpreadsheetMessages.get("audit.random"),
              SpreadsheetMessages.get("audit.random.remedy")));
    } else if (!precedents.isRandom() && random) {
      faults.add(
          Fault.atKey(
                  "model.random",
                  SpreadsheetMessages.get("audit.notRandom"),
                  SpreadsheetMessages.get("audit.notRandom.remedy"))
              .asWarning());
    }
  }

  private void listIdleFactors(Precedents precedents) {
    for (int i = 0; i < binding.inputs().size(); i++) {
      Factor factor = binding.factors().get(i);
      InputCells input = binding.inputs().get(i);
      if (input.cells().stream().noneMatch(precedents::contains) && !factor.isDummy()) {

        faults.add(
            Fault.atFactor(
                    factor.name(),
                    SpreadsheetMessages.get(
                        precedents.isComplete()
                            ? "audit.idleFactor"
                            : "audit.idleFactorUnlessIndirect",
                        factor.name(),
                        book.address(input.area())),
                    SpreadsheetMessages.get("audit.idleFactor.remedy"))
                .asWarning());
      }
    }
  }

  private void add(Fault fault) {
    if (faults.stream().noneMatch(known -> known.message().equals(fault.message()))) {
      faults.add(fault);
    }
  }
}
