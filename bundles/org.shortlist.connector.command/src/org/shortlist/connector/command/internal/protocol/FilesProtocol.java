// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Settings;

/** A model that reads filled templates, and whose responses are picked out of what it writes. */
final class FilesProtocol implements Protocol {
  private static final String STDOUT = "stdout";
  private static final String STDERR = "stderr";

  private final Map<String, Settings> responses = new LinkedHashMap<>();
  private final List<String> observed = new ArrayList<>();
  private final PestOutputs pest;
  private final Map<String, NumberRegex> patterns = new LinkedHashMap<>();

  FilesProtocol(ModelSpec spec, List<Fault> faults) {
    pest = new PestOutputs(spec, faults);
    spec.responses()
        .forEach(
            (response, read) -> {
              if (read.values().isEmpty() && !pest.isEmpty()) {
                pest.check(response, faults);
                observed.add(response);
              } else {
                check(response, read, faults);
                responses.put(response, read);
              }
            });
  }

  private void check(String response, Settings read, List<Fault> faults) {
    String key = "read." + response;
    if (Stream.of(CommandKeys.REGEX, CommandKeys.COLUMN, CommandKeys.POINTER, CommandKeys.XPATH)
            .filter(read::has)
            .count()
        != 1) {
      faults.add(
          CommandKeys.fault(
              key,
              CommandMessages.get("filesProtocol.oneWayToRead", response),
              CommandMessages.get("filesProtocol.oneWayToRead.remedy", key)));
    }
    if (read.has(CommandKeys.ROW) && !read.has(CommandKeys.COLUMN)) {
      faults.add(
          CommandKeys.fault(
              key + "." + CommandKeys.ROW,
              CommandMessages.get("filesProtocol.rowWithoutColumn"),
              CommandMessages.get("filesProtocol.rowWithoutColumn.remedy")));
    }
    RunFolder.check(key + "." + CommandKeys.FROM, from(read), faults);
    if (read.has(CommandKeys.POINTER) && !read.text(CommandKeys.POINTER).matches("(?s)(/.*)?")) {
      faults.add(
          CommandKeys.fault(
              key + "." + CommandKeys.POINTER,
              CommandMessages.get("filesProtocol.badPointer", read.text(CommandKeys.POINTER)),
              CommandMessages.get("filesProtocol.badPointer.remedy")));
    }
    if (read.has(CommandKeys.XPATH)) {
      String path = read.text(CommandKeys.XPATH);
      XpathPicker.problem(path)
          .map(
              problem ->
                  CommandKeys.fault(
                      key + "." + CommandKeys.XPATH,
                      problem,
                      CommandMessages.get("filesProtocol.badXpath.remedy")))
          .ifPresent(faults::add);
    }
    if (read.has(CommandKeys.REGEX)) {
      compile(response, read.text(CommandKeys.REGEX), faults);
    }
  }

  private void compile(String response, String regex, List<Fault> faults) {
    String problem = CommandMessages.get("filesProtocol.noGroup", response);
    try {
      Pattern pattern = Pattern.compile(regex, Pattern.MULTILINE);
      if (pattern.matcher("").groupCount() > 0) {
        patterns.put(response, new NumberRegex(pattern));
        return;
      }
    } catch (PatternSyntaxException e) {
      problem =
          CommandMessages.get(
              "filesProtocol.badRegex", response, e.getIndex() + 1, e.getDescription());
    }
    faults.add(
        CommandKeys.fault(
            "read." + response + "." + CommandKeys.REGEX,
            problem,
            CommandMessages.get("filesProtocol.badRegex.remedy")));
  }

  private static String from(Settings read) {
    return read.has(CommandKeys.FROM) ? read.text(CommandKeys.FROM) : STDOUT;
  }

  @Override
  public Invocation write(Request request, Invocation invocation) throws IOException {
    // As PEST does, so that an old output that was copied with the model never passes for new.
    for (String output : pest.outputFiles()) {
      RunFolder.removeOldOutput(request.folder(), output);
    }
    return invocation;
  }

  @Override
  public AnswerReader expect(Request request, ModelContext context) {
    Sink stdout = Sink.NONE;
    Sink stderr = Sink.NONE;
    List<Pending> pending = new ArrayList<>();
    for (Map.Entry<String, Settings> entry : responses.entrySet()) {
      Settings read = entry.getValue();
      String from =
          from(read)
              .replace("{run}", Integer.toString(request.number()))
              .replace("{seed}", Integer.toString(request.seed()));
      Reduction values = new Reduction(entry.getKey(), read, context::warn);
      Picker picker = picker(entry.getKey(), read, from, values);
      stdout = from.equals(STDOUT) ? stdout.and(picker) : stdout;
      stderr = from.equals(STDERR) ? stderr.and(picker) : stderr;
      pending.add(new Pending(from, picker, values));
    }
    return new AnswerReader(stdout, stderr, () -> outputs(request, pending));
  }

  private Picker picker(String response, Settings read, String from, Reduction values) {
    if (read.has(CommandKeys.REGEX)) {
      return new RegexPicker(patterns.get(response), from, values);
    }
    if (read.has(CommandKeys.XPATH)) {
      return new XpathPicker(read.text(CommandKeys.XPATH), from, values);
    }
    Optional<String> row = Optional.of(CommandKeys.ROW).filter(read::has).map(read::text);
    return read.has(CommandKeys.COLUMN)
        ? new ColumnPicker(read.text(CommandKeys.COLUMN), row, from, values)
        : new PointerPicker(read.text(CommandKeys.POINTER), from, values);
  }

  private Map<String, Double> outputs(Request request, List<Pending> pending)
      throws ModelException {
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (Pending each : pending) {
      if (each.from().equals(STDOUT) || each.from().equals(STDERR)) {
        each.picker().pickFromStream();
      } else {
        each.picker().pickFrom(ModelOutputs.file(request.folder(), each.from()));
      }
      outputs.put(each.values().response(), each.values().result());
    }
    Map<String, Double> observations = pest.read(request.folder());
    for (String response : observed) {
      outputs.put(response, observations.get(PestInstructions.fold(response)));
    }
    observed.forEach(response -> observations.remove(PestInstructions.fold(response)));
    observations.entrySet().stream()
        .limit(ModelOutputs.MOST_STORED)
        .forEach(other -> outputs.putIfAbsent(other.getKey(), other.getValue()));
    return outputs;
  }

  private record Pending(String from, Picker picker, Reduction values) {}
}
