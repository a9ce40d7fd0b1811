// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.fab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.examples.internal.ExamplesMessages;
import org.shortlist.examples.internal.SimulationConnector;
import org.shortlist.examples.internal.SimulationInputs;
import org.shortlist.examples.internal.Streams;

/** Connects the example wafer fab. */
public final class WaferFabConnector extends SimulationConnector {
  @Override
  public String id() {
    return "wafer-fab";
  }

  @Override
  public String label() {
    return ExamplesMessages.get("waferFabConnector.label");
  }

  @Override
  public String description() {
    return ExamplesMessages.get("waferFabConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(
                "cassette_limit",
                Setting.Type.INTEGER,
                ExamplesMessages.get("waferFabConnector.help.cassetteLimit"))
            .withDefault(180L),
        Setting.of(
                "warm_up_hours",
                Setting.Type.INTEGER,
                ExamplesMessages.get("waferFabConnector.help.warmUpHours"))
            .withDefault(300L),
        Setting.of(
                "days", Setting.Type.INTEGER, ExamplesMessages.get("waferFabConnector.help.days"))
            .withDefault(14L));
  }

  @Override
  protected SimulationInputs inputs(Settings settings) {
    return new SimulationInputs(
        Arrays.stream(FabStation.values())
            .flatMap(step -> Stream.of(step.fastMachines(), step.slowMachines()))
            .toList());
  }

  @Override
  protected List<String> outputs() {
    return List.of("cycle_time", "throughput");
  }

  @Override
  protected Map<String, Double> simulate(
      Settings settings, Map<String, Double> values, Streams streams)
      throws ModelException, InterruptedException {
    return new WaferFab(values, settings.integer("cassette_limit"), streams)
        .run(settings.integer("warm_up_hours"), settings.integer("days"));
  }
}
