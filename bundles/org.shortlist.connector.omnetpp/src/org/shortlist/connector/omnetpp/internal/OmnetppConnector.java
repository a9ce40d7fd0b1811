// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.connector.command.Program;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Setting.Type;
import org.shortlist.engine.connector.Settings;

/** The connector {@code omnetpp}. */
public final class OmnetppConnector implements Connector {
  static final String INI = "ini";
  static final String COMMAND = "command";
  static final String CONFIG = "config";
  static final String RUN = "run";
  static final String TIME_LIMIT = "time_limit";
  static final String TIMEOUT = "timeout";
  static final String MODULE = "module";
  static final String SCALAR = "scalar";
  static final String TAKE = "take";
  static final String PARAMETER = "parameter";
  static final String EXPRESSION = "expression";
  static final String UNIT = "unit";

  @Override
  public String id() {
    return "omnetpp";
  }

  @Override
  public String label() {
    return "OMNeT++";
  }

  @Override
  public String description() {
    return "Runs a simulation of OMNeT++ 6. A factor is named by a key as in the ini file, or has that key in the column parameter. "
        + "The model gets its level and unit, or else the column expression with the level in place of {}.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(INI, Type.FILE, "The ini file. The simulation runs in its folder.").required(),
        Setting.of(
                COMMAND,
                Type.TEXT_LIST,
                "The simulation's program, or opp_run, with any options -l and -n. {study_dir} is the study's folder.")
            .required(),
        Setting.of(CONFIG, Type.TEXT, "The ini file's configuration.").withDefault(OppIni.GENERAL),
        Setting.of(
                RUN,
                Type.INTEGER,
                "The run number that fixes the configuration's iteration variables.")
            .withDefault(0L),
        Setting.of(
            TIME_LIMIT,
            Type.TEXT,
            "The simulated time of a run, such as \"100s\"; by default the ini file's sim-time-limit."),
        Setting.of(
                TIMEOUT,
                Type.NUMBER,
                "Seconds after which a run is ended and has failed. Without it there is no limit.")
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(MODULE, Type.TEXT, "The module that records it, or a pattern for several.")
            .withDefault("**"),
        Setting.of(
            SCALAR,
            Type.TEXT,
            "The scalar, such as delay:mean, or a statistic's field, such as delay:histogram:max; by default the response's name."),
        Setting.of(TAKE, Type.TEXT, "How the values of several modules become one.")
            .withChoices("mean", "sum", "min", "max"));
  }

  @Override
  public List<String> columns() {
    return List.of(UNIT, PARAMETER, EXPRESSION);
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    OppIni ini;
    try {
      ini = new OppIni(ini(spec));
    } catch (InputException e) {
      return e.faults();
    }
    Settings settings = spec.settings();
    String config = settings.text(CONFIG);
    List<Fault> faults =
        new ArrayList<>(new ParameterLines(spec.factors(), ini.entries(config)).faults());
    if (settings.list(COMMAND).isEmpty()
        || new Program(spec, settings.list(COMMAND)).location().isEmpty()) {
      faults.add(
          Fault.atKey(
              "model." + COMMAND,
              "The simulation's program was not found.",
              "Build it and name it in command. For opp_run, start Shortlist from OMNeT++'s IDE or shell."));
    }
    if (!ini.configurations().contains(config)) {
      faults.add(
          Fault.atKey(
              "model." + CONFIG,
              "The ini file has no configuration " + config + ".",
              "Choose from " + String.join(", ", ini.configurations()) + "."));
    }
    if (settings.has(TIME_LIMIT)
        && Quantity.parse(settings.text(TIME_LIMIT))
            .filter(time -> time.number() > 0 && time.sameAs(new Quantity(1, "s")).isPresent())
            .isEmpty()) {
      faults.add(
          Fault.atKey(
              "model." + TIME_LIMIT,
              "time_limit must be a time above 0, with its unit.",
              "Write it as in \"100s\" or \"2h\"."));
    }
    if (settings.has(TIMEOUT) && !(settings.number(TIMEOUT) > 0)) {
      faults.add(
          Fault.atKey("model." + TIMEOUT, "timeout must be above 0.", "Raise it, or remove it."));
    }
    for (OppIni.Entry entry : ini.entries(config)) {
      if (spec.random() && entry.key().matches("seed-\\d+-(mt|lcg32)(-p\\d+)?")) {
        faults.add(
            Fault.inFile(
                    entry.file(),
                    entry.line(),
                    entry.key()
                        + " gives that generator the same numbers in every replication, so the noise will look smaller than it is.",
                    "Remove this line, unless those numbers are meant to be fixed.")
                .asWarning());
      }
    }
    return faults;
  }

  @Override
  public List<Path> files(ModelSpec spec) {
    try {
      OppIni ini = new OppIni(ini(spec));
      List<String> command = spec.settings().list(COMMAND);
      return Stream.of(
              ini.files(),
              command.isEmpty() ? List.<Path>of() : new Program(spec, command).files(),
              OppProject.loadedFiles(spec, ini),
              OppProject.nedFiles(spec, ini))
          .flatMap(List::stream)
          .distinct()
          .toList();
    } catch (InputException e) {
      return List.of(); // The check reports it.
    }
  }

  @Override
  public RunModel open(ModelSpec spec, ModelContext context) throws InputException {
    return new OmnetppModel(
        spec,
        context,
        new ParameterLines(
            spec.factors(), new OppIni(ini(spec)).entries(spec.settings().text(CONFIG))));
  }

  @Override
  public Optional<Proposer> proposer() {
    return Optional.of(new OmnetppProposer());
  }

  static Path ini(ModelSpec spec) {
    return spec.studyFolder().resolve(spec.settings().text(INI)).normalize();
  }
}
