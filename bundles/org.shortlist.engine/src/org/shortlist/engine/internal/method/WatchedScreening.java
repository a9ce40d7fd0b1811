package org.shortlist.engine.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.Result;

/** A method's search, with what is the same for all methods: logarithms, and remarks. */
final class WatchedScreening implements Screening {
  private final Screening screening;
  private final List<Response> responses;
  private final List<String> notes;

  /** Starts a search, whose snapshots will begin with some notes. */
  WatchedScreening(MethodDescriptor method, Problem problem, List<String> notes) {
    this.screening = method.factory().apply(problem);
    this.responses = problem.responses();
    this.notes = List.copyOf(notes);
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
    screening.answer(run, screened(outputs));
  }

  @Override
  public int runs() {
    return screening.runs();
  }

  @Override
  public Snapshot snapshot() {
    return Result.remarked(screening.snapshot(), List.of(), notes);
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
