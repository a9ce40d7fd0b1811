// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.Table.Row;

/** What the sheets in the output folder say, sorted by what is to be done with it. */
final class SheetResults {
  private final SheetLayout layout;
  private final Receipts receipts;
  private final Map<Integer, Request> awaited;

  /** The numbers found for each awaited run that has a sound row. */
  private final Map<Integer, Map<String, Double>> values = new TreeMap<>();

  /** Where a sheet says that an awaited run failed. */
  private final Map<Integer, String> failures = new TreeMap<>();

  /** Why the row of an awaited run was refused. */
  final Map<Integer, Fault> refused = new TreeMap<>();

  /** Why a whole sheet, or a row of no known run, was refused. */
  final List<Fault> unreadable = new ArrayList<>();

  /** The runs that have entries but are not awaited and were never taken; 0 for no number. */
  final SortedSet<Integer> unused = new TreeSet<>();

  /** The runs whose results have been changed since they were taken. */
  final SortedSet<Integer> corrected = new TreeSet<>();

  private boolean hasNeedlessRows;
  private boolean lacksColumns;

  SheetResults(SheetLayout layout, Receipts receipts, Map<Integer, Request> awaited) {
    this.layout = layout;
    this.receipts = receipts;
    this.awaited = awaited;
  }

  void add(ReturnedSheet sheet, List<Row> rows) {
    lacksColumns |= !sheet.hasEveryResponse();
    boolean instructive = sheet.hasInputs();
    for (Row row : rows) {
      int run = sheet.run(row);
      if (awaited.containsKey(run)) {
        addAwaited(sheet, row, awaited.get(run));
        lacksColumns |= !instructive && !sheet.hasEntries(row);
      } else if (receipts.has(run)) {
        addTaken(sheet, row, run);
      } else if (run == 0 && sheet.hasEntries(row) && hasAwaitedSeed(sheet.seed(row))) {
        unreadable.addAll(
            sheet
                .fault(
                    row.line(),
                    BatchMessages.get("sheetResults.noRunNumber"),
                    BatchMessages.get("sheetResults.noRunNumber.remedy"))
                .faults());
      } else if (sheet.hasEntries(row)) {
        unused.add(run);
      } else {
        hasNeedlessRows |= run > 0;
      }
    }
  }

  /** The outputs of the runs that have every response. */
  Map<Integer, Map<String, Double>> finished() {
    Map<Integer, Map<String, Double>> finished = new TreeMap<>(values);
    finished
        .entrySet()
        .removeIf(
            run ->
                refused.containsKey(run.getKey())
                    || failures.containsKey(run.getKey())
                    || !run.getValue().keySet().containsAll(layout.responses()));
    return finished;
  }

  /** The runs that a sound row marks as failed, with the words for it. */
  Map<Integer, String> failed() {
    Map<Integer, String> failed = new TreeMap<>(failures);
    failed.keySet().removeAll(refused.keySet());
    return failed;
  }

  /** What has been entered for a run so far. */
  Map<String, Double> entered(Request request) {
    return refused.containsKey(request.number())
        ? Map.of()
        : values.getOrDefault(request.number(), Map.of());
  }

  /** Whether any row is of an awaited run. */
  boolean isCurrent() {
    return !values.isEmpty() || !refused.isEmpty();
  }

  /** Whether the rows that are still to be filled in are those of exactly these runs. */
  boolean asksFor(List<Request> requests) {
    Set<Integer> open = new HashSet<>(values.keySet());
    open.removeAll(finished().keySet());
    open.removeAll(failures.keySet());
    return !hasNeedlessRows
        && !lacksColumns
        && refused.isEmpty()
        && open.size() == requests.size()
        && requests.stream().map(Request::number).allMatch(open::contains);
  }

  /** Tells a run that has lost its number from a row of totals or units. */
  private boolean hasAwaitedSeed(int seed) {
    return awaited.values().stream().anyMatch(request -> request.seed() == seed);
  }

  private void addAwaited(ReturnedSheet sheet, Row row, Request request) {
    try {
      sheet.checkInputs(row, request);
      Map<String, Double> found = sheet.responses(row);
      Map<String, Double> all =
          values.computeIfAbsent(request.number(), run -> new LinkedHashMap<>());
      for (Map.Entry<String, Double> value : found.entrySet()) {
        if (!all.getOrDefault(value.getKey(), value.getValue()).equals(value.getValue())) {
          throw sheet.fault(
              row.line(),
              BatchMessages.get(
                  "sheetResults.twoValues",
                  request.number(),
                  value.getKey(),
                  all.get(value.getKey()),
                  value.getValue()),
              BatchMessages.get("sheetResults.twoValues.remedy"));
        }
      }
      found.forEach(
          (name, value) -> {
            if (value.isNaN()) {
              failures.putIfAbsent(request.number(), sheet.failure(row, name));
            }
          });
      all.putAll(found);
      all.putAll(sheet.extras(row));
    } catch (InputException e) {
      refused.putIfAbsent(request.number(), e.faults().get(0));
    }
  }

  private void addTaken(ReturnedSheet sheet, Row row, int run) {
    try {
      if (receipts.contradicts(run, sheet.responses(row))) {
        corrected.add(run);
      }
    } catch (InputException unreadableNow) {
      // Its result is in the journal, so the row no longer has to make sense.
      return;
    }
  }
}
