// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.connector.ModelException;

/** The outputs of designed runs, by scenario. */
final class DesignOutputs {
  private final Problem problem;
  private final Function<List<Run>, Map<Run, double[]>> lookUp;
  private final Map<Run, double[]> values = new HashMap<>();
  private int failures;

  /** Makes runs: a session does so through its journal. */
  interface Source {
    Map<Run, double[]> measure(List<Run> runs) throws InputException, ModelException;
  }

  /** Scenarios that each get the replications from {@code first} on. */
  record Design(Collection<Scenario> scenarios, int first, int replications) {
    List<Run> runs(Problem problem) {
      List<Run> runs = new ArrayList<>();
      for (int i = 0; i < replications; i++) {
        for (Scenario scenario : scenarios) {
          runs.add(problem.run(scenario, first + i));
        }
      }
      return runs;
    }
  }

  /**
   * Ends an analysis that cannot go on without some runs. Once they are made it starts again from
   * the top, so it resumes from a journal as a search does.
   */
  static final class Lacking extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Run> runs;

    Lacking(List<Run> runs) {
      super(null, null, false, false);
      this.runs = runs;
    }

    List<Run> runs() {
      return runs;
    }
  }

  /**
   * No outputs yet. The look-up gives those that exist of the runs that it is asked for, and an
   * empty array for a run that has failed for good.
   */
  DesignOutputs(Problem problem, Function<List<Run>, Map<Run, double[]>> lookUp) {
    this.problem = problem;
    this.lookUp = lookUp;
  }

  /** Asks for all runs of some designs at once; empty if any is still missing. */
  static Optional<DesignOutputs> measure(Problem problem, Source source, List<Design> designs)
      throws InputException, ModelException {
    Map<Run, double[]> made = source.measure(runs(problem, designs));
    DesignOutputs outputs = new DesignOutputs(problem, runs -> made);
    try {
      outputs.add(designs);
      return Optional.of(outputs);
    } catch (Lacking e) {
      return Optional.empty();
    }
  }

  private static List<Run> runs(Problem problem, List<Design> designs) {
    return designs.stream().flatMap(design -> design.runs(problem).stream()).distinct().toList();
  }

  /**
   * Adds the runs of some designs, which may be made all at once.
   *
   * @throws Lacking if some have yet to be made
   */
  void add(List<Design> designs) {
    List<Run> wanted =
        runs(problem, designs).stream().filter(run -> !values.containsKey(run)).toList();
    Map<Run, double[]> made = lookUp.apply(wanted);
    if (!made.keySet().containsAll(wanted)) {
      throw new Lacking(wanted.stream().filter(run -> !made.containsKey(run)).toList());
    }
    wanted.forEach(run -> values.put(run, made.get(run)));
    failures += (int) wanted.stream().filter(run -> made.get(run).length == 0).count();
  }

  /** Whether all of a design's runs have been added, and none of them failed. */
  boolean has(Design design) {
    return design.runs(problem).stream()
        .allMatch(run -> values.containsKey(run) && values.get(run).length > 0);
  }

  /** How many runs failed for good. */
  int failures() {
    return failures;
  }

  /** A response at one scenario of a design, whose runs did not fail. */
  Replicates at(Design design, Scenario scenario, int response) {
    return Replicates.of(
        design.replications(),
        i -> values.get(problem.run(scenario, design.first() + i))[response]);
  }

  int runs() {
    return values.size();
  }
}
