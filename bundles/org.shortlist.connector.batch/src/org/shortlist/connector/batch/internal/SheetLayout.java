// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.Tables;

/**
 * The columns of a study's sheets: {@code run}, {@code seed}, the factors and the responses.
 *
 * @param factors the factors
 * @param responses the responses' names
 * @param format the ending of the sheet's file
 * @param byHand whether a person fills it in, and no command
 * @param studyFormat the format of the study file
 */
record SheetLayout(
    List<Factor> factors, List<String> responses, String format, boolean byHand, int studyFormat) {
  static final String RUN = "run";
  static final String SEED = "seed";

  private static final String FAILED = "failed";

  /** Format 1 refuses NaN, as it does all else that is no number. */
  private static final int NAN_FAILS_SINCE = 2;

  private static final int EXCEL_COLUMNS = 16_384;
  private static final int MOST_CSV_CELLS = 4_000_000;
  private static final int MOST_WORKBOOK_CELLS = 500_000;

  SheetLayout(ModelSpec spec) {
    this(
        spec.factors(),
        List.copyOf(spec.responses().keySet()),
        spec.settings().text(BatchConnector.FORMAT),
        !spec.settings().has(BatchConnector.COMMAND),
        spec.format());
  }

  /** Whether a response's cell says that its run failed. */
  boolean marksFailure(String cell) {
    return cell.equalsIgnoreCase(FAILED)
        || studyFormat >= NAN_FAILS_SINCE && cell.equalsIgnoreCase("NaN");
  }

  List<String> header() {
    List<String> header = new ArrayList<>(List.of(RUN, SEED));
    factors.forEach(factor -> header.add(factor.name()));
    header.addAll(responses);
    return header;
  }

  /** A run's row, with any of its responses that are known already. */
  List<String> row(Request request, Map<String, Double> known) {
    List<String> row =
        new ArrayList<>(
            List.of(Integer.toString(request.number()), Integer.toString(request.seed())));
    factors.forEach(factor -> row.add(request.level(factor.name()).text()));
    responses.forEach(name -> row.add(known.containsKey(name) ? known.get(name).toString() : ""));
    return row;
  }

  /** How many runs fit in a sheet that can still be read back. */
  int mostRows() {
    return Math.max(
        1, (format.equals("csv") ? MOST_CSV_CELLS : MOST_WORKBOOK_CELLS) / header().size());
  }

  /** Finds columns that could not be told apart. */
  List<Fault> check() {
    List<Fault> faults = new ArrayList<>();
    // For each column, the key of the message that says what it holds.
    Map<String, String> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    taken.put(RUN, "sheetLayout.clash.run");
    taken.put(SEED, "sheetLayout.clash.seed");
    for (String name : responses) {
      if (taken.containsKey(name)) {
        faults.add(
            Fault.atKey(
                "response." + name + ".name",
                BatchMessages.get(taken.get(name), name),
                BatchMessages.get("sheetLayout.clash.renameResponse")));
      }
      taken.put(name, "sheetLayout.clash.response");
    }
    for (Factor factor : factors) {
      if (taken.containsKey(factor.name())) {
        faults.add(
            Fault.atFactor(
                factor.name(),
                BatchMessages.get(taken.get(factor.name()), factor.name()),
                BatchMessages.get("sheetLayout.clash.renameFactor")));
      }
    }
    if (!format.equals("csv") && header().size() > EXCEL_COLUMNS) {
      faults.add(
          Fault.atKey(
              "model." + BatchConnector.FORMAT,
              BatchMessages.get("sheetLayout.tooWide", EXCEL_COLUMNS),
              BatchMessages.get("sheetLayout.tooWide.remedy")));
    }
    if (byHand && format.equals("csv")) {
      Stream.concat(
              header().stream(),
              factors.stream().flatMap(f -> Stream.of(f.low().text(), f.high().text())))
          .filter(Tables::looksLikeFormula)
          .findFirst()
          .map(
              cell ->
                  Fault.atKey(
                      "model." + BatchConnector.FORMAT,
                      BatchMessages.get("sheetLayout.formula", cell),
                      BatchMessages.get("sheetLayout.formula.remedy")))
          .ifPresent(fault -> faults.add(fault.asWarning()));
    }
    return faults;
  }
}
