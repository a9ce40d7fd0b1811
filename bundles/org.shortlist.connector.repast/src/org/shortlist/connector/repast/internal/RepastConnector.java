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
    return "Repast Simphony";
  }

  @Override
  public String description() {
    return "Runs a compiled model of Repast Simphony. Each factor is named after one of its parameters, and responses come from its file sinks.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(SCENARIO, Type.TEXT, "The model's folder that ends in .rs.").required(),
        Setting.of(
                REPAST,
                Type.TEXT,
                "The folder of Repast's Eclipse, or of its jars; by default "
                    + RepastRuntime.VARIABLE
                    + ", or the Eclipse that runs Shortlist.")
            .withoutEffectOnOutputs(),
        Setting.of(MEMORY, Type.TEXT, "The most memory for each worker's Java, such as \"4g\".")
            .withoutEffectOnOutputs(),
        Setting.of(JAVA_OPTIONS, Type.TEXT_LIST, "Further options for the model's Java."),
        Setting.of(
                RESTART,
                Type.FLAG,
                "Start a new process for each run, for a model whose static fields remember earlier runs.")
            .withDefault(false),
        Setting.of(
                TIMEOUT,
                Type.NUMBER,
                "Seconds after which a run is ended and has failed. Without it there is no limit.")
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(
            COLUMN,
            Type.TEXT,
            "The column of a file sink; by default the one named as the response."),
        Setting.of(SINK, Type.TEXT, "The sink's name, if several have that column."),
        Setting.of(TAKE, Type.TEXT, "Which value over the recorded ticks.")
            .withChoices("last", "mean", "sum", "min", "max")
            .withDefault("last"),
        Setting.of(
                AGENTS,
                Type.TEXT,
                "For a sink with a row for each agent, how the rows of a tick become one value.")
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
              "Repast Simphony was not found.",
              "Set repast under [model] to the folder of its Eclipse, which holds plugins."));
    }
    if (spec.settings().has(TIMEOUT) && !(spec.settings().number(TIMEOUT) > 0)) {
      faults.add(
          Fault.atKey("model." + TIMEOUT, "timeout must be above 0.", "Raise it, or remove it."));
    }
    if (spec.settings().has(MEMORY) && !spec.settings().text(MEMORY).matches("[1-9]\\d*[mMgG]")) {
      faults.add(
          Fault.atKey(
              "model." + MEMORY,
              "memory must be a whole number of megabytes or gigabytes.",
              "Write it as in \"800m\" or \"4g\"."));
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
              "The model is not compiled: these paths hold no class.",
              "Build its project in Eclipse."));
    }
    if (!spec.settings().has(TIMEOUT) && code.stream().noneMatch(RepastConnector::mayEndRuns)) {
      return Optional.of(
          Fault.atKey(
                  "model." + SCENARIO,
                  "The model never calls endAt or endRun, so a run may never end.",
                  "Call RunEnvironment.getInstance().endAt(TICK) where it builds its context.")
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
          Fault.atFactor(name, name + " gets each run's seed.", "Remove this factor."));
    }
    if (parameter == null || name.contains(",")) {
      return Optional.of(
          Fault.atFactor(
              name,
              "The model has no parameter named " + name + " that a batch run can set.",
              "Use the name, not the displayName, from " + RepastScenario.PARAMETERS + "."));
    }
    return Stream.concat(Stream.of(factor.low(), factor.high()), factor.base().stream())
        .flatMap(level -> parameter.refusal(level).stream())
        .findFirst()
        .map(message -> Fault.atFactor(name, message, "Change the level."));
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
          Fault.atKey("model." + SCENARIO, e.getInput() + " cannot be a path.", "Mend it."));
    }
  }
}
