// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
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
    List<String> notes,
    List<Response> responses,
    OptionalInt runsToSettle,
    List<Integer> interacting)
    implements Snapshot {
  /** Copies the lists. */
  public Result {
    findings = List.copyOf(findings);
    axis = List.copyOf(axis);
    groups = List.copyOf(groups);
    limits = List.copyOf(limits);
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
    responses = List.copyOf(responses);
    interacting = List.copyOf(interacting);
  }

  /** A snapshot with more warnings, which are put last, and more notes, which are put first. */
  public static Result remarked(Snapshot snapshot, List<String> warnings, List<String> notes) {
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
        Stream.concat(snapshot.warnings().stream(), warnings.stream()).toList(),
        Stream.concat(notes.stream(), snapshot.notes().stream()).toList(),
        snapshot.responses(),
        snapshot.runsToSettle(),
        snapshot.interacting());
  }
}
