// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;
import org.shortlist.connector.spreadsheet.internal.book.TypedParameters;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.LiveBranches;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.draft.CellNames;
import org.shortlist.connector.spreadsheet.internal.draft.DataSeries;
import org.shortlist.connector.spreadsheet.internal.draft.InputKinds;
import org.shortlist.connector.spreadsheet.internal.draft.InputRanges;
import org.shortlist.connector.spreadsheet.internal.draft.InputRanges.Span;
import org.shortlist.connector.spreadsheet.internal.draft.Labels;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.Proposer.LeftOut;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Settings;

/**
 * The proposal for one output: the inputs that it rests on, each with a small range and no sign.
 */
final class WorkbookDraft {
  private static final int MOST_FACTORS = 2000;
  private static final int MOST_LEFT_OUT = 2000;
  private static final int MOST_LISTED = 10;

  private final Book book;
  private final BookCell output;
  private final boolean lifted;
  private final DraftOptions options;
  private final Labels labels;
  private final CellNames names;
  private final List<String> notes = new ArrayList<>();
  private final Map<InputCells, String> leftOut = new LinkedHashMap<>();

  /** Takes a book, and whether the numbers in its formulas have been given cells. */
  WorkbookDraft(Book book, BookCell output, boolean lifted, DraftOptions options) {
    this.options = options;
    this.lifted = lifted;
    this.book = book;
    this.output = output;
    labels = new Labels(book);
    names = new CellNames(book, labels);
  }

  /**
   * Takes the workbook's path in the study, and the recalculations that guessing the output took.
   */
  Proposal propose(String workbook, int guessCost) throws InputException {
    Calculation untouched = Calculation.of(book, List.of());
    WorkbookModel.number(book, untouched, output);
    List<Fault> doubts = new ArrayList<>(new SavedValues(book, untouched).compare(List.of(output)));
    Precedents all = precedents(untouched, Precedents.Guide.ALL);
    InputKinds kinds = new InputKinds(book, labels, output, all);
    InputRanges ranges = kinds.ranges(options);

    List<BookCell> cells = new ArrayList<>(all.cells());
    cells.removeIf(cell -> !cell.isNumber() || book.isLinked(cell));
    leaveOut(cells, kinds::reason);
    leaveOutWhatCannotChange(cells, untouched);
    Calculation varied = Calculation.ofGroups(book, List.of(List.copyOf(cells)));
    varied.value(output);
    Precedents live = precedents(varied, new LiveBranches(book, varied));
    leaveOut(
        cells,
        cell -> live.contains(cell) ? "" : SpreadsheetMessages.get("workbookDraft.leftOut.unused"));
    doubts.addAll(SavedParts.of(book, untouched, live));

    List<InputCells> inputs = new ArrayList<>();
    for (List<BookCell> series : DataSeries.group(book, labels, ranges, cells)) {
      InputCells input = new InputCells(series, series.size() > 1);
      if (DataSeries.addsUpToOne(series)) {
        leftOut.put(input, SpreadsheetMessages.get("workbookDraft.leftOut.shares"));
      } else {
        inputs.add(input);
      }
    }
    Map<InputCells, Span> spans = possible(limited(inputs), ranges, live.isRandom(), guessCost);
    if (spans.isEmpty()) {
      List<String> typed = TypedParameters.among(book, live.cells());
      if (typed.isEmpty() || lifted || !untouched.keptAsSaved().isEmpty()) {
        throw nothingToVary(untouched);
      }
      Book other = TypedParameters.lift(book, typed);
      return new WorkbookDraft(other, other.cells().get(output.id()), true, options)
          .propose(workbook, guessCost);
    }
    list(
        SpreadsheetMessages.get("workbookDraft.storedAsText"),
        live.cells().stream()
            .filter(cell -> !book.isLinked(cell) && kinds.isNumberAsText(cell))
            .map(cell -> new InputCells(List.of(cell), false))
            .toList());
    if (lifted) {
      notes.add(SpreadsheetMessages.get("workbookDraft.typedNumbers"));
    }
    TypedShares.warning(book, List.copyOf(spans.keySet())).ifPresent(doubts::add);
    doubts.forEach(doubt -> notes.add(doubt.message() + " " + doubt.remedy()));

    List<Area> areas = new ArrayList<>(spans.keySet().stream().map(InputCells::area).toList());
    areas.add(Area.of(output, output));
    Iterator<String> named = names.of(areas).iterator();
    boolean bySheet = spans.keySet().stream().map(this::sheet).distinct().count() > 1;
    List<Factor> factors = new ArrayList<>();
    spans.forEach((input, span) -> factors.add(factor(named.next(), input, span, bySheet)));
    return new Proposal(
        new Settings(Map.of(SpreadsheetConnector.WORKBOOK, workbook)),
        Map.of(named.next(), new Settings(Map.of(Binding.CELL, labels.reference(output)))),
        live.isRandom(),
        factors,
        notes,
        offered(ranges, bySheet));
  }

  private Precedents precedents(Calculation calculation, Precedents.Guide guide) {
    List<BookCell> read = calculation.cellsRead();
    Precedents precedents = new Precedents(book, List.of(output), Set.of(), guide);
    if (!precedents.isComplete() || !book.spills().isEmpty()) {
      precedents.add(read, Set.of());
    }
    return precedents;
  }

  private void leaveOut(List<BookCell> cells, Function<BookCell, String> reasons) {
    cells.removeIf(
        cell -> {
          String reason = reasons.apply(cell);
          if (!reason.isEmpty()) {
            leftOut.put(new InputCells(List.of(cell), false), reason);
          }
          return !reason.isEmpty();
        });
  }

  /** A formula stands at its saved value only as long as nothing that it reads changes. */
  private void leaveOutWhatCannotChange(List<BookCell> cells, Calculation untouched) {
    List<BookCell> kept = untouched.keptAsSaved().stream().map(Uncalculable::cell).toList();
    Precedents needed = new Precedents(book, kept, Set.of(), Precedents.Guide.ALL);
    leaveOut(
        cells,
        cell ->
            needed.contains(cell)
                ? SpreadsheetMessages.get("workbookDraft.leftOut.unsupported")
                : "");
  }

  /** Keeps the named inputs first, and then those of the smaller sheets, which hold less data. */
  private List<InputCells> limited(List<InputCells> inputs) {
    Map<Integer, Long> sizes =
        inputs.stream()
            .collect(Collectors.groupingBy(input -> input.first().sheet(), Collectors.counting()));
    inputs.stream()
        .sorted(
            Comparator.<InputCells, Boolean>comparing(
                    input -> labels.definedName(input.first()).isEmpty())
                .thenComparing(input -> sizes.get(input.first().sheet())))
        .skip(MOST_FACTORS)
        .forEach(
            input ->
                leftOut.put(
                    input, SpreadsheetMessages.get("workbookDraft.leftOut.tooMany", MOST_FACTORS)));
    return inputs.stream().filter(input -> !leftOut.containsKey(input)).toList();
  }

  /** The ranges of the inputs that can be varied without making the output fail. */
  private Map<InputCells, Span> possible(
      List<InputCells> inputs, InputRanges ranges, boolean random, int guessCost)
      throws InputException {
    List<Span> wanted = inputs.stream().map(input -> span(input, ranges)).toList();
    List<Span> narrowed = new ArrayList<>(wanted);
    CornerTrials trials = new CornerTrials(book, output, inputs, narrowed);
    trials.narrow();
    if (Thread.currentThread().isInterrupted()) {
      throw fault(
          SpreadsheetMessages.get("workbookDraft.cancelled"),
          SpreadsheetMessages.get("workbookDraft.cancelled.remedy"));
    }
    Map<InputCells, Span> spans = new LinkedHashMap<>();
    List<InputCells> oneSided = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Span span = narrowed.get(i);
      boolean changed = !span.equals(wanted.get(i));
      if (span.low() == span.high()) {
        leftOut.put(
            inputs.get(i),
            changed
                ? SpreadsheetMessages.get("workbookDraft.leftOut.fails")
                : SpreadsheetMessages.get("workbookDraft.leftOut.fixed"));
      } else {
        spans.put(inputs.get(i), span);
        oneSided.addAll(changed ? List.of(inputs.get(i)) : List.of());
      }
    }
    SeedTrials seeds = random ? new SeedTrials(book, output) : null;
    notes.add(
        SpreadsheetMessages.get(
                "workbookDraft.levels", Level.of(options.smaller()), Level.of(options.larger()))
            + " "
            + SpreadsheetMessages.get(
                guessCost == 0
                    ? "workbookDraft.recalculations"
                    : "workbookDraft.recalculationsAndGuess",
                trials.count() + (seeds == null ? 0 : seeds.count()),
                guessCost));
    list(
        SpreadsheetMessages.get("workbookDraft.widened"),
        spans.keySet().stream().filter(input -> spans.get(input).isWide(options)).toList());
    list(
        SpreadsheetMessages.get("workbookDraft.series"),
        spans.keySet().stream().filter(InputCells::scaled).toList());
    list(SpreadsheetMessages.get("workbookDraft.oneSided"), oneSided);
    if (trials.gaveUp()) {
      notes.add(SpreadsheetMessages.get("workbookDraft.stillFails"));
    } else if (!random && trials.sawNoChange()) {
      notes.add(SpreadsheetMessages.get("workbookDraft.constant"));
    } else if (seeds != null && seeds.isWild()) {
      notes.add(SpreadsheetMessages.get("workbookDraft.heavyTails"));
    }
    return spans;
  }

  private List<LeftOut> offered(InputRanges ranges, boolean bySheet) {
    // Each reason keeps its share of the list.
    Map<String, Integer> counts = new HashMap<>();
    int share = MOST_LEFT_OUT / Math.max(1, Set.copyOf(leftOut.values()).size());
    List<InputCells> inputs = new ArrayList<>();
    leftOut.forEach(
        (input, reason) -> {
          if (counts.merge(reason, 1, Integer::sum) <= share || leftOut.size() <= MOST_LEFT_OUT) {
            inputs.add(input);
          }
        });
    if (inputs.size() < leftOut.size()) {
      notes.add(
          SpreadsheetMessages.get("workbookDraft.moreLeftOut", leftOut.size() - inputs.size()));
    }
    Iterator<String> named = names.of(inputs.stream().map(InputCells::area).toList()).iterator();
    List<LeftOut> offered = new ArrayList<>();
    for (InputCells input : inputs) {
      String reason = leftOut.get(input);
      double usual = input.first().number();
      Span span =
          InputKinds.isOrdinal(reason) && usual == Math.rint(usual)
              ? new Span(usual == 0 ? 0 : usual - 1, usual, usual == 1 ? 1 : usual + 1, true)
              : span(input, ranges);
      offered.add(new LeftOut(factor(named.next(), input, span, bySheet), reason));
    }
    return offered;
  }

  private static Span span(InputCells input, InputRanges ranges) {
    return input.scaled() ? ranges.of(input.cells()) : ranges.of(input.first());
  }

  private Factor factor(String name, InputCells input, Span span, boolean groupBySheet) {
    String label = names.label(input.area());
    Factor factor =
        options
            .scaled(Factor.of(name, span.level(span.low()), span.level(span.high())))
            .withSign(Sign.UNKNOWN)
            .withAttribute(Binding.CELL, reference(input))
            .withAttribute("description", label.equals(name) ? "" : label);
    if (span.low() < span.usual() && span.usual() < span.high()) {
      factor = factor.withBase(span.level(span.usual()));
    }
    return groupBySheet ? factor.withGroup(sheet(input)) : factor;
  }

  private String sheet(InputCells input) {
    return book.sheetNames().get(book.origin(input.first()).sheet());
  }

  private String reference(InputCells input) {
    return input.scaled()
        ? Binding.TIMES + book.address(input.area())
        : labels.reference(input.first());
  }

  private void list(String what, List<InputCells> inputs) {
    if (!inputs.isEmpty()) {
      String some =
          inputs.stream().limit(MOST_LISTED).map(this::reference).collect(Collectors.joining(", "));
      notes.add(
          inputs.size() > MOST_LISTED
              ? SpreadsheetMessages.get(
                  "workbookDraft.listAndMore", what, some, inputs.size() - MOST_LISTED)
              : what + ": " + some + ".");
    }
  }

  private InputException nothingToVary(Calculation untouched) {
    if (!untouched.keptAsSaved().isEmpty()) {
      return new InputException(untouched.keptAsSaved().get(0).fault(book));
    }
    return fault(
        SpreadsheetMessages.get(
            leftOut.isEmpty() ? "workbookDraft.noInputs" : "workbookDraft.noInputsButOthers",
            book.address(output),
            String.join("; ", new TreeSet<>(leftOut.values()))),
        SpreadsheetMessages.get("workbookDraft.noInputs.remedy"));
  }

  private InputException fault(String message, String remedy) {
    return new InputException(Fault.inFile(book.file(), 0, message, remedy));
  }
}
