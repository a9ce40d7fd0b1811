// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.Numbers;

/** A response: a column of a file sink, reduced over the agents and then over the ticks. */
record SinkColumn(FileSink sink, String column, String take, boolean sumsAgents) {
  static SinkColumn of(RepastScenario scenario, String response, Settings read)
      throws InputException {
    String key = "model.read." + response;
    String column = read.has(RepastConnector.COLUMN) ? read.text(RepastConnector.COLUMN) : response;
    List<FileSink> sinks =
        scenario.sinks().stream()
            .filter(
                sink ->
                    sink.columns().contains(column)
                        && (!read.has(RepastConnector.SINK)
                            || sink.name().equals(read.text(RepastConnector.SINK))))
            .toList();
    if (sinks.isEmpty()) {
      throw new InputException(
          Fault.atKey(
              key,
              read.has(RepastConnector.SINK)
                  ? RepastMessages.get(
                      "sinkColumn.notRecordedBySink", read.text(RepastConnector.SINK), column)
                  : RepastMessages.get("sinkColumn.notRecorded", column),
              scenario.sinks().isEmpty()
                  ? RepastMessages.get("sinkColumn.notRecorded.addSink")
                  : RepastMessages.get(
                      "sinkColumn.notRecorded.chooseColumn",
                      scenario.sinks().stream()
                          .map(sink -> sink.name() + " " + sink.outputs())
                          .collect(Collectors.joining(" or ")))));
    }
    if (sinks.size() > 1) {
      throw new InputException(
          Fault.atKey(
              key,
              RepastMessages.get("sinkColumn.severalSinks", column),
              RepastMessages.get(
                  "sinkColumn.severalSinks.remedy",
                  key,
                  sinks.stream().map(FileSink::name).toList())));
    }
    FileSink sink = sinks.get(0);
    if (sink.perAgent() && !sink.columns().contains(FileSink.TICK)) {
      throw new InputException(
          Fault.atKey(
              key,
              RepastMessages.get("sinkColumn.noTick", sink.name()),
              RepastMessages.get("sinkColumn.noTick.remedy")));
    }
    if (sink.perAgent() && !read.has(RepastConnector.AGENTS)) {
      throw new InputException(
          Fault.atKey(
              key,
              RepastMessages.get("sinkColumn.agentRows", sink.name()),
              RepastMessages.get("sinkColumn.agentRows.remedy", key)));
    }
    return new SinkColumn(
        sink,
        column,
        read.text(RepastConnector.TAKE),
        read.has(RepastConnector.AGENTS) && read.text(RepastConnector.AGENTS).equals("sum"));
  }

  /** Reads the file of one run: tabs between cells, and quotes around whatever is no number. */
  double read(Path file) throws ModelException, IOException {
    DoubleSummaryStatistics ticks = new DoubleSummaryStatistics();
    DoubleSummaryStatistics agents = new DoubleSummaryStatistics();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      List<String> header = cells(Objects.toString(lines.readLine(), ""));
      String tick = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        List<String> row = cells(line);
        if (row.size() != header.size() || !header.contains(column)) {
          throw new ModelException(RepastMessages.get("sinkColumn.badRow", sink.name(), header));
        }
        String now = sink.perAgent() ? row.get(header.indexOf(FileSink.TICK)) : "";
        if (agents.getCount() > 0 && (!sink.perAgent() || !now.equals(tick))) {
          ticks.accept(value(agents));
          agents = new DoubleSummaryStatistics();
        }
        tick = now;
        String cell = row.get(header.indexOf(column));
        agents.accept(
            Numbers.parse(cell.replaceFirst("^true$", "1").replaceFirst("^false$", "0"))
                .orElse(Double.NaN));
      }
    }
    if (agents.getCount() == 0) {
      throw new ModelException(RepastMessages.get("sinkColumn.empty", sink.name()));
    }
    ticks.accept(value(agents));
    double result =
        switch (take) {
          case "mean" -> ticks.getAverage();
          case "sum" -> ticks.getSum();
          case "min" -> ticks.getMin();
          case "max" -> ticks.getMax();
          default -> value(agents);
        };
    if (!Double.isFinite(result)) {
      throw new ModelException(RepastMessages.get("sinkColumn.notFinite", sink.name(), column));
    }
    return result;
  }

  private double value(DoubleSummaryStatistics agents) {
    return sumsAgents ? agents.getSum() : agents.getAverage();
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\t", -1))
        .map(
            cell ->
                cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                    ? cell.substring(1, cell.length() - 1)
                    : cell)
        .toList();
  }
}
