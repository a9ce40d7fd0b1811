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
    return OmnetppMessages.get("omnetppConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(INI, Type.FILE, OmnetppMessages.get("omnetppConnector.help.ini")).required(),
        Setting.of(COMMAND, Type.TEXT_LIST, OmnetppMessages.get("omnetppConnector.help.command"))
            .required(),
        Setting.of(CONFIG, Type.TEXT, OmnetppMessages.get("omnetppConnector.help.config"))
            .withDefault(OppIni.GENERAL),
        Setting.of(RUN, Type.INTEGER, OmnetppMessages.get("omnetppConnector.help.run"))
            .withDefault(0L),
        Setting.of(TIME_LIMIT, Type.TEXT, OmnetppMessages.get("omnetppConnector.help.timeLimit")),
        Setting.of(TIMEOUT, Type.NUMBER, OmnetppMessages.get("omnetppConnector.help.timeout"))
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(MODULE, Type.TEXT, OmnetppMessages.get("omnetppConnector.help.module"))
            .withDefault("**"),
        Setting.of(SCALAR, Type.TEXT, OmnetppMessages.get("omnetppConnector.help.scalar")),
        Setting.of(TAKE, Type.TEXT, OmnetppMessages.get("omnetppConnector.help.take"))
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
              OmnetppMessages.get("omnetppConnector.noProgram"),
              OmnetppMessages.get("omnetppConnector.noProgram.remedy")));
    }
    if (!ini.configurations().contains(config)) {
      faults.add(
          Fault.atKey(
              "model." + CONFIG,
              OmnetppMessages.get("omnetppConnector.noConfiguration", config),
              OmnetppMessages.get(
                  "omnetppConnector.noConfiguration.remedy",
                  String.join(", ", ini.configurations()))));
    }
    if (settings.has(TIME_LIMIT)
        && Quantity.parse(settings.text(TIME_LIMIT))
            .filter(time -> time.number() > 0 && time.sameAs(new Quantity(1, "s")).isPresent())
            .isEmpty()) {
      faults.add(
          Fault.atKey(
              "model." + TIME_LIMIT,
              OmnetppMessages.get("omnetppConnector.badTimeLimit"),
              OmnetppMessages.get("omnetppConnector.badTimeLimit.remedy")));
    }
    if (settings.has(TIMEOUT) && !(settings.number(TIMEOUT) > 0)) {
      faults.add(
          Fault.atKey(
              "model." + TIMEOUT,
              OmnetppMessages.get("omnetppConnector.badTimeout"),
              OmnetppMessages.get("omnetppConnector.badTimeout.remedy")));
    }
    for (OppIni.Entry entry : ini.entries(config)) {
      if (spec.random() && entry.key().matches("seed-\\d+-(mt|lcg32)(-p\\d+)?")) {
        faults.add(
            Fault.inFile(
                    entry.file(),
                    entry.line(),
                    OmnetppMessages.get("omnetppConnector.fixedSeed", entry.key()),
                    OmnetppMessages.get("omnetppConnector.fixedSeed.remedy"))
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
