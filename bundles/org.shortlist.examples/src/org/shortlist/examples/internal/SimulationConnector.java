// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;

/**
 * A connector to a random simulation in this process. Each run builds its simulation afresh, so any
 * number of workers can run at once.
 */
public abstract class SimulationConnector implements Connector {
  /** The inputs that the simulation has under some settings. */
  protected abstract SimulationInputs inputs(Settings settings);

  /** The names of its outputs. */
  protected abstract List<String> outputs();

  /** Makes one run, given a value for every input. */
  protected abstract Map<String, Double> simulate(
      Settings settings, Map<String, Double> values, Streams streams)
      throws ModelException, InterruptedException;

  /** Checks the factors and responses, and that every integer setting is positive. */
  @Override
  public List<Fault> check(ModelSpec spec) {
    List<Fault> faults = new ArrayList<>(inputs(spec.settings()).check(spec.factors()));
    for (String response : spec.responses().keySet()) {
      if (!outputs().contains(response)) {
        faults.add(
            Fault.atKey(
                "response." + response + ".name",
                ExamplesMessages.get("simulationConnector.noOutput", response),
                ExamplesMessages.get(
                    "simulationConnector.noOutput.remedy", String.join(", ", outputs()))));
      }
    }
    for (Setting setting : settings()) {
      if (setting.type() == Setting.Type.INTEGER && spec.settings().integer(setting.name()) < 1) {
        faults.add(
            Fault.atKey(
                "model." + setting.name(),
                ExamplesMessages.get("simulationConnector.tooSmall", setting.name()),
                ExamplesMessages.get("simulationConnector.tooSmall.remedy")));
      }
    }
    if (!spec.random()) {
      faults.add(
          Fault.atKey(
                  "model.random",
                  ExamplesMessages.get("simulationConnector.random"),
                  ExamplesMessages.get("simulationConnector.random.remedy"))
              .asWarning());
    }
    return faults;
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    SimulationInputs inputs = inputs(spec.settings());
    RunModel model =
        request ->
            simulate(spec.settings(), inputs.values(request.levels()), new Streams(request.seed()));
    return model;
  }
}
