package org.shortlist.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;

/** A screening whose snapshots begin with a note, so that no method need know of {@code auto}. */
record Noted(Screening screening, String note) implements Screening {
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
    return screening.ahead(limit, made);
  }

  @Override
  public void answer(Run run, double... outputs) {
    screening.answer(run, outputs);
  }

  @Override
  public int runs() {
    return screening.runs();
  }

  @Override
  public Snapshot snapshot() {
    return Result.noted(screening.snapshot(), note);
  }
}
