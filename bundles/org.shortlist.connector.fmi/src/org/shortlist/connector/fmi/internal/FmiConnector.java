// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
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

/** The connector {@code fmi}. */
public final class FmiConnector implements Connector {
  static final String FMU = "fmu";
  static final String START_TIME = "start_time";
  static final String STOP_TIME = "stop_time";
  static final String STEP = "step";
  static final String TOLERANCE = "tolerance";
  static final String SEED_PARAMETER = "seed_parameter";
  static final String RESTART = "restart";
  static final String TIMEOUT = "timeout";
  static final String STEP_TIMEOUT = "step_timeout";
  static final String VARIABLE = "variable";
  static final String TAKE = "take";

  private static final double USUAL_STEP_TIMEOUT = 300;

  @Override
  public String id() {
    return "fmi";
  }

  @Override
  public String label() {
    return "FMU";
  }

  @Override
  public String description() {
    return FmiMessages.get("fmiConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(FMU, Type.FILE, FmiMessages.get("fmiConnector.help.fmu")).required(),
        Setting.of(START_TIME, Type.NUMBER, FmiMessages.get("fmiConnector.help.startTime")),
        Setting.of(STOP_TIME, Type.NUMBER, FmiMessages.get("fmiConnector.help.stopTime")),
        Setting.of(
            STEP,
            Type.NUMBER,
            FmiMessages.get("fmiConnector.help.step", FmuExperiment.USUAL_STEPS)),
        Setting.of(TOLERANCE, Type.NUMBER, FmiMessages.get("fmiConnector.help.tolerance")),
        Setting.of(SEED_PARAMETER, Type.TEXT, FmiMessages.get("fmiConnector.help.seedParameter")),
        Setting.of(RESTART, Type.FLAG, FmiMessages.get("fmiConnector.help.restart"))
            .withDefault(false),
        Setting.of(TIMEOUT, Type.NUMBER, FmiMessages.get("fmiConnector.help.timeout"))
            .withoutEffectOnOutputs(),
        Setting.of(STEP_TIMEOUT, Type.NUMBER, FmiMessages.get("fmiConnector.help.stepTimeout"))
            .withDefault(USUAL_STEP_TIMEOUT)
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(VARIABLE, Type.TEXT, FmiMessages.get("fmiConnector.help.variable")),
        Setting.of(TAKE, Type.TEXT, FmiMessages.get("fmiConnector.help.take"))
            .withChoices(
                Stream.of(FmuJob.Take.values()).map(FmuJob.Take::word).toArray(String[]::new))
            .withDefault(FmuJob.Take.LAST.word()));
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    try {
      return new FmuExperiment(spec).faults();
    } catch (InputException e) {
      return e.faults();
    }
  }

  @Override
  public RunModel open(ModelSpec spec, ModelContext context)
      throws InputException, ModelException, InterruptedException {
    return new FmuModel(new FmuExperiment(spec), context);
  }

  @Override
  public Optional<Proposer> proposer() {
    return Optional.of(new FmuProposer());
  }
}
