// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.text.internal.Page;

/**
 * What the stages of a validation find: a standing for each assumption, and the figures behind it.
 */
final class Evidence {
  /** The kinds of test that can reject: the exams of suspects, and one in each later stage. */
  private static final int FAMILIES = 4;

  /** A test whose margin is this many tolerances does not pass. */
  private static final double BLUNT_MARGIN = 2;

  private final double alpha;
  private final Map<Assumption, Standing> standings = new EnumMap<>(Assumption.class);
  private final Map<Assumption, Set<String>> reasons = new EnumMap<>(Assumption.class);
  private final Page.Builder details = new Page.Builder();

  Evidence(double alpha) {
    this.alpha = alpha;
  }

  /**
   * The level for each of a family's one-sided tests, such that all together keep to α
   * (Bonferroni).
   */
  double level(int tests) {
    return alpha / FAMILIES / tests;
  }

  double alpha() {
    return alpha;
  }

  /** Notes a test's outcome. The worst one stands, with its reasons. */
  void judge(Assumption assumption, Standing standing, String reason) {
    if (!standings.containsKey(assumption) || standing.compareTo(standing(assumption)) > 0) {
      standings.put(assumption, standing);
      reasons.put(assumption, new LinkedHashSet<>());
    }
    if (standing == standing(assumption) && !reason.isEmpty()) {
      reasons.get(assumption).add(reason);
    }
  }

  /** Notes a test that found nothing, which says little if its margin dwarfs what it looks for. */
  void pass(Assumption assumption, double margin, double tolerance) {
    boolean blunt = margin > BLUNT_MARGIN * tolerance;
    judge(
        assumption,
        blunt ? Standing.DOUBTFUL : Standing.HOLDS,
        blunt ? AnalysisMessages.get("evidence.noisy") : "");
  }

  Standing standing(Assumption assumption) {
    return standings.getOrDefault(assumption, Standing.UNTESTED);
  }

  List<String> reasons(Assumption assumption) {
    return new ArrayList<>(reasons.getOrDefault(assumption, Set.of()));
  }

  Page.Builder details() {
    return details;
  }
}
