// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.shortlist.examples.internal.Input;
import org.shortlist.examples.internal.Inputs;

/** The three generations of the chain. Each has fewer stages than the one before. */
enum Layout {
  OLD(),
  CURRENT(Stage.CIRCUIT_TEST, Stage.HEAT_TEST),
  NEXT(
      Stage.VISION_TEST,
      Stage.SOLDERING,
      Stage.CIRCUIT_TEST,
      Stage.TUNING,
      Stage.FUNCTION_TEST,
      Stage.BURN_IN,
      Stage.HEAT_TEST);

  private final Set<Stage> dropped;

  Layout(Stage... dropped) {
    this.dropped = Set.of(dropped);
  }

  List<Stage> stages() {
    return Arrays.stream(Stage.values()).filter(stage -> !dropped.contains(stage)).toList();
  }

  Inputs inputs() {
    List<Input> inputs =
        new ArrayList<>(
            List.of(
                Input.positive("supplier_lead_time", 252),
                Input.positive("purchase_interval", 84),
                Input.count("safety_stock", 40, 0),
                Input.positive("release_interval", 3),
                Input.positive("jam_time", 2),
                Input.count("repair_staff", 3, 1),
                Input.positive("repair_transport", 3),
                Input.positive("shipping_interval", 24),
                Input.positive("delivery_time", 72)));
    stages().forEach(stage -> inputs.addAll(stage.inputs()));
    for (Product product : Product.values()) {
      inputs.add(Input.positive(product.demandInput(), product.usualDemand()));
    }
    return new Inputs(inputs);
  }
}
