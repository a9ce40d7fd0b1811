// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Verdict;

/**
 * Notices when too many factors matter for group screening to pay. By eq. 14 of Bettonvil and
 * Kleijnen (1997), mirrored bifurcation costs more than a run a factor once about a sixth of them
 * are important and scattered. The warning waits for a quarter, since clusters cost less.
 */
public final class Sparsity {
  private static final int FEWEST_TO_WARN = 5;

  private Sparsity() {}

  /** The warning, if the findings deserve it. */
  public static Optional<String> warning(List<Finding> findings) {
    long screened = findings.stream().filter(finding -> !finding.factor().isDummy()).count();
    long important =
        findings.stream().filter(finding -> finding.verdict() == Verdict.IMPORTANT).count();
    if (important < FEWEST_TO_WARN || 4 * important <= screened) {
      return Optional.empty();
    }
    return Optional.of(
        EngineMessages.get(
            "sparsity.manyImportant", Numerals.number(important), Numerals.number(screened)));
  }
}
