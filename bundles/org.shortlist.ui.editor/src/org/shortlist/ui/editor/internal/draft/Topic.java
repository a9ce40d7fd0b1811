package org.shortlist.ui.editor.internal.draft;

/** The pages of the editor, in their order, and which keys belong on each. */
public enum Topic {
  /** The connector and its settings. */
  MODEL,
  /** The outputs, their thresholds, and how the connector reads them. */
  RESPONSES,
  /** The factor table. */
  FACTORS,
  /** The method, and the limits on the search. */
  METHOD,
  /** The text, for all that has no field. */
  SOURCE;

  /** The page for a fault's dotted key. */
  public static Topic of(String key) {
    if ((key + ".").startsWith("model.read.")) {
      return RESPONSES;
    }
    return switch (key.split("[.\\[]", -1)[0]) {
      case "model" -> MODEL;
      case "response" -> RESPONSES;
      case "factors" -> FACTORS;
      case "method", "seed", "max_runs", "budget", "constraint" -> METHOD;
      default -> SOURCE;
    };
  }
}
