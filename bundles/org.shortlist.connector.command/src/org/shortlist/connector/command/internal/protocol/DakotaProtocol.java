// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** An analysis driver written for Dakota, which is called as {@code driver PARAMETERS RESULTS}. */
final class DakotaProtocol implements Protocol {
  /** A word in the results that is meant as a value, sound or not, and so is no label. */
  private static final Pattern VALUE =
      Pattern.compile("(?i)[-+.\\d*].*|nan(\\(.*\\))?|inf(inity)?|na|none|null");

  private static final Pattern FILE_NAME =
      Pattern.compile("(?<!\\$)\\{(?:(PARAMETERS)|RESULTS)\\}");

  private final ModelSpec spec;
  private final List<String> responses;
  private final String parametersFile;
  private final String resultsFile;

  DakotaProtocol(ModelSpec spec, List<Fault> faults) {
    this.spec = spec;
    this.responses = List.copyOf(spec.responses().keySet());
    this.parametersFile = setting(CommandKeys.PARAMETERS_FILE, "params.in");
    this.resultsFile = setting(CommandKeys.RESULTS_FILE, "results.out");
    RunFolder.check(CommandKeys.PARAMETERS_FILE, parametersFile, faults);
    RunFolder.check(CommandKeys.RESULTS_FILE, resultsFile, faults);
    if (parametersFile.equals(resultsFile)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.RESULTS_FILE,
              CommandMessages.get("dakotaProtocol.sameFile"),
              CommandMessages.get("dakotaProtocol.sameFile.remedy")));
    }

    for (Factor factor : spec.factors()) {
      String name = factor.name();
      if (hasSpace(name)) {
        faults.add(
            Fault.atFactor(
                name,
                CommandMessages.get("dakotaProtocol.spaceInName", name),
                CommandMessages.get("dakotaProtocol.useUnderscores")));
      } else if (spec.random() && name.equals(DakotaParameters.SEED)) {
        faults.add(
            Fault.atFactor(
                name,
                CommandMessages.get("dakotaProtocol.seedName"),
                CommandMessages.get("dakotaProtocol.seedName.remedy")));
      }
      if ((factor.low().text() + factor.high().text()).matches("(?s).*[\"\\r\\n].*")) {
        faults.add(
            Fault.atFactor(
                name,
                CommandMessages.get("dakotaProtocol.badLevel", name),
                CommandMessages.get("dakotaProtocol.badLevel.remedy")));
      }
    }
    for (String name : responses) {
      if (hasSpace(name)) {
        faults.add(
            Fault.atKey(
                "response." + name + ".name",
                CommandMessages.get("dakotaProtocol.spaceInName", name),
                CommandMessages.get("dakotaProtocol.useUnderscores")));
      }
    }
  }

  private static boolean hasSpace(String name) {
    return name.chars().anyMatch(Character::isWhitespace);
  }

  private String setting(String key, String otherwise) {
    return spec.settings().has(key) ? spec.settings().text(key) : otherwise;
  }

  @Override
  public Invocation write(Request request, Invocation invocation) throws IOException {
    boolean aprepro = setting(CommandKeys.PARAMETERS_FORMAT, "").equals("aprepro");
    Files.writeString(
        RunFolder.prepareFile(request.folder(), parametersFile),
        DakotaParameters.text(spec, request, aprepro));
    RunFolder.prepareFile(request.folder(), resultsFile);
    RunFolder.removeOldOutput(request.folder(), resultsFile);
    return invocation
        .withArguments(withFiles(invocation.arguments()))
        .withVariable("DAKOTA_PARAMETERS_FILE", parametersFile)
        .withVariable("DAKOTA_RESULTS_FILE", resultsFile)
        .searchingFirst(request.folder(), spec.studyFolder());
  }

  /** The two files' names go where the command has places for them, and else at its end. */
  private List<String> withFiles(List<String> command) {
    List<String> arguments = new ArrayList<>();
    for (String argument : command) {
      arguments.add(
          FILE_NAME
              .matcher(argument)
              .replaceAll(
                  name ->
                      Matcher.quoteReplacement(
                          name.group(1) != null ? parametersFile : resultsFile)));
    }
    if (arguments.equals(command)) {
      arguments.addAll(List.of(parametersFile, resultsFile));
    }
    return arguments;
  }

  @Override
  public AnswerReader expect(Request request, ModelContext context) {
    return new AnswerReader(
        Sink.NONE,
        Sink.NONE,
        () -> outputs(ModelOutputs.text(ModelOutputs.file(request.folder(), resultsFile)).strip()));
  }

  private Map<String, Double> outputs(String results) throws ModelException {
    if (results.toLowerCase(Locale.ROOT).startsWith("fail")) {
      throw new ModelException(
          CommandMessages.get("dakotaProtocol.failure", resultsFile, RunLog.excerpt(results)));
    }
    List<String> values = new ArrayList<>();
    Map<String, Integer> labels = new LinkedHashMap<>();
    // Gradients and Hessians follow the values in brackets. None were asked for.
    for (String word : results.split("(^|\\s)\\[", 2)[0].strip().split("\\s+")) {
      boolean mayBeLabel = !values.isEmpty() && !labels.containsValue(values.size() - 1);
      if (mayBeLabel && (responses.contains(responseOf(word)) || !VALUE.matcher(word).matches())) {
        String response = responseOf(word);
        if (labels.containsKey(response) && responses.contains(response)) {
          throw new ModelException(
              CommandMessages.get("dakotaProtocol.twoValues", resultsFile, response));
        }
        labels.put(response, values.size() - 1);
      } else if (!word.isEmpty()) {
        values.add(word);
      }
    }
    boolean byLabel =
        labels.keySet().containsAll(responses) && VALUE.matcher(values.get(0)).matches();
    if (!byLabel && values.size() != responses.size()) {
      throw new ModelException(
          results.isEmpty()
              ? CommandMessages.get(
                  "dakotaProtocol.emptyResults", resultsFile, ModelOutputs.list(responses))
              : CommandMessages.get(
                  "dakotaProtocol.badResults",
                  resultsFile,
                  ModelOutputs.list(responses),
                  RunLog.excerpt(results)));
    }
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (int i = 0; i < responses.size(); i++) {
      String response = responses.get(i);
      int place = labels.getOrDefault(response, i);
      if (!byLabel && place != i) {
        throw new ModelException(
            CommandMessages.get("dakotaProtocol.misplaced", resultsFile, response));
      }
      outputs.put(response, ModelOutputs.number(response, values.get(place)));
    }
    return outputs;
  }

  /** The response that a label names, in any case if it fits only one; or else the label. */
  private String responseOf(String label) {
    List<String> alike = responses.stream().filter(label::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : label;
  }
}
