// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.ui.internal.StateWords;
import org.shortlist.ui.internal.UiMessages;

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
    lines.add(
        UiMessages.get(
            group.spans().size() == 1 ? "groupText.range" : "groupText.stretches",
            Figures.number(group.size()),
            first,
            last,
            group.spans().size()));
    Effect sum = layout.effect(group, response);
    if (sum.isEstimated()) {
      lines.add(
          UiMessages.get(
              "groupText.sum",
              layout.snapshot().problem().responses().get(response).name(),
              StateWords.effect(sum, listing.figures(response))));
    }
    lines.add(state(group));
    lines.add(
        UiMessages.get(
            "groupText.history",
            Noun.RUN.count(group.formedAt()),
            Noun.OBSERVATION.count(group.replications())));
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
        UiMessages.get(
            "groupText.effect",
            listing.snapshot().problem().responses().get(response).name(),
            StateWords.effect(listing.effect(finding, response), listing.figures(response))));
  }

  private static String state(Group group) {
    return switch (group.state()) {
      case SPLIT -> UiMessages.get("groupText.split");
      case MERGED -> UiMessages.get("groupText.merged");
      case IMPORTANT -> UiMessages.get("groupText.groupImportant");
      case UNIMPORTANT -> UiMessages.get("groupText.groupUnimportant");
      case OPEN ->
          Double.isNaN(group.evidence())
              ? UiMessages.get("groupText.open")
              : UiMessages.get(
                  "groupText.evidence",
                  Figures.percent(Math.abs(group.evidence())),
                  group.evidence() > 0
                      ? UiMessages.get("groupText.important")
                      : UiMessages.get("groupText.unimportant"));
    };
  }
}
