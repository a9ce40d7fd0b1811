// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import org.shortlist.ui.internal.HelpContext;

/** The pages of the editor, in their order, and which keys belong on each. */
public enum Topic {
  /** The connector and its settings. */
  MODEL(HelpContext.MODEL_PAGE),
  /** The outputs, their thresholds, and how the connector reads them. */
  RESPONSES(HelpContext.RESPONSES_PAGE),
  /** The factor table. */
  FACTORS(HelpContext.FACTORS_PAGE),
  /** The method, and the limits on the search. */
  METHOD(HelpContext.METHOD_PAGE),
  /** The text, for all that has no field. */
  SOURCE(HelpContext.SOURCE_PAGE);

  private final HelpContext help;

  Topic(HelpContext help) {
    this.help = help;
  }

  /** What F1 shows while the page is in front. */
  public HelpContext help() {
    return help;
  }

  /** The page for a fault's dotted key. */
  public static Topic of(String key) {
    if ((key + ".").startsWith("model.read.")) {
      return RESPONSES;
    }
    return switch (key.split("[.\\[]", -1)[0]) {
      case "model", "title" -> MODEL;
      case "response" -> RESPONSES;
      case "factors" -> FACTORS;
      case "method", "seed", "max_runs", "max_failures", "budget", "constraint" -> METHOD;
      default -> SOURCE;
    };
  }
}
