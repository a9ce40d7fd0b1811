// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.shortlist.study.Progress;
import org.shortlist.ui.internal.Messages;

/** Why a screening failed, for a view. */
final class FailureText {
  private FailureText() {}

  /** The first line of the cause, and the levels that were found to bring it about. */
  static String of(Progress progress) {
    String cause = progress.message().lines().findFirst().orElse("");
    return (cause + " " + culprits(progress)).strip();
  }

  /** Those levels alone; empty if none were found. */
  static String culprits(Progress progress) {
    List<String> levels = progress.culprits().stream().map(FailureText::level).toList();
    return levels.isEmpty()
        ? ""
        : NLS.bind(Messages.culprits, String.join(Messages.culpritsAnd, levels));
  }

  private static String level(Progress.Culprit culprit) {
    String level = culprit.factor().name() + " = " + culprit.level().text();
    return culprit
        .narrower()
        .map(safe -> NLS.bind(Messages.culpritNarrower, level, safe.text()))
        .orElse(level);
  }
}
