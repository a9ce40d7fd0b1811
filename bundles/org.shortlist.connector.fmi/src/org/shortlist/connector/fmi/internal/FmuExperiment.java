// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.FmuSetup;
import org.shortlist.connector.fmi.internal.worker.ValueSlot;
import org.shortlist.connector.fmi.internal.worker.ValueType;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.Numbers;

/** A study's factors, responses and times, matched to its FMU. */
final class FmuExperiment {
  static final int USUAL_STEPS = 500;

  private static final int MOST_SUGGESTED = 5;

  final ModelSpec spec;
  final Path file;
  final FmuDescription description;
  private final Settings settings;
  private final String library;

  FmuExperiment(ModelSpec spec) throws InputException {
    this.spec = spec;
    settings = spec.settings();
    file = spec.studyFolder().resolve(settings.text(FmiConnector.FMU));
    description = FmuDescriptionReader.read(file);
    try (FmuArchive archive = new FmuArchive(file)) {
      library = archive.library(description);
    }
  }

  /** The setup for a worker, given the folder into which the FMU is unpacked. */
  FmuSetup setup(Path folder) {
    return new FmuSetup(
        description.version(),
        folder.resolve(library).toString(),
        folder.resolve("resources").toString(),
        description.token(),
        start(),
        stop(),
        step(),
        number(FmiConnector.TOLERANCE, "tolerance", 0),
        settings.number(FmiConnector.STEP_TIMEOUT));
  }

  FmuJob job(Request request) throws ModelException {
    Map<String, Level> levels = new LinkedHashMap<>(request.levels());
    seedParameter().ifPresent(name -> levels.put(name, seed(variable(name), request.seed())));
    Map<ValueSlot, FmuJob.Assignment> assignments = new LinkedHashMap<>();
    for (Map.Entry<String, Level> level : levels.entrySet()) {
      FmuVariable variable = variable(level.getKey());
      Optional<String> refusal = refusal(variable, level.getValue());
      if (refusal.isPresent()) {
        throw new ModelException(refusal.get());
      }
      assignments
          .computeIfAbsent(variable.slot(), slot -> atStart(variable))
          .values()
          .set(variable.index(), variable.value(level.getValue()).orElseThrow());
    }
    List<FmuJob.Probe> probes = new ArrayList<>();
    spec.responses()
        .forEach(
            (response, read) -> {
              FmuVariable variable = variable(variableName(response, read));
              FmuJob.Take take =
                  FmuJob.Take.valueOf(read.text(FmiConnector.TAKE).toUpperCase(Locale.ROOT));
              probes.add(
                  new FmuJob.Probe(
                      response, variable.slot(), variable.index(), variable.continuous(), take));
            });
    return new FmuJob(List.copyOf(assignments.values()), probes);
  }

  /** An array is set whole, so its other elements keep their start values. */
  private static FmuJob.Assignment atStart(FmuVariable variable) {
    boolean array = variable.slot().size() > 1;
    double usual =
        variable.type().isReal()
            ? variable.starts().stream()
                .mapToDouble(Double::parseDouble)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0)
            : 0;
    return new FmuJob.Assignment(
        array ? variable.name().replaceFirst("\\[[\\d,]+]$", "") : variable.name(),
        variable.slot(),
        variable.role().orElseThrow(),
        new ArrayList<>(array ? variable.starts() : List.of("")),
        usual);
  }

  /** The seed, folded into the parameter's limits if they are narrower than a seed's. */
  private static Level seed(FmuVariable variable, int seed) {
    long least = (long) Math.max(1, Math.ceil(variable.min()));
    long greatest = (long) Math.min(Integer.MAX_VALUE, variable.max());
    return Level.of(least + (seed - 1) % Math.max(1, greatest - least + 1));
  }

  List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    checkTimes(faults);
    Map<List<Object>, String> taken = new HashMap<>();
    checkSeed(faults, taken);
    spec.factors().forEach(factor -> checkFactor(factor, taken).ifPresent(faults::add));
    spec.responses()
        .forEach(
            (response, read) -> {
              String name = variableName(response, read);
              String key =
                  read.has(FmiConnector.VARIABLE)
                      ? "model.read." + response + ".variable"
                      : "response." + response + ".name";
              if (!has(name)) {
                faults.add(
                    Fault.atKey(
                        key,
                        FmiMessages.get("fmuExperiment.noVariable", name),
                        suggestion(name, one -> one.causality().equals("output"))));
              } else if (variable(name).type() == ValueType.STRING) {
                faults.add(
                    Fault.atKey(
                        key,
                        FmiMessages.get("fmuExperiment.stringResponse", name),
                        FmiMessages.get("fmuExperiment.stringResponse.remedy")));
              }
            });
    return faults;
  }

  private void checkTimes(List<Fault> faults) {
    for (String key :
        List.of(
            FmiConnector.STEP,
            FmiConnector.TOLERANCE,
            FmiConnector.TIMEOUT,
            FmiConnector.STEP_TIMEOUT)) {
      if (settings.has(key) && !(settings.number(key) > 0)) {
        faults.add(
            Fault.atKey(
                "model." + key,
                FmiMessages.get("fmuExperiment.notPositive", key),
                FmiMessages.get("fmuExperiment.notPositive.remedy")));
      }
    }
    if (!(stop() > start() && Double.isFinite(stop() - start()))) {
      faults.add(
          Fault.atKey(
              "model." + FmiConnector.STOP_TIME,
              Double.isNaN(stop())
                  ? FmiMessages.get("fmuExperiment.noStopTime")
                  : FmiMessages.get("fmuExperiment.endsAtStart"),
              FmiMessages.get("fmuExperiment.setStopTime", start())));
    }
  }

  private void checkSeed(List<Fault> faults, Map<List<Object>, String> taken) {
    String key = "model." + FmiConnector.SEED_PARAMETER;
    String name = seedParameter().orElse("");
    if (name.isEmpty()) {
      if (spec.random()) {
        faults.add(
            Fault.atKey(
                    "model.random",
                    FmiMessages.get("fmuExperiment.noSeed"),
                    FmiMessages.get("fmuExperiment.noSeed.remedy"))
                .asWarning());
      }
    } else if (!has(name)
        || variable(name).role().isEmpty()
        || !(variable(name).type().isInteger() || variable(name).type().isReal())) {
      faults.add(
          Fault.atKey(
              key,
              FmiMessages.get("fmuExperiment.noSeedParameter", name),
              suggestion(name, one -> one.role().isPresent())));
    } else {
      taken.put(variable(name).identity(), FmiConnector.SEED_PARAMETER);
    }
  }

  private Optional<Fault> checkFactor(Factor factor, Map<List<Object>, String> taken) {
    String name = factor.name();
    if (!has(name)) {
      return Optional.of(
          Fault.atFactor(
              name,
              FmiMessages.get("fmuExperiment.noVariable", name),
              suggestion(name, one -> one.role().isPresent())));
    }
    FmuVariable variable = variable(name);
    if (variable.role().isEmpty()) {
      return Optional.of(
          Fault.atFactor(
              name,
              variable.causality().equals("structuralParameter")
                  ? FmiMessages.get("fmuExperiment.structural", name)
                  : FmiMessages.get("fmuExperiment.notSettable", name),
              FmiMessages.get("fmuExperiment.removeOrExport")));
    }
    String other = taken.putIfAbsent(variable.identity(), name);
    if (other != null) {
      return Optional.of(
          Fault.atFactor(
              name,
              FmiMessages.get("fmuExperiment.aliases", name, other),
              FmiMessages.get("fmuExperiment.aliases.remedy")));
    }
    return Stream.concat(Stream.of(factor.low(), factor.high()), factor.base().stream())
        .flatMap(level -> refusal(variable, level).stream())
        .findFirst()
        .map(
            message -> Fault.atFactor(name, message, FmiMessages.get("fmuExperiment.changeLevel")));
  }

  private static Optional<String> refusal(FmuVariable variable, Level level) {
    String name = variable.name();
    if (variable.value(level).isEmpty()) {
      return Optional.of(FmiMessages.get("fmuExperiment.wrongKind", name, level, variable.kind()));
    }
    if (variable.type() != ValueType.STRING && level.number() < variable.min()) {
      return Optional.of(
          FmiMessages.get("fmuExperiment.belowMinimum", name, level, Level.of(variable.min())));
    }
    if (variable.type() != ValueType.STRING && level.number() > variable.max()) {
      return Optional.of(
          FmiMessages.get("fmuExperiment.aboveMaximum", name, level, Level.of(variable.max())));
    }
    return Optional.empty();
  }

  /** Names that hold the wrong one, or else the first few of the kind that is wanted. */
  private String suggestion(String wrong, Predicate<FmuVariable> likely) {
    String part = wrong.toLowerCase(Locale.ROOT);
    List<String> names =
        description.variables().keySet().stream()
            .filter(name -> name.toLowerCase(Locale.ROOT).contains(part))
            .limit(MOST_SUGGESTED)
            .toList();
    if (names.isEmpty()) {
      names =
          description.variables().values().stream()
              .filter(likely)
              .map(FmuVariable::name)
              .limit(MOST_SUGGESTED)
              .toList();
    }
    return names.isEmpty()
        ? FmiMessages.get("fmuExperiment.useName", FmuArchive.DESCRIPTION)
        : FmiMessages.get(
            "fmuExperiment.useNameSuchAs", FmuArchive.DESCRIPTION, String.join(", ", names));
  }

  private boolean has(String name) {
    return description.variables().containsKey(name);
  }

  private FmuVariable variable(String name) {
    return Objects.requireNonNull(description.variables().get(name), name);
  }

  private static String variableName(String response, Settings read) {
    return read.has(FmiConnector.VARIABLE) ? read.text(FmiConnector.VARIABLE) : response;
  }

  private Optional<String> seedParameter() {
    return Optional.of(FmiConnector.SEED_PARAMETER)
        .filter(settings::has)
        .map(settings::text)
        .filter(name -> !name.isEmpty());
  }

  private double start() {
    return number(FmiConnector.START_TIME, "startTime", 0);
  }

  private double stop() {
    return number(FmiConnector.STOP_TIME, "stopTime", Double.NaN);
  }

  private double step() {
    double step = number(FmiConnector.STEP, "stepSize", 0);
    return step > 0 ? step : usualStep(description, stop() - start());
  }

  /** A step for an FMU that suggests none: a multiple of its internal step, if it tells that. */
  static double usualStep(FmuDescription description, double duration) {
    double step = duration / USUAL_STEPS;
    double internal =
        Numbers.parse(description.coSimulation().getOrDefault("fixedInternalStepSize", ""))
            .orElse(0);
    return internal > 0 ? internal * Math.max(1, Math.floor(step / internal)) : step;
  }

  private double number(String key, String attribute, double otherwise) {
    return settings.has(key)
        ? settings.number(key)
        : description.experiment().getOrDefault(attribute, otherwise);
  }
}
