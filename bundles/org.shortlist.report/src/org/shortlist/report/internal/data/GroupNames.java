// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.stream.Collectors;
import org.shortlist.engine.Group;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.report.internal.chart.TreeLayout;

/** Names a group of any size by the first and last factor of each of its stretches. */
public final class GroupNames {
  private GroupNames() {}

  /** Such as "a to f, k", with at most so many stretches. */
  public static String of(TreeLayout tree, Group group, int stretches) {
    return group.spans().size() > stretches
        ? ReportMessages.get(
            "groupNames.andOthers",
            group.spans().stream()
                .limit(stretches)
                .map(span -> stretch(tree, span))
                .collect(Collectors.joining(", ")))
        : group.spans().stream()
            .limit(stretches)
            .map(span -> stretch(tree, span))
            .collect(Collectors.joining(", "));
  }

  private static String stretch(TreeLayout tree, Group.Span span) {
    String first = tree.factorAt(span.from()).name();
    return span.to() - span.from() == 1
        ? first
        : ReportMessages.get("groupNames.range", first, tree.factorAt(span.to() - 1).name());
  }
}
