// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.List;
import java.util.stream.Collectors;
import org.shortlist.engine.Group;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.chart.TreeLayout;

/** A row for each group that the search formed, in order: the tree as a table. */
public final class StepRows {
  private StepRows() {}

  /** The table of a snapshot. Steps count from 1. */
  public static DataTable of(Snapshot snapshot) {
    TreeLayout tree = TreeLayout.of(snapshot, TreeLayout.Scale.EVEN);
    Columns<Group> columns = new Columns<>();
    columns.add("step", group -> Cell.of(group.id() + 1));
    columns.add("from_steps", StepRows::parents);
    columns.add("runs_so_far", group -> Cell.of(group.formedAt()));
    columns.add("size", group -> Cell.of(group.size()));
    columns.add("state", group -> Cell.word(group.state()));
    columns.add("replications", group -> Cell.of(group.replications()));
    List<Response> responses = snapshot.responses();
    for (int i = 0; i < responses.size(); i++) {
      int index = i;
      columns.addEffect(responses.get(i).name(), group -> tree.effect(group, index));
    }
    columns.add("factors", group -> Cell.text(GroupNames.of(tree, group, Integer.MAX_VALUE)));
    return columns.table("Steps", snapshot.groups());
  }

  private static Cell parents(Group group) {
    return group.parents().size() == 1
        ? Cell.of(group.parents().get(0) + 1)
        : Cell.text(
            group.parents().stream()
                .map(parent -> String.valueOf(parent + 1))
                .collect(Collectors.joining(" and ")));
  }
}
