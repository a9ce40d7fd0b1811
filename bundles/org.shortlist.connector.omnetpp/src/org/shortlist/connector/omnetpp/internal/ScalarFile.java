// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.shortlist.table.Numbers;

/**
 * What a run's scalar file holds.
 *
 * @param entries the ini's entries in their order of priority, with iteration variables filled in
 * @param parameters each parameter's value by its path
 * @param scalars the scalars, and each field of a statistic as {@code NAME:FIELD}
 */
record ScalarFile(
    Map<String, String> entries, Map<String, String> parameters, List<Scalar> scalars) {
  private static final Pattern WORD = Pattern.compile("\"((?:\\\\.|[^\"\\\\])*+)\"|\\S+");

  /** A result of a module; NaN for one that is not finite. */
  record Scalar(String module, String name, double value, boolean isField) {}

  static ScalarFile read(Path file) throws IOException {
    ScalarFile read =
        new ScalarFile(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      List<String> statistic = List.of();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        List<String> words =
            WORD.matcher(line)
                .results()
                .map(
                    word ->
                        word.group(1) == null
                            ? word.group()
                            : word.group(1).replaceAll("\\\\([\"\\\\])", "$1"))
                .toList();
        // A record's kind, and how many words it has.
        switch (words.isEmpty() ? "" : words.get(0) + words.size()) {
          case "config3" -> read.entries.putIfAbsent(words.get(1), words.get(2));
          case "par4" -> read.parameters.put(words.get(1) + "." + words.get(2), words.get(3));
          case "scalar4" ->
              read.scalars.add(new Scalar(words.get(1), words.get(2), number(words.get(3)), false));
          case "statistic3" -> statistic = words;
          case "field3" -> {
            if (!statistic.isEmpty()) {
              read.scalars.add(
                  new Scalar(
                      statistic.get(1),
                      statistic.get(2) + ":" + words.get(1),
                      number(words.get(2)),
                      true));
            }
          }
          default -> {}
        }
      }
    }
    return read;
  }

  private static double number(String text) {
    return Numbers.parse(text).orElse(Double.NaN);
  }
}
