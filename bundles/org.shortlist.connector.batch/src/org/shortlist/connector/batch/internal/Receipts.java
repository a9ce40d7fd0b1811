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
        Numbers.parse(row.cell(2)).ifPresent(value -> add(run, Map.of(row.cell(1), value)));
      }
    } catch (InputException noneOrDamaged) {
      taken.clear();
    }
  }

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
                Math.abs(taken.get(run).getOrDefault(now.getKey(), now.getValue()) - now.getValue())
                    > ROUNDING * Math.abs(now.getValue()));
  }

  void save() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    taken.forEach(
        (run, values) ->
            values.forEach(
                (name, value) -> rows.add(List.of(run.toString(), name, value.toString()))));
    Files.createDirectories(file.resolveSibling(""));
    Tables.writeForPeople(file, HEADER, rows);
  }
}
