// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Setting.Type;
import org.shortlist.engine.connector.Settings;

/** The connector {@code repast}. */
public final class RepastConnector implements Connector {
  static final String SCENARIO = "scenario";
  static final String REPAST = "repast";
  static final String JAVA_OPTIONS = "java_options";
  static final String MEMORY = "memory";
  static final String RESTART = "restart";
  static final String TIMEOUT = "timeout";
  static final String COLUMN = "column";
  static final String SINK = "sink";
  static final String TAKE = "take";
  static final String AGENTS = "agents";

  @Override
  public String id() {
    return "repast";
  }

  @Override
  public String label() {
    return RepastMessages.get("repastConnector.label");
  }

  @Override
  public String description() {
    return RepastMessages.get("repastConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(SCENARIO, Type.TEXT, RepastMessages.get("repastConnector.help.scenario"))
            .required(),
        Setting.of(
                REPAST,
                Type.TEXT,
                RepastMessages.get("repastConnector.help.repast", RepastRuntime.VARIABLE))
            .withoutEffectOnOutputs(),
        Setting.of(MEMORY, Type.TEXT, RepastMessages.get("repastConnector.help.memory"))
            .withoutEffectOnOutputs(),
        Setting.of(
            JAVA_OPTIONS, Type.TEXT_LIST, RepastMessages.get("repastConnector.help.javaOptions")),
        Setting.of(RESTART, Type.FLAG, RepastMessages.get("repastConnector.help.restart"))
            .withDefault(false),
        Setting.of(TIMEOUT, Type.NUMBER, RepastMessages.get("repastConnector.help.timeout"))
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(COLUMN, Type.TEXT, RepastMessages.get("repastConnector.help.column")),
        Setting.of(SINK, Type.TEXT, RepastMessages.get("repastConnector.help.sink")),
        Setting.of(TAKE, Type.TEXT, RepastMessages.get("repastConnector.help.take"))
            .withChoices("last", "mean", "sum", "min", "max")
            .withDefault("last"),
        Setting.of(AGENTS, Type.TEXT, RepastMessages.get("repastConnector.help.agents"))
            .withChoices("mean", "sum"));
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    RepastScenario scenario;
    try {
      scenario = scenario(spec);
    } catch (InputException e) {
      return e.faults();
    }
    List<Fault> faults = new ArrayList<>();
    if (RepastRuntime.classPath(spec).isEmpty()) {
      faults.add(
          Fault.atKey(
              "model." + REPAST,
              RepastMessages.get("repastConnector.notFound"),
              RepastMessages.get("repastConnector.notFound.remedy")));
    }
    if (spec.settings().has(TIMEOUT) && !(spec.settings().number(TIMEOUT) > 0)) {
      faults.add(
          Fault.atKey(
              "model." + TIMEOUT,
              RepastMessages.get("repastConnector.badTimeout"),
              RepastMessages.get("repastConnector.badTimeout.remedy")));
    }
    if (spec.settings().has(MEMORY) && !spec.settings().text(MEMORY).matches("[1-9]\\d*[mMgG]")) {
      faults.add(
          Fault.atKey(
              "model." + MEMORY,
              RepastMessages.get("repastConnector.badMemory"),
              RepastMessages.get("repastConnector.badMemory.remedy")));
    }
    checkCode(scenario, spec).ifPresent(faults::add);
    spec.factors().forEach(factor -> checkFactor(scenario, factor).ifPresent(faults::add));
    for (Map.Entry<String, Settings> response : spec.responses().entrySet()) {
      try {
        SinkColumn.of(scenario, response.getKey(), response.getValue());
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    return faults;
  }

  private static Optional<Fault> checkCode(RepastScenario scenario, ModelSpec spec) {
    List<Path> code = scenario.code();
    if (code.isEmpty()) {
      return Optional.of(
          Fault.inFile(
              scenario.folder().resolve(RepastScenario.USER_PATH),
              0,
              RepastMessages.get("repastConnector.notCompiled"),
              RepastMessages.get("repastConnector.notCompiled.remedy")));
    }
    if (!spec.settings().has(TIMEOUT) && code.stream().noneMatch(RepastConnector::mayEndRuns)) {
      return Optional.of(
          Fault.atKey(
                  "model." + SCENARIO,
                  RepastMessages.get("repastConnector.neverEnds"),
                  RepastMessages.get("repastConnector.neverEnds.remedy"))
              .asWarning());
    }
    return Optional.empty();
  }

  private static boolean mayEndRuns(Path code) {
    try {
      return code.toString().endsWith(".jar")
          || Pattern.compile("end(At|Run)")
              .matcher(Files.readString(code, StandardCharsets.ISO_8859_1))
              .find();
    } catch (IOException e) {
      return true;
    }
  }

  private static Optional<Fault> checkFactor(RepastScenario scenario, Factor factor) {
    String name = factor.name();
    RepastParameter parameter = scenario.parameters().get(name);
    if (name.equals(RepastParameter.SEED)) {
      return Optional.of(
          Fault.atFactor(
              name,
              RepastMessages.get("repastConnector.seedAsFactor", name),
              RepastMessages.get("repastConnector.seedAsFactor.remedy")));
    }
    if (parameter == null || name.contains(",")) {
      return Optional.of(
          Fault.atFactor(
              name,
              RepastMessages.get("repastConnector.noParameter", name),
              RepastMessages.get("repastConnector.noParameter.remedy", RepastScenario.PARAMETERS)));
    }
    return Stream.concat(Stream.of(factor.low(), factor.high()), factor.base().stream())
        .flatMap(level -> parameter.refusal(level).stream())
        .findFirst()
        .map(
            message ->
                Fault.atFactor(name, message, RepastMessages.get("repastConnector.changeLevel")));
  }

  @Override
  public List<Path> files(ModelSpec spec) {
    try {
      return scenario(spec).files();
    } catch (InputException e) {
      return List.of(); // The check reports it.
    }
  }

  @Override
  public RunModel open(ModelSpec spec, ModelContext context)
      throws InputException, ModelException, InterruptedException {
    return new RepastModel(spec, context, scenario(spec));
  }

  @Override
  public Optional<Proposer> proposer() {
    return Optional.of(new RepastProposer());
  }

  private static RepastScenario scenario(ModelSpec spec) throws InputException {
    try {
      return RepastScenario.read(
          spec.studyFolder().resolve(spec.settings().text(SCENARIO)).normalize());
    } catch (InvalidPathException e) {
      throw new InputException(
          Fault.atKey(
              "model." + SCENARIO,
              RepastMessages.get("repastConnector.badPath", e.getInput()),
              RepastMessages.get("repastConnector.badPath.remedy")));
    }
  }
}
