// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;

/**
 * A run's seed and scenario in a journal record. Factors are given as ranges of rows, counted from
 * 1, so that a record's length follows the number of groups and not of factors.
 */
final class RunCodec {
  private static final int RADIX = 10;

  private RunCodec() {}

  static void write(Run run, JsonObject record) {
    Scenario scenario = run.scenario();
    record.addProperty("seed", run.seed());
    if (scenario.hasOtherLevels()) {
      JsonArray coded = new JsonArray();
      IntStream.range(0, scenario.size()).forEach(row -> coded.add(scenario.coded(row)));
      record.add("coded", coded);
      return;
    }
    record.addProperty("high", ranges(scenario.high()));
    if (!scenario.centre().isEmpty()) {
      record.addProperty("centre", ranges(scenario.centre()));
    }
  }

  /** Reads a run, moving each stored row to its row in today's factor table. */
  static Run read(JsonObject record, int size, IntUnaryOperator rowToday) {
    int seed = record.get("seed").getAsInt();
    if (record.has("coded")) {
      JsonArray stored = record.getAsJsonArray("coded");
      double[] coded = new double[size];
      IntStream.range(0, size)
          .forEach(row -> coded[rowToday.applyAsInt(row)] = stored.get(row).getAsDouble());
      return new Run(Scenario.of(coded), seed);
    }
    BitSet centre =
        record.has("centre") ? rows(record.get("centre").getAsString(), rowToday) : new BitSet();
    return new Run(
        Scenario.of(size, rows(record.get("high").getAsString(), rowToday), centre), seed);
  }

  /** Whether a stored run has a level that depends on a factor's base. */
  static boolean usesBase(JsonObject record) {
    return record.has("coded") || record.has("centre");
  }

  private static String ranges(BitSet rows) {
    StringBuilder ranges = new StringBuilder();
    int from = rows.nextSetBit(0);
    while (from >= 0) {
      int to = rows.nextClearBit(from);
      ranges.append(ranges.isEmpty() ? "" : ",").append(from + 1);
      if (to > from + 1) {
        ranges.append('-').append(to);
      }
      from = rows.nextSetBit(to);
    }
    return ranges.toString();
  }

  /** It makes no strings, since a large study's record has thousands of ranges. */
  private static BitSet rows(String ranges, IntUnaryOperator rowToday) {
    BitSet rows = new BitSet();
    int start = 0;
    int dash = -1;
    for (int at = 0; start < ranges.length(); at++) {
      if (at == ranges.length() || ranges.charAt(at) == ',') {
        int to = Integer.parseInt(ranges, dash < start ? start : dash + 1, at, RADIX);
        int from = dash < start ? to : Integer.parseInt(ranges, start, dash, RADIX);
        for (int row = from - 1; row < to; row++) {
          rows.set(rowToday.applyAsInt(row));
        }
        start = at + 1;
      } else if (ranges.charAt(at) == '-') {
        dash = at;
      }
    }
    return rows;
  }
}
