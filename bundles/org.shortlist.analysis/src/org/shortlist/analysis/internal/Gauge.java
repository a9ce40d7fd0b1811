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
  /** Makes the runs of some scenarios, all at once, and tells whether it {@link #has} them. */
  boolean measure(List<Scenario> scenarios) {
    outputs.add(List.of(design(scenarios)));
    return has(scenarios);
  }

  /** Whether some scenarios have been measured, and the model answered in every run. */
  boolean has(List<Scenario> scenarios) {
    return outputs.has(design(scenarios));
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

  /** This gauge with twice as many of the same seeds, unless the model is exact. */
  Gauge sharper() {
    return replications == 1 ? this : withReplications(2 * replications);
  }

  /** As sharp as a gauge may get. No other gauge has any of these seeds. */
  Gauge sharpest() {
    return sharper().sharper();
  }

  /** The sharpest form of this gauge that {@link #has} some scenarios, or else itself. */
  Gauge sharpestAt(List<Scenario> scenarios) {
    if (replications == 1 || !sharper().has(scenarios)) {
      return this;
    }
    return sharpest().has(scenarios) ? sharpest() : sharper();
  }

  /** This gauge with more or fewer of the same seeds. */
  Gauge withReplications(int count) {
    return new Gauge(outputs, first, count);
  }
}
