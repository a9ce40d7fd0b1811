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
    return "Runs a Functional Mock-up Unit of FMI 2 or 3, exported for co-simulation. Each factor is named after one of its parameters.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(
                FMU,
                Type.FILE,
                "The .fmu file. It holds native code, so use only one that you trust.")
            .required(),
        Setting.of(
            START_TIME,
            Type.NUMBER,
            "The model's time at the start; by default the FMU's own, or 0."),
        Setting.of(
            STOP_TIME, Type.NUMBER, "The model's time at the end; by default the FMU's own."),
        Setting.of(
            STEP,
            Type.NUMBER,
            "The time between two readings of the responses; by default the FMU's own step, or "
                + FmuExperiment.USUAL_STEPS
                + " steps to a run."),
        Setting.of(
            TOLERANCE, Type.NUMBER, "The solver's relative tolerance; by default the FMU's own."),
        Setting.of(
            SEED_PARAMETER,
            Type.TEXT,
            "For a random model, the parameter that gets each run's seed."),
        Setting.of(
                RESTART,
                Type.FLAG,
                "Start a new process for each run, for an FMU that remembers earlier runs.")
            .withDefault(false),
        Setting.of(
                TIMEOUT,
                Type.NUMBER,
                "Seconds after which a run is ended and has failed. Without it there is no limit.")
            .withoutEffectOnOutputs(),
        Setting.of(
                STEP_TIMEOUT,
                Type.NUMBER,
                "Seconds without a step after which the FMU is taken to hang, and the run has failed.")
            .withDefault(USUAL_STEP_TIMEOUT)
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(
            VARIABLE, Type.TEXT, "The FMU's variable; by default the one named as the response."),
        Setting.of(
                TAKE,
                Type.TEXT,
                "Its final value, its mean over time, or its least or greatest value after any step.")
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
