// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import org.shortlist.engine.Scenario;

/**
 * Measures scenarios under one set of seeds, so that common random numbers cancel between them.
 *
 * @param first the first of its replications
 */
record Gauge(DesignOutputs outputs, int first, int replications) {
  /** Makes the runs of some scenarios, all at once. */
  void measure(List<Scenario> scenarios) {
    outputs.add(List.of(design(scenarios)));
  }

  DesignOutputs.Design design(List<Scenario> scenarios) {
    return new DesignOutputs.Design(scenarios, first, replications);
  }

  /** A response at a scenario that has been measured. */
  Replicates at(Scenario scenario, int response) {
    return outputs.at(design(List.of()), scenario, response);
  }

  double mean(Scenario scenario, int response) {
    return at(scenario, response).mean();
  }

  /** This gauge with more or fewer of the same seeds. */
  Gauge withReplications(int count) {
    return new Gauge(outputs, first, count);
  }
}
