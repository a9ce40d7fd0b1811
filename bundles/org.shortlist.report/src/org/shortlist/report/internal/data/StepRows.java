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
    ExportColumns<Group> columns = new ExportColumns<>();
    columns.add("step", group -> ExportCell.of(group.id() + 1));
    columns.add("from_steps", StepRows::parents);
    columns.add("runs_so_far", group -> ExportCell.of(group.formedAt()));
    columns.add("size", group -> ExportCell.of(group.size()));
    columns.add("state", group -> ExportCell.word(group.state()));
    columns.add("replications", group -> ExportCell.of(group.replications()));
    List<Response> responses = snapshot.responses();
    for (int i = 0; i < responses.size(); i++) {
      int index = i;
      columns.addEffect(responses.get(i).name(), group -> tree.effect(group, index));
    }
    columns.add("factors", group -> ExportCell.text(GroupNames.of(tree, group, Integer.MAX_VALUE)));
    return columns.table("Steps", snapshot.groups());
  }

  private static ExportCell parents(Group group) {
    return group.parents().size() == 1
        ? ExportCell.of(group.parents().get(0) + 1)
        : ExportCell.text(
            group.parents().stream()
                .map(parent -> String.valueOf(parent + 1))
                .collect(Collectors.joining(" and ")));
  }
}
