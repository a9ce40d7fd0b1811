// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.fab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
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
    return "Example: wafer fab";
  }

  @Override
  public String description() {
    return "A built-in simulation of a wafer fab, whose 20 inputs are numbers of machines.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of("cassette_limit", Setting.Type.INTEGER, "The most cassettes in the fab at once.")
            .withDefault(180L),
        Setting.of("warm_up_hours", Setting.Type.INTEGER, "The hours before anything is counted.")
            .withDefault(300L),
        Setting.of("days", Setting.Type.INTEGER, "The days over which the outputs are averaged.")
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
