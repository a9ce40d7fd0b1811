// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer.LeftOut;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.text.internal.Figures;

/** What {@code init} and the wizard both ask of the connectors that can draft a study. */
public final class Proposals {
  private static final int MOST_NAMED = 6;

  private Proposals() {}

  /** The connector that takes a file for a model of its own kind. */
  public static Optional<Connector> claimant(Connectors connectors, Path model) {
    return connectors.ids().stream()
        .flatMap(id -> connectors.find(id).stream())
        .filter(connector -> connector.proposer().filter(one -> one.claims(model)).isPresent())
        .findFirst();
  }

  /** A sentence for each reason why inputs were left out. */
  public static List<String> omissions(Proposal proposal) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (LeftOut input : proposal.leftOut()) {
      names.computeIfAbsent(input.reason(), reason -> new ArrayList<>()).add(input.factor().name());
    }
    List<String> sentences = new ArrayList<>();
    names.forEach((reason, all) -> sentences.add(omission(reason, all)));
    return sentences;
  }

  /** A sentence on the inputs that were left out for one reason. */
  public static String omission(String reason, List<String> names) {
    return StudyMessages.get("proposals.leftOut", reason, some(names));
  }

  /** The first few of some names, and how many more there are. */
  public static String some(List<String> names) {
    return names.size() <= MOST_NAMED + 1
        ? String.join(", ", names)
        : StudyMessages.get(
            "proposals.andMore",
            String.join(", ", names.subList(0, MOST_NAMED)),
            Figures.number(names.size() - MOST_NAMED));
  }
}
