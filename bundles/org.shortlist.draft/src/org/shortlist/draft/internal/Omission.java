// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

/** Why a number is not proposed as a factor. */
public enum Omission {
  IDENTIFIER("an identifier"),
  COUNT("a count"),
  SWITCH("a switch or a choice"),
  DATE("a date or a time span of the run"),
  SOLVER("a solver setting"),
  REPORT("an output or display setting"),
  GEOMETRY("a coordinate"),
  STRUCTURE("part of a definition or formula"),
  SERIES("part of a series of data"),
  BOUND("a bound, or a code for no value"),
  SEED("a seed, which each run sets"),
  ZERO("zero, which a percentage does not move"),
  SMALL("a small whole number, perhaps a count or a choice"),
  UNNAMED("unclear from the file"),
  ONES("1 in every row, perhaps a switch"),
  TOTAL("a total of other rows"),
  NARROW("in a column too narrow for other levels"),
  TOO_MANY("past the " + Candidates.MOST_PROPOSED + " that are proposed"),
  UNRECOGNISED("not recognised as an input");

  private final String reason;

  Omission(String reason) {
    this.reason = reason;
  }

  /** A few words for the user. */
  public String reason() {
    return reason;
  }
}
