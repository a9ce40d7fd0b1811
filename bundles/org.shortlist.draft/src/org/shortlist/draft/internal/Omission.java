// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

/** Why a number is not proposed as a factor. */
public enum Omission {
  IDENTIFIER(DraftMessages.get("omission.identifier")),
  COUNT(DraftMessages.get("omission.count")),
  SWITCH(DraftMessages.get("omission.choice")),
  DATE(DraftMessages.get("omission.time")),
  SOLVER(DraftMessages.get("omission.solver")),
  REPORT(DraftMessages.get("omission.display")),
  GEOMETRY(DraftMessages.get("omission.coordinate")),
  STRUCTURE(DraftMessages.get("omission.definition")),
  SERIES(DraftMessages.get("omission.series")),
  BOUND(DraftMessages.get("omission.bound")),
  SEED(DraftMessages.get("omission.seed")),
  ZERO(DraftMessages.get("omission.zero")),
  SMALL(DraftMessages.get("omission.smallInteger")),
  UNNAMED(DraftMessages.get("omission.unclear")),
  ONES(DraftMessages.get("omission.allOnes")),
  TOTAL(DraftMessages.get("omission.total")),
  NARROW(DraftMessages.get("omission.narrowColumn")),
  TOO_MANY(DraftMessages.get("omission.tooMany", Candidates.MOST_PROPOSED)),
  UNRECOGNISED(DraftMessages.get("omission.unrecognised"));

  private final String reason;

  Omission(String reason) {
    this.reason = reason;
  }

  /** A few words for the user. */
  public String reason() {
    return reason;
  }
}
