// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shortlist.engine.InputException;
import org.shortlist.table.Numbers;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/**
 * The results that have been taken from sheets. They tell a row that is merely still there from one
 * that was corrected afterwards or never used. Only warnings rest on them: the journal has the
 * runs.
 */
final class Receipts {
  private static final List<String> HEADER = List.of("run", "response", "value");

  /** Saving a sheet again may round its results to the six digits that Excel shows. */
  private static final double ROUNDING = 1e-5;

  private final Path file;
  private final Map<Integer, Map<String, Double>> taken = new TreeMap<>();

  Receipts(Path file) {
    this.file = file;
    try {
      for (Table.Row row : Tables.read(file, HEADER.toArray(String[]::new)).rows()) {
        int run = (int) Numbers.parse(row.cell(0)).orElse(0);
        double value = Numbers.parse(row.cell(2)).orElse(Double.NaN);
        if (run > 0) {
          add(run, row.cell(1).isEmpty() ? Map.of() : Map.of(row.cell(1), value));
        }
      }
    } catch (InputException noneOrDamaged) {
      taken.clear();
    }
  }

  /** Notes a run. One that failed has NaN where its sheet said so, or else no values. */
  void add(int run, Map<String, Double> values) {
    taken.computeIfAbsent(run, key -> new HashMap<>()).putAll(values);
  }

  boolean has(int run) {
    return taken.containsKey(run);
  }

  /** Whether a run that was taken now shows another value. */
  boolean contradicts(int run, Map<String, Double> values) {
    return values.entrySet().stream()
        .anyMatch(
            now ->
                differ(taken.get(run).getOrDefault(now.getKey(), now.getValue()), now.getValue()));
  }

  private static boolean differ(double then, double now) {
    return Double.isNaN(then) != Double.isNaN(now)
        || Math.abs(then - now) > ROUNDING * Math.abs(now);
  }

  void save() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    taken.forEach(
        (run, values) -> {
          if (values.isEmpty()) {
            rows.add(List.of(run.toString(), "", ""));
          }
          values.forEach(
              (name, value) -> rows.add(List.of(run.toString(), name, value.toString())));
        });
    Files.createDirectories(file.resolveSibling(""));
    Tables.writeForPeople(file, HEADER, rows);
  }
}
