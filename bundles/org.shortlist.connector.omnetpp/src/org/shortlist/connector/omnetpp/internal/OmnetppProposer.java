// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.SafeFiles;

/**
 * Drafts a study from an ini file, with short trial runs that tell the scalars and which parameters
 * can be set. An output is named {@code CONFIGURATION/MODULE.SCALAR}.
 */
final class OmnetppProposer implements Proposer {
  private static final String TRIAL_CPU_TIME = "1s";
  private static final double TRIAL_TIMEOUT = 120;

  /** After this long, no further configuration is tried for its outputs. */
  private static final long LISTING_NANOS = TimeUnit.SECONDS.toNanos(10);

  private static final int CLAIM_BYTES = 1 << 16;
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?m)^(\\[Config \\S+]|\\*\\*?\\.\\S+\\s*=|sim-time-limit\\s*=)|^\\[General][\\s\\S]*^network\\s*=");

  private final DraftOptions options;

  OmnetppProposer() {
    this(DraftOptions.USUAL);
  }

  private OmnetppProposer(DraftOptions options) {
    this.options = options;
  }

  @Override
  public Optional<Proposer> with(DraftOptions other) {
    return Optional.of(new OmnetppProposer(other));
  }

  @Override
  public List<String> extensions() {
    return List.of("ini");
  }

  @Override
  public boolean claims(Path model) {
    if (!Proposer.super.claims(model)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(model)) {
      return model.endsWith("omnetpp.ini")
          || SIGNATURE
              .matcher(new String(in.readNBytes(CLAIM_BYTES), StandardCharsets.ISO_8859_1))
              .find();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public List<String> outputs(Path model) throws InputException {
    OppIni ini = new OppIni(model);
    List<String> outputs = new ArrayList<>();
    String failure = OmnetppMessages.get("omnetppProposer.noNetwork");
    long start = System.nanoTime();
    for (String config : ini.configurations()) {
      if (ini.isRunnable(config)
          && (outputs.isEmpty() || System.nanoTime() - start < LISTING_NANOS)) {
        try {
          failure = OmnetppMessages.get("omnetppProposer.noScalars");
          scalars(trial(spec(model, model.toAbsolutePath().resolveSibling(""), config), Map.of()))
              .forEach(name -> outputs.add(config + "/" + name));
        } catch (ModelException e) {
          failure = String.valueOf(e.getMessage());
        }
      }
    }
    if (outputs.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              OmnetppMessages.get(
                  "omnetppProposer.noOutput", failure.replaceFirst("(?<![.])$", ".")),
              OmnetppMessages.get("omnetppProposer.noOutput.remedy")));
    }
    return outputs;
  }

  /** Means first, and a statistic's fields last. The modules of a vector count as one. */
  private static List<String> scalars(CmdenvRun.Outcome trial) {
    Function<ScalarFile.Scalar, String> name =
        one -> KeyPattern.anyIndex(one.module()) + "." + one.name();
    Set<String> undefined =
        trial.results().scalars().stream()
            .filter(one -> Double.isNaN(one.value()))
            .map(name)
            .collect(Collectors.toSet());
    return trial.results().scalars().stream()
        .filter(one -> !one.isField() || one.name().matches(".*:(mean|max)"))
        .sorted(
            Comparator.comparing((ScalarFile.Scalar one) -> undefined.contains(name.apply(one)))
                .thenComparing(ScalarFile.Scalar::isField)
                .thenComparing(one -> one.value() == 0)
                .thenComparing(one -> !one.name().matches(".*:(mean|timeavg)")))
        .map(name)
        .distinct()
        .toList();
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    OppIni ini = new OppIni(model);
    String named = named(ini, model, output);
    String config = named.substring(0, named.indexOf('/'));
    String scalar = named.substring(config.length() + 1);
    ModelSpec spec = spec(model, studyFolder, config);
    Map<String, Object> settings = new LinkedHashMap<>(spec.settings().values());
    settings.keySet().removeAll(Set.of(OmnetppConnector.TIMEOUT, OmnetppConnector.RUN));
    List<String> notes =
        new ArrayList<>(List.of(OmnetppMessages.get("omnetppProposer.configuration", config)));
    ParameterDraft draft = new ParameterDraft(OppProject.nedFiles(spec, ini), options);
    Optional<Set<String>> unreached = Optional.empty();
    String module = scalar.replaceFirst("\\.[^.]*$", "");
    try {
      CmdenvRun.Outcome trial = trial(spec, Map.of());
      scalar = scalar.isEmpty() ? scalars(trial).stream().findFirst().orElse("") : scalar;
      module = module(trial, scalar, model);
      draft.add(trial.results().entries(), trial.results().parameters());
      limitTime(trial, ini, config, settings, notes);
      unreached = unreached(spec, ini, draft.likely(), notes);
    } catch (ModelException e) {
      Map<String, String> entries = new LinkedHashMap<>();
      ini.entries(config).forEach(entry -> entries.putIfAbsent(entry.key(), entry.value()));
      draft.add(entries, Map.of());
      notes.add(OmnetppMessages.get("omnetppProposer.noTrial", e.getMessage()));
    }
    if (module.length() >= scalar.length()) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              OmnetppMessages.get("omnetppProposer.badOutput", output),
              OmnetppMessages.get("omnetppProposer.badOutput.remedy")));
    }
    String name = scalar.substring(module.length() + 1);
    Map<String, Object> read =
        new HashMap<>(Map.of(OmnetppConnector.MODULE, module, OmnetppConnector.SCALAR, name));
    if (module.contains("*")) {
      read.put(OmnetppConnector.TAKE, "mean");
      notes.add(OmnetppMessages.get("omnetppProposer.meanOverModules", module));
    }
    return draft
        .sorted(unreached)
        .proposal(settings, name.replaceAll("[^\\p{L}\\p{N}]+", "_"), read, true, notes);
  }

  /** The output with its configuration. A user may give either alone, or only the scalar's end. */
  private String named(OppIni ini, Path model, String output) throws InputException {
    if (ini.configurations().contains(output.replaceFirst("/.*", ""))) {
      return output.contains("/") ? output : output + "/";
    }
    List<String> outputs = outputs(model);
    return outputs.stream()
        .filter(one -> one.endsWith("/" + output) || one.endsWith("." + output))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Fault.inFile(
                        model,
                        0,
                        OmnetppMessages.get("omnetppProposer.outputNotRecorded", output),
                        OmnetppMessages.get(
                            "omnetppProposer.outputNotRecorded.remedy", outputs.get(0)))));
  }

  /** A scalar's name may have dots too, so the trial tells where the module's ends. */
  private static String module(CmdenvRun.Outcome trial, String scalar, Path model)
      throws InputException {
    for (ScalarFile.Scalar one : trial.results().scalars()) {
      String module = scalar.substring(0, Math.max(0, scalar.length() - one.name().length() - 1));
      if (scalar.endsWith("." + one.name()) && new KeyPattern(module).matches(one.module())) {
        return module;
      }
    }
    throw new InputException(
        Fault.inFile(
            model,
            0,
            OmnetppMessages.get("omnetppProposer.scalarNotRecorded", scalar),
            scalars(trial).stream()
                .findFirst()
                .map(
                    first ->
                        OmnetppMessages.get("omnetppProposer.scalarNotRecorded.nameOne", first))
                .orElse(OmnetppMessages.get("omnetppProposer.scalarNotRecorded.recordOne"))));
  }

  private static void limitTime(
      CmdenvRun.Outcome trial,
      OppIni ini,
      String config,
      Map<String, Object> settings,
      List<String> notes) {
    if (trial.isCutShort()
        && trial.seconds() > 0
        && ini.option(config, "sim-time-limit").isEmpty()) {
      String limit =
          BigDecimal.ONE
                  .scaleByPowerOfTen((int) Math.floor(Math.log10(trial.seconds())))
                  .toPlainString()
              + "s";
      settings.put(OmnetppConnector.TIME_LIMIT, limit);
      notes.add(OmnetppMessages.get("omnetppProposer.guessedTimeLimit", limit));
    }
  }

  /** Sets up the network once more, with every factor changed. */
  private static Optional<Set<String>> unreached(
      ModelSpec spec, OppIni ini, List<Factor> factors, List<String> notes) throws InputException {
    ParameterLines lines =
        new ParameterLines(factors, ini.entries(spec.settings().text(OmnetppConnector.CONFIG)));
    Map<String, String> values =
        lines.values(
            factors.stream()
                .collect(
                    Collectors.toMap(
                        Factor::name,
                        factor -> factor.base().isPresent() ? factor.high() : factor.low())));
    try {
      return Optional.of(
          lines
              .unreached(values, trial(spec, values).results().parameters(), warning -> {})
              .keySet());
    } catch (ModelException e) {
      notes.add(OmnetppMessages.get("omnetppProposer.trialFailed", e.getMessage()));
      return Optional.empty();
    }
  }

  private ModelSpec spec(Path model, Path studyFolder, String config) {
    Path ini = model.toAbsolutePath().normalize();
    Path folder = studyFolder.toAbsolutePath().normalize();
    List<String> command =
        options.command().isEmpty() ? OppProject.command(ini, folder) : options.command();
    Map<String, Object> given =
        Map.of(
            OmnetppConnector.INI,
            DraftFactors.pathFrom(folder, ini),
            OmnetppConnector.COMMAND,
            command.isEmpty() ? List.of("opp_run") : command,
            OmnetppConnector.CONFIG,
            config,
            OmnetppConnector.TIMEOUT,
            TRIAL_TIMEOUT);
    return new ModelSpec(
        folder, Settings.of(new OmnetppConnector().settings(), given), List.of(), Map.of(), true);
  }

  private static CmdenvRun.Outcome trial(ModelSpec spec, Map<String, String> values)
      throws ModelException, InputException {
    Map<String, String> entries = new LinkedHashMap<>(values);
    entries.put("cpu-time-limit", TRIAL_CPU_TIME);
    try {
      Path folder = Files.createTempDirectory("shortlist-omnetpp");
      try {
        return new CmdenvRun(spec).run(entries, folder, folder.resolve("trial.log"), line -> {});
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw new ModelException(
          OmnetppMessages.get("omnetppProposer.noTrialFolder", SafeFiles.reason(e)), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException(
          Fault.inFile(
              OmnetppConnector.ini(spec),
              0,
              OmnetppMessages.get("omnetppProposer.cancelled"),
              OmnetppMessages.get("omnetppProposer.cancelled.remedy")));
    }
  }
}
