// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;

/** The runs that a search waits for, and the outputs of those that it has been given. */
public final class Answers {
  private final int responses;
  private final Set<Run> awaited = new LinkedHashSet<>();
  private final Map<Run, double[]> outputs = new HashMap<>();
  private final Set<Run> leftOut = new HashSet<>();
  private final SeedWatch seeds = new SeedWatch();

  /** None awaited and none given. */
  public Answers(Problem problem) {
    responses = problem.responses().size();
  }

  /** Waits for a run, unless it has been answered or left out. */
  public void await(Run run) {
    if (!has(run) && !leftOut.contains(run)) {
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
    stopAwaiting(run);
    outputs.put(run, values.clone());
    seeds.observe(run, values);
  }

  /** See {@link Screening#leaveOut}. */
  public void leaveOut(Run run) {
    stopAwaiting(run);
    leftOut.add(run);
  }

  private void stopAwaiting(Run run) {
    if (!awaited.remove(run)) {
      throw new IllegalArgumentException(
          has(run)
              ? "This run has already been answered"
              : "The search is not waiting for this run");
    }
  }

  /** Whether a run has been answered. */
  public boolean has(Run run) {
    return outputs.containsKey(run);
  }

  /** Whether a run is awaited, answered or left out. */
  public boolean wasAskedFor(Run run) {
    return has(run) || awaited.contains(run) || leftOut.contains(run);
  }

  /** The first few different runs that have not been asked for. */
  public List<Run> unasked(Stream<Run> runs, int most) {
    return runs.filter(run -> !wasAskedFor(run)).distinct().limit(most).toList();
  }

  /** The outputs of an answered run, which the caller must not change. */
  public double[] of(Run run) {
    return outputs.get(run);
  }

  /** How many runs have been answered or left out. */
  public int count() {
    return outputs.size() + leftOut.size();
  }

  /** How many runs have been left out. */
  public int leftOut() {
    return leftOut.size();
  }

  /** The warning that the model ignores its seed, if the runs so far deserve it. */
  public Optional<String> seedWarning() {
    return seeds.warning();
  }
}
