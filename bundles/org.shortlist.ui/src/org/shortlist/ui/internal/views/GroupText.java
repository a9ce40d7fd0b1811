// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.StateWords;

/** A group of the tree in words, for its tooltip and for screen readers. */
final class GroupText {
  private GroupText() {}

  /** Its factors, its effect and state, and what they rest on. */
  static List<String> lines(TreeLayout layout, FactorListing listing, Group group, int response) {
    if (group.size() == 1) {
      return factor(listing, layout.findingAt(group.spans().get(0).from()), response);
    }

    List<String> lines = new ArrayList<>();
    String first = layout.factorAt(group.spans().get(0).from()).name();
    String last = layout.factorAt(group.spans().get(group.spans().size() - 1).to() - 1).name();
    Object[] members = {Figures.number(group.size()), first, last, group.spans().size()};
    String several = group.spans().size() == 1 ? Messages.groupRange : Messages.groupStretches;
    lines.add(NLS.bind(several, members));
    Effect sum = layout.effect(group, response);
    if (sum.isEstimated()) {
      lines.add(
          NLS.bind(
              Messages.groupSum,
              layout.snapshot().problem().responses().get(response).name(),
              StateWords.effect(sum, listing.figures(response))));
    }
    lines.add(state(group));
    lines.add(
        NLS.bind(
            Messages.groupHistory,
            Figures.count(group.formedAt(), Messages.runNoun),
            Figures.count(group.replications(), Messages.observationNoun)));
    return lines;
  }

  /** A factor, its effect and its verdict. */
  static List<String> factor(FactorListing listing, Finding finding, int response) {
    String remark = listing.remark(finding);
    return List.of(
        finding.factor().name()
            + ": "
            + listing.verdict(finding)
            + (remark.isEmpty() ? "." : "; " + remark + "."),
        NLS.bind(
            Messages.groupEffect,
            listing.snapshot().problem().responses().get(response).name(),
            StateWords.effect(listing.effect(finding, response), listing.figures(response))));
  }

  private static String state(Group group) {
    return switch (group.state()) {
      case SPLIT -> Messages.groupSplit;
      case MERGED -> Messages.groupMerged;
      case IMPORTANT -> Messages.groupImportant;
      case UNIMPORTANT -> Messages.groupUnimportant;
      case OPEN ->
          Double.isNaN(group.evidence())
              ? Messages.groupOpen
              : NLS.bind(
                  Messages.groupEvidence,
                  Figures.percent(Math.abs(group.evidence())),
                  group.evidence() > 0 ? Messages.important : Messages.unimportant);
    };
  }
}
