// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.shortlist.examples.internal.SimulationInput;
import org.shortlist.examples.internal.SimulationInputs;

/** The three generations of the chain. Each has fewer stages than the one before. */
enum Layout {
  OLD(),
  CURRENT(ChainStage.CIRCUIT_TEST, ChainStage.HEAT_TEST),
  NEXT(
      ChainStage.VISION_TEST,
      ChainStage.SOLDERING,
      ChainStage.CIRCUIT_TEST,
      ChainStage.TUNING,
      ChainStage.FUNCTION_TEST,
      ChainStage.BURN_IN,
      ChainStage.HEAT_TEST);

  private final Set<ChainStage> dropped;

  Layout(ChainStage... dropped) {
    this.dropped = Set.of(dropped);
  }

  List<ChainStage> stages() {
    return Arrays.stream(ChainStage.values()).filter(stage -> !dropped.contains(stage)).toList();
  }

  SimulationInputs inputs() {
    List<SimulationInput> inputs =
        new ArrayList<>(
            List.of(
                SimulationInput.positive("supplier_lead_time", 252),
                SimulationInput.positive("purchase_interval", 84),
                SimulationInput.count("safety_stock", 40, 0),
                SimulationInput.positive("release_interval", 3),
                SimulationInput.positive("jam_time", 2),
                SimulationInput.count("repair_staff", 3, 1),
                SimulationInput.positive("repair_transport", 3),
                SimulationInput.positive("shipping_interval", 24),
                SimulationInput.positive("delivery_time", 72)));
    stages().forEach(stage -> inputs.addAll(stage.inputs()));
    for (Product product : Product.values()) {
      inputs.add(SimulationInput.positive(product.demandInput(), product.usualDemand()));
    }
    return new SimulationInputs(inputs);
  }
}
