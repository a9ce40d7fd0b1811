package org.shortlist.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Snapshot;

/** The one implementation of {@link Snapshot}. */
public record Result(
    Problem problem,
    Method method,
    boolean finished,
    int runs,
    List<Finding> findings,
    List<Integer> axis,
    List<Group> groups,
    List<Snapshot.Limit> limits,
    String guarantee,
    List<String> warnings,
    List<String> notes)
    implements Snapshot {
  /** Copies the lists. */
  public Result {
    findings = List.copyOf(findings);
    axis = List.copyOf(axis);
    groups = List.copyOf(groups);
    limits = List.copyOf(limits);
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
  }

  /** A snapshot with one more note, put first. */
  static Result noted(Snapshot snapshot, String note) {
    return new Result(
        snapshot.problem(),
        snapshot.method(),
        snapshot.finished(),
        snapshot.runs(),
        snapshot.findings(),
        snapshot.axis(),
        snapshot.groups(),
        snapshot.limits(),
        snapshot.guarantee(),
        snapshot.warnings(),
        Stream.concat(Stream.of(note), snapshot.notes().stream()).toList());
  }
}
