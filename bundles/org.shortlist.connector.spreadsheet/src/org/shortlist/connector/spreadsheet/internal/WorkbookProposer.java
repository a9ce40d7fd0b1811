package org.shortlist.connector.spreadsheet.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.Cell;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Settings;

/** Proposes as factors the numbers that an output depends on, at ±5% and with measured signs. */
final class WorkbookProposer implements Proposer {
  private static final int MOST_FACTORS = 2000;
  private static final int MOST_LISTED = 10;

  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm", "xls");
  }

  @Override
  public List<String> outputs(Path model) throws InputException {
    Book book = BookCache.read(model);
    Labels labels = new Labels(book);
    return LikelyOutputs.of(book, labels).stream().map(labels::reference).toList();
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    Book book = BookCache.read(model);
    Cell target =
        Binding.output(
            book,
            "the response",
            output,
            (message, remedy) -> Fault.inFile(model, 0, message, remedy));
    try {
      return new Draft(book, target).propose(relative(studyFolder, model));
    } catch (Uncalculable e) {
      throw new InputException(e.fault(book));
    }
  }

  private static String relative(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    Path path = from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The proposal for one output. */
  private static final class Draft {
    private final Book book;
    private final Cell output;
    private final Labels labels;
    private final List<String> notes = new ArrayList<>();

    Draft(Book book, Cell output) {
      this.book = book;
      this.output = output;
      labels = new Labels(book);
    }

    Proposal propose(String workbook) throws InputException {
      Calculation untouched = Calculation.of(book, List.of());
      WorkbookModel.number(book, untouched, output);
      // Signs measured in a calculation that is not Excel's would mislead.
      new SavedValues(book, untouched)
          .compare(List.of(output))
          .forEach(fault -> notes.add(fault.message() + " " + fault.remedy()));
      List<Cell> roots = new ArrayList<>(untouched.cellsRead());
      roots.add(output);
      Precedents precedents = new Precedents(book, roots, Set.of(), Precedents.Guide.ALL);

      List<SignProbe.Input> inputs =
          new ArrayList<>(
              new SignProbe(book, candidates(precedents), output).measure(precedents.isRandom()));
      if (Thread.currentThread().isInterrupted()) {
        throw fault("The measuring of signs was cancelled.", "Start again.");
      }
      note(
          inputs,
          input -> input.low() == input.high(),
          "Left out, since the output fails both 5% below and 5% above");
      inputs.removeIf(input -> input.low() == input.high());
      if (inputs.isEmpty()) {
        throw fault(
            book.address(output) + " depends on no cell with a number that can be varied by 5%.",
            "Choose another output, or write the factor table by hand.");
      }
      describe(inputs);

      List<Cell> named = new ArrayList<>(inputs.stream().map(SignProbe.Input::cell).toList());
      named.add(output);
      List<String> names = labels.names(named);
      boolean severalSheets =
          inputs.stream().map(input -> input.cell().sheet()).distinct().count() > 1;
      List<Factor> factors = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        factors.add(factor(names.get(i), inputs.get(i), severalSheets));
      }
      return new Proposal(
          new Settings(Map.of(SpreadsheetConnector.WORKBOOK, workbook)),
          Map.of(
              names.get(inputs.size()),
              new Settings(Map.of(Binding.CELL, labels.reference(output)))),
          precedents.isRandom(),
          factors,
          notes);
    }

    private List<Cell> candidates(Precedents precedents) {
      List<Cell> cells = new ArrayList<>(precedents.cells());
      cells.removeIf(cell -> cell.isFormula() || !(cell.saved() instanceof NumberEval));
      leaveOut(
          cells,
          cell -> ((NumberEval) cell.saved()).getNumberValue() == 0,
          "Left out, since 5% of zero is nothing");
      leaveOut(cells, cell -> cell.look().date(), "Left out as dates");
      if (cells.size() > MOST_FACTORS) {
        Set<Cell> kept =
            cells.stream()
                .sorted(Comparator.comparing(cell -> labels.definedName(cell).isEmpty()))
                .limit(MOST_FACTORS)
                .collect(Collectors.toSet());
        leaveOut(
            cells,
            cell -> !kept.contains(cell),
            "Left out, since only " + MOST_FACTORS + " factors are proposed");
      }
      return cells;
    }

    private void describe(List<SignProbe.Input> inputs) {
      notes.add(
          "The levels are 5% below and above each saved value, and each sign was measured with the"
              + " other factors at their saved values. Replace the levels with ranges that you"
              + " believe, give counts whole numbers, and remove what is no input, such as lookup keys.");
      note(
          inputs,
          input -> input.low() == input.base() || input.high() == input.base(),
          "Varied to one side only, since the output fails on the other");
      note(
          inputs,
          input -> input.sign() == Sign.UNKNOWN,
          "Given the sign ?, since the output turns or noise hides the direction");
      note(
          inputs,
          SignProbe.Input::isFlat,
          "Given the sign + unmeasured, since 5% did not move the output");
    }

    private Factor factor(String name, SignProbe.Input input, boolean groupBySheet) {
      Cell cell = input.cell();
      Factor factor =
          Factor.of(name, input.low(), input.high())
              .withSign(input.sign())
              .withAttribute(Binding.CELL, labels.reference(cell))
              .withAttribute(
                  "description", labels.label(cell).equals(name) ? "" : labels.label(cell));
      if (input.low() != input.base() && input.high() != input.base()) {
        factor = factor.withBase(Level.of(input.base()));
      }
      return groupBySheet ? factor.withGroup(book.sheetNames().get(cell.sheet())) : factor;
    }

    private void leaveOut(List<Cell> cells, Predicate<Cell> test, String reason) {
      list(cells.stream().filter(test).toList(), reason);
      cells.removeIf(test);
    }

    private void note(List<SignProbe.Input> inputs, Predicate<SignProbe.Input> test, String what) {
      list(inputs.stream().filter(test).map(SignProbe.Input::cell).toList(), what);
    }

    private void list(List<Cell> cells, String what) {
      if (!cells.isEmpty()) {
        String some =
            cells.stream()
                .limit(MOST_LISTED)
                .map(labels::reference)
                .collect(Collectors.joining(", "));
        notes.add(
            what
                + ": "
                + some
                + (cells.size() > MOST_LISTED
                    ? " and " + (cells.size() - MOST_LISTED) + " more."
                    : "."));
      }
    }

    private InputException fault(String message, String remedy) {
      return new InputException(Fault.inFile(book.file(), 0, message, remedy));
    }
  }
}
