// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;

/** The runs that a search waits for, and the outputs of those that it has been given. */
public final class Answers {
  private final int responses;
  private final Set<Run> awaited = new LinkedHashSet<>();
  private final Map<Run, double[]> outputs = new HashMap<>();
  private final SeedWatch seeds = new SeedWatch();

  /** None awaited and none given. */
  public Answers(Problem problem) {
    responses = problem.responses().size();
  }

  /** Waits for a run, unless it has been answered. */
  public void await(Run run) {
    if (!has(run)) {
      awaited.add(run);
    }
  }

  /** See {@link Screening#needed}. */
  public List<Run> awaited() {
    return List.copyOf(awaited);
  }

  /** Whether no run is awaited. */
  public boolean areAllIn() {
    return awaited.isEmpty();
  }

  /** See {@link Screening#answer}. A refused answer changes nothing. */
  public void add(Run run, double[] values) {
    if (values.length != responses || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "Expected a finite output for each response ("
              + responses
              + "), but got "
              + Arrays.toString(values));
    }
    if (!awaited.remove(run)) {
      throw new IllegalArgumentException(
          has(run)
              ? "This run has already been answered"
              : "The search is not waiting for this run");
    }
    outputs.put(run, values.clone());
    seeds.observe(run, values);
  }

  /** Whether a run has been answered. */
  public boolean has(Run run) {
    return outputs.containsKey(run);
  }

  /** Whether a run is awaited or answered. */
  public boolean wasAskedFor(Run run) {
    return has(run) || awaited.contains(run);
  }

  /** The outputs of an answered run, which the caller must not change. */
  public double[] of(Run run) {
    return outputs.get(run);
  }

  /** How many runs have been answered. */
  public int count() {
    return outputs.size();
  }

  /** The warning that the model ignores its seed, if the runs so far deserve it. */
  public Optional<String> seedWarning() {
    return seeds.warning();
  }
}
