// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

/** What a shortlist rests on. */
public enum Assumption {
  REST(AnalysisMessages.get("assumption.nothingMissed")),
  SIGNS(AnalysisMessages.get("assumption.signs")),
  HEREDITY(AnalysisMessages.get("assumption.nothingHidden")),
  SHORTLIST(AnalysisMessages.get("assumption.shortlistMatters")),
  SECOND_ORDER(AnalysisMessages.get("assumption.secondOrder"));

  private final String claim;

  Assumption(String claim) {
    this.claim = claim;
  }

  String claim() {
    return claim;
  }

  /** What the runs say of an assumption, from best to worst. */
  public enum Standing {
    UNTESTED,
    HOLDS,
    DOUBTFUL,
    FAILS
  }
}
