// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.ValueType;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.table.Numbers;

/** Drafts a study from an FMU's description. It runs none of its code. */
final class FmuProposer implements Proposer {
  private static final Pattern REDUCED = Pattern.compile("(last|mean|min|max)\\((.+)\\)");
  private static final Pattern SEED =
      Pattern.compile("(?i:(^|[^a-z])(random|rng)?seed)$|[a-z]Seed$");

  /** How JModelica, SimulationX and Amesim name the parameters of their solvers. */
  private static final Pattern SOLVER_SETTING =
      Pattern.compile("^(_|settings\\.|(tolerance|maxTimeStep|fixedh|fixedorder|runType)$)");

  private static final double GUESSED_DURATION = 1;

  private final DraftOptions options;

  FmuProposer() {
    this(DraftOptions.USUAL);
  }

  private FmuProposer(DraftOptions options) {
    this.options = options;
  }

  @Override
  public Optional<Proposer> with(DraftOptions other) {
    return Optional.of(new FmuProposer(other));
  }

  @Override
  public List<String> extensions() {
    return List.of("fmu");
  }

  /** The outputs, then the outputs' means and extremes, then whatever else changes over time. */
  @Override
  public List<String> outputs(Path model) throws InputException {
    List<FmuVariable> numbers =
        FmuDescriptionReader.read(model).variables().values().stream()
            .filter(one -> one.type() != ValueType.STRING)
            .toList();
    List<String> declared =
        numbers.stream()
            .filter(one -> one.causality().equals("output"))
            .map(FmuVariable::name)
            .toList();
    List<String> outputs = new ArrayList<>(declared);
    for (String name : declared) {
      Stream.of("mean", "min", "max").forEach(take -> outputs.add(take + "(" + name + ")"));
    }
    numbers.stream()
        .filter(one -> Set.of("local", "").contains(one.causality()))
        .sorted(Comparator.comparing(one -> !one.continuous()))
        .forEach(one -> outputs.add(one.name()));
    return outputs;
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    FmuDescription description = FmuDescriptionReader.read(model);
    Matcher reduced = REDUCED.matcher(output);
    boolean plain = description.variables().containsKey(output) || !reduced.matches();
    String variable = plain ? output : reduced.group(2);
    if (!description.variables().containsKey(variable)) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              FmiMessages.get("fmuProposer.noVariable", variable),
              FmiMessages.get("fmuProposer.noVariable.remedy")));
    }
    List<String> notes = new ArrayList<>();
    try (FmuArchive archive = new FmuArchive(model)) {
      archive.library(description);
    } catch (InputException e) {
      e.faults().forEach(fault -> notes.add(fault.message() + " " + fault.remedy()));
    }
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put(FmiConnector.FMU, DraftFactors.pathFrom(studyFolder, model));
    addTimes(description, settings, notes);
    List<FmuVariable> settable = settable(description);
    List<FmuVariable> seeds =
        settable.stream()
            .filter(one -> one.type().isInteger() && SEED.matcher(one.name()).find())
            .toList();
    if (!seeds.isEmpty()) {
      settings.put(FmiConnector.SEED_PARAMETER, seeds.get(0).name());
      notes.add(FmiMessages.get("fmuProposer.random", seeds.get(0).name()));
    }
    DraftFactors factors = new DraftFactors(options);
    // Some FMUs have no parameters, and are steered by their inputs and initial values alone.
    boolean hasParameters =
        settable.stream()
            .anyMatch(
                one ->
                    one.role().orElseThrow() == FmuJob.Role.PARAMETER
                        && !seeds.contains(one)
                        && !SOLVER_SETTING.matcher(one.name()).find());
    settable.stream()
        .filter(one -> !seeds.contains(one))
        .forEach(one -> add(one, hasParameters, factors));
    if (plain) {
      notes.add(FmiMessages.get("fmuProposer.finalValue", variable));
    }
    Map<String, Object> read =
        Map.of(
            FmiConnector.VARIABLE,
            variable,
            FmiConnector.TAKE,
            plain ? FmuJob.Take.LAST.word() : reduced.group(1));
    return factors.proposal(
        settings,
        plain ? variable : reduced.group(1) + "_" + variable,
        read,
        !seeds.isEmpty(),
        notes);
  }

  private static void addTimes(
      FmuDescription description, Map<String, Object> settings, List<String> notes) {
    Map<String, Double> experiment = description.experiment();
    double start = experiment.getOrDefault("startTime", 0.0);
    double stop = experiment.getOrDefault("stopTime", start);
    if (stop <= start) {
      stop = start + GUESSED_DURATION;
      notes.add(FmiMessages.get("fmuProposer.guessedStopTime", stop));
    }
    settings.put(FmiConnector.STOP_TIME, stop);
    if (experiment.getOrDefault("stepSize", 0.0) > 0) {
      settings.put(FmiConnector.STEP, experiment.getOrDefault("stepSize", 0.0));
    }
  }

  /** One name for each number or switch that can be set, a parameter's before any other. */
  private static List<FmuVariable> settable(FmuDescription description) {
    Set<List<Object>> seen = new HashSet<>();
    return description.variables().values().stream()
        .filter(one -> one.role().isPresent() && one.type() != ValueType.STRING)
        .filter(one -> Numbers.parse(one.start().orElse("")).isPresent())
        .sorted(Comparator.comparing(one -> one.role().orElseThrow()))
        .filter(one -> seen.add(one.identity()))
        .toList();
  }

  private static void add(FmuVariable variable, boolean hasParameters, DraftFactors factors) {
    String name = variable.name();
    if (variable.type().isBoolean()) {
      factors.leaveOut(
          described(Factor.of(name, new Level("false"), new Level("true")), variable),
          FmiMessages.get("fmuProposer.leftOut.switch"));
    } else if (!variable.items().isEmpty()) {
      List<String> items = List.copyOf(variable.items().keySet());
      factors.leaveOut(
          described(
              Factor.of(name, new Level(items.get(0)), new Level(items.get(items.size() - 1))),
              variable),
          FmiMessages.get("fmuProposer.leftOut.choice"));
    } else {
      Level start = new Level(variable.start().orElseThrow());
      Level usual = variable.type().isReal() ? Level.of(start.number()) : start;
      Factor factor =
          described(factors.around(name, usual, variable.min(), variable.max()), variable);
      FmuJob.Role role = variable.role().orElseThrow();
      if (SOLVER_SETTING.matcher(name).find()) {
        factors.leaveOut(factor, FmiMessages.get("fmuProposer.leftOut.solverSetting"));
      } else if (role == FmuJob.Role.PARAMETER || !hasParameters) {
        factors.add(factor, usual);
      } else {
        factors.leaveOut(
            factor,
            role == FmuJob.Role.INPUT
                ? FmiMessages.get("fmuProposer.leftOut.input")
                : FmiMessages.get("fmuProposer.leftOut.initialValue"));
      }
    }
  }

  private static Factor described(Factor factor, FmuVariable variable) {
    return factor
        .withAttribute("unit", variable.unit())
        .withAttribute("description", variable.description());
  }
}
