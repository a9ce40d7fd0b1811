// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.Proposer;

/** Drafts a study from a scenario's folder, or from its parameters.xml or scenario.xml. */
final class RepastProposer implements Proposer {
  /** A run's length moves most outputs, but is seldom a question about the system. */
  private static final Pattern RUN_LENGTH =
      Pattern.compile(
          "(?i)(end|stop)_?(at|tick|time)|(run|sim(ulation)?)_?(length|time)|(max|num)_?(ticks|steps)");

  private final DraftOptions options;

  RepastProposer() {
    this(DraftOptions.USUAL);
  }

  private RepastProposer(DraftOptions options) {
    this.options = options;
  }

  @Override
  public Optional<Proposer> with(DraftOptions other) {
    return Optional.of(new RepastProposer(other));
  }

  @Override
  public List<String> extensions() {
    return List.of("xml", "rs");
  }

  @Override
  public boolean claims(Path model) {
    boolean part =
        Files.isDirectory(model)
            || Set.of(RepastScenario.PARAMETERS, RepastScenario.SCENARIO)
                .contains(String.valueOf(model.getFileName()));
    return part
        && Stream.of(RepastScenario.SCENARIO, RepastScenario.USER_PATH)
            .map(folder(model)::resolve)
            .allMatch(Files::isRegularFile);
  }

  @Override
  public List<String> outputs(Path model) throws InputException {
    return List.copyOf(readings(model).keySet());
  }

  /** Each output's keys. A column that several sinks have is named with its sink. */
  private static Map<String, Map<String, Object>> readings(Path model) throws InputException {
    List<FileSink> sinks =
        RepastScenario.read(folder(model)).sinks().stream()
            .sorted(Comparator.comparing(FileSink::perAgent))
            .toList();
    Map<String, Map<String, Object>> readings = new LinkedHashMap<>();
    for (String take : List.of("last", "mean", "min", "max")) {
      for (FileSink sink : sinks) {
        for (String column : sink.outputs()) {
          Map<String, Object> read =
              new HashMap<>(Map.of(RepastConnector.COLUMN, column, RepastConnector.TAKE, take));
          String name = column;
          if (sinks.stream().filter(other -> other.columns().contains(column)).count() > 1) {
            read.put(RepastConnector.SINK, sink.name());
            name = sink.name() + ": " + column;
          }
          if (sink.perAgent()) {
            read.put(RepastConnector.AGENTS, "mean");
          }
          readings.put(take.equals("last") ? name : take + "(" + name + ")", read);
        }
      }
    }
    if (readings.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              folder(model).resolve(RepastScenario.SCENARIO),
              0,
              RepastMessages.get("repastProposer.noSink"),
              RepastMessages.get("repastProposer.noSink.remedy")));
    }
    return readings;
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    Map<String, Map<String, Object>> readings = readings(model);
    Map<String, Object> read = readings.get(output);
    if (read == null) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              RepastMessages.get("repastProposer.notRecorded", output),
              RepastMessages.get(
                  "repastProposer.notRecorded.remedy", String.join(", ", readings.keySet()))));
    }
    DraftFactors factors = new DraftFactors(options);
    for (RepastParameter parameter : RepastScenario.read(folder(model)).parameters().values()) {
      if (!parameter.name().equals(RepastParameter.SEED)) {
        add(parameter, factors);
      }
    }
    String name = output.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    return factors.proposal(
        Map.of(RepastConnector.SCENARIO, DraftFactors.pathFrom(studyFolder, folder(model))),
        name.isEmpty() ? output : name,
        read,
        true,
        List.of(
            RepastMessages.get(
                "repastProposer.response",
                read.get(RepastConnector.TAKE),
                read.get(RepastConnector.COLUMN))));
  }

  private static void add(RepastParameter parameter, DraftFactors factors) {
    String name = parameter.name();
    List<String> choices = parameter.isBoolean() ? List.of("false", "true") : parameter.choices();
    Level given = new Level(parameter.usual().orElse("").strip());
    if (choices.size() > 1) {
      factors.leaveOut(
          Factor.of(name, new Level(choices.get(0)), new Level(choices.get(choices.size() - 1)))
              .withAttribute("description", parameter.label()),
          parameter.isBoolean()
              ? RepastMessages.get("repastProposer.leftOut.switch")
              : RepastMessages.get("repastProposer.leftOut.choice"));
    } else if ((parameter.isReal() || parameter.isInteger()) && Double.isFinite(given.number())) {
      Level usual = parameter.isReal() ? Level.of(given.number()) : given;
      // Repast declares no limits, and a number up to 1 is often a probability.
      Factor factor =
          factors
              .around(
                  name,
                  usual,
                  Double.NEGATIVE_INFINITY,
                  parameter.isReal() && given.number() <= 1 ? 1 : Double.POSITIVE_INFINITY)
              .withAttribute("description", parameter.label());
      if (parameter.readOnly()) {
        factors.leaveOut(factor, RepastMessages.get("repastProposer.leftOut.readOnly"));
      } else if (RUN_LENGTH.matcher(name).matches()) {
        factors.leaveOut(factor, RepastMessages.get("repastProposer.leftOut.runLength"));
      } else {
        factors.add(factor, usual);
      }
    }
  }

  private static Path folder(Path model) {
    Path path = model.toAbsolutePath().normalize();
    return Files.isDirectory(path) ? path : path.resolveSibling("");
  }
}
