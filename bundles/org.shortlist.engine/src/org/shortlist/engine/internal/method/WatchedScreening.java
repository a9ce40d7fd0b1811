// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.Result;
import org.shortlist.engine.internal.SignWarnings;

/** A method's search, with what is the same for all methods: logarithms, and remarks. */
final class WatchedScreening implements Screening {
  private final Screening screening;
  private final List<Response> responses;
  private final List<String> notes;
  private final boolean restsOnSigns;
  private final boolean exact;
  private final List<ExtremesWatch> extremes;
  private final List<SpreadWatch> spreads;

  /** Starts a search, whose snapshots will begin with some notes. */
  WatchedScreening(MethodDescriptor method, Problem problem, List<String> notes) {
    this.screening = method.factory().apply(problem);
    this.responses = problem.responses();
    this.notes = List.copyOf(notes);
    this.restsOnSigns = method.has(MethodTrait.NEEDS_SIGNS);
    this.exact = problem.randomness() == Randomness.NONE;
    this.extremes = responses.stream().map(one -> new ExtremesWatch(problem, one)).toList();
    this.spreads = responses.stream().map(SpreadWatch::new).toList();
  }

  @Override
  public List<Run> needed() {
    return screening.needed();
  }

  @Override
  public List<Run> ahead(int limit) {
    return screening.ahead(limit);
  }

  @Override
  public List<Run> ahead(int limit, Function<Run, Optional<double[]>> made) {
    return screening.ahead(limit, run -> made.apply(run).map(this::screened));
  }

  @Override
  public void answer(Run run, double... outputs) {
    double[] values = screened(outputs);
    screening.answer(run, values);
    for (int r = 0; r < values.length; r++) {
      extremes.get(r).observe(run, values[r]);
      spreads.get(r).observe(outputs[r]);
    }
  }

  @Override
  public boolean leaveOut(Run run) {
    return screening.leaveOut(run);
  }

  @Override
  public int runs() {
    return screening.runs();
  }

  @Override
  public Snapshot snapshot() {
    Snapshot snapshot = screening.snapshot();
    List<String> warnings = new ArrayList<>();
    List<String> remarks = new ArrayList<>(notes);
    for (int r = 0; r < responses.size(); r++) {
      SpreadWatch spread = spreads.get(r);
      extremes
          .get(r)
          .warning(restsOnSigns)
          .filter(unused -> !SignWarnings.isAmong(snapshot.warnings()))
          .or(() -> spread.flatWarning(snapshot.finished()))
          .ifPresent(warnings::add);
      // Noise lifts an effect over a step now and then, so only an exact model hides one.
      if (exact) {
        spread.roundingWarning(snapshot.responses().get(r).ignoreBelow()).ifPresent(warnings::add);
      }
      spread.logarithmHint().ifPresent(remarks::add);
    }
    return Result.remarked(snapshot, warnings, remarks);
  }

  /** Too many or too few outputs are left for the method to refuse. */
  private double[] screened(double[] outputs) {
    double[] values = outputs.clone();
    for (int r = 0; r < Math.min(values.length, responses.size()); r++) {
      values[r] = responses.get(r).screened(values[r]);
    }
    return values;
  }
}
