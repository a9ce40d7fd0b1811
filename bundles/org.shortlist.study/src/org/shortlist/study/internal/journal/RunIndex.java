// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.text.internal.Figures;

/** The journal's runs that count for today's study, for look-up. Thread-safe. */
public final class RunIndex {
  private final List<Response> responses;
  private final List<String> names;
  private final List<RunRecord> records = new ArrayList<>();
  private final Map<Run, RunRecord> finished = new HashMap<>();
  private final Map<Run, RunRecord> failed = new HashMap<>();
  private final Map<Run, Integer> attempts = new HashMap<>();
  private final Map<Run, Integer> outstanding = new LinkedHashMap<>();
  private final Set<Run> ahead = new HashSet<>();

  RunIndex(List<Response> responses) {
    this.responses = responses;
    this.names = responses.stream().map(Response::name).toList();
  }

  synchronized void asked(Run run, int number) {
    if (!finished.containsKey(run)) {
      outstanding.put(run, number);
    }
  }

  /**
   * Adds a run, unless it finished without one of the responses. The first outputs of a run stand.
   */
  synchronized boolean add(RunRecord record, boolean madeAhead) {
    Run run = record.run();
    outstanding.remove(run, record.number());
    if (record.failure().isPresent()) {
      failed.put(run, record);
      attempts.merge(run, 1, Integer::sum);
    } else if (record.outputs().keySet().containsAll(names)) {
      finished.putIfAbsent(run, record);
      if (madeAhead) {
        ahead.add(run);
      }
    } else {
      return false;
    }
    records.add(record);
    return true;
  }

  /** Whether a run has finished. */
  public synchronized boolean has(Run run) {
    return finished.containsKey(run);
  }

  /** A finished run's outputs as the model gave them, one for each response. */
  public synchronized double[] outputs(Run run) {
    Map<String, Double> outputs = finished.get(run).outputs();
    return names.stream().mapToDouble(name -> outputs.get(name)).toArray();
  }

  /** The {@linkplain Response#screened screened} outputs of a run without an {@link #obstacle}. */
  public double[] screened(Run run) {
    double[] values = outputs(run);
    Arrays.setAll(values, r -> responses.get(r).screened(values[r]));
    return values;
  }

  /** Why a finished run cannot be screened: an output that needs a logarithm has none. */
  public synchronized Optional<String> obstacle(Run run) {
    RunRecord record = finished.get(run);
    return responses.stream()
        .filter(Response::logarithmic)
        .map(Response::name)
        .filter(name -> record.outputs().get(name) <= 0)
        .findFirst()
        .map(
            name ->
                StudyMessages.get(
                    "runIndex.noLogarithm",
                    record.number(),
                    Figures.number(record.outputs().get(name)),
                    name));
  }

  /** The latest failure of a run that has not finished. */
  public synchronized Optional<RunRecord> failure(Run run) {
    return failed.containsKey(run) && !has(run) ? Optional.of(failed.get(run)) : Optional.empty();
  }

  /** How often a run has failed. */
  public synchronized int failures(Run run) {
    return attempts.getOrDefault(run, 0);
  }

  /** The runs that have failed since the last one that finished, and how often each has in all. */
  public synchronized Map<Run, Integer> latestFailures() {
    Map<Run, Integer> latest = new HashMap<>();
    for (int i = records.size() - 1; i >= 0 && records.get(i).failure().isPresent(); i--) {
      latest.put(records.get(i).run(), failures(records.get(i).run()));
    }
    return latest;
  }

  /** The runs handed to a batch model that have not come back, with their numbers. */
  public synchronized Map<Run, Integer> outstanding() {
    return new LinkedHashMap<>(outstanding);
  }

  /** How many runs have finished. */
  public synchronized int size() {
    return finished.size();
  }

  /** Whether a run was made before the method needed it. */
  public synchronized boolean wasMadeAhead(Run run) {
    return ahead.contains(run);
  }

  /** How many runs were made before the method needed them. */
  public synchronized int madeAhead() {
    return ahead.size();
  }

  /** The finished and failed runs, oldest first. */
  public synchronized List<RunRecord> records() {
    return List.copyOf(records);
  }
}
