// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;

/** Notices a model that is said to be random but gives the same outputs under every seed. */
final class SeedWatch {
  /** A model that counts rare events may well repeat itself once. */
  private static final int REPEATS_TO_WARN = 2;

  /** Among so many scenarios, an output that two thirds of them share says nothing of the seed. */
  private static final int MANY_SCENARIOS = 10;

  private final Map<Scenario, double[]> firstOutputs = new HashMap<>();
  private final Map<String, Integer> shared = new HashMap<>();
  private int repeats;
  private boolean varied;

  /** Takes note of a run. No run may be given twice. */
  void observe(Run run, double[] outputs) {
    if (varied) {
      return;
    }
    if (!firstOutputs.containsKey(run.scenario())) {
      firstOutputs.put(run.scenario(), outputs.clone());
      shared.merge(Arrays.toString(outputs), 1, Integer::sum);
    } else if (Arrays.equals(firstOutputs.get(run.scenario()), outputs)) {
      int scenarios = firstOutputs.size();
      boolean usual =
          scenarios >= MANY_SCENARIOS
              && 3 * shared.getOrDefault(Arrays.toString(outputs), 0) > 2 * scenarios;
      repeats += usual ? 0 : 1;
    } else {
      varied = true;
      firstOutputs.clear();
      shared.clear();
    }
  }

  /** The warning, if the runs so far deserve it. */
  Optional<String> warning() {
    if (varied || repeats < REPEATS_TO_WARN) {
      return Optional.empty();
    }
    return Optional.of(EngineMessages.get("seedWatch.seedIgnored"));
  }
}
