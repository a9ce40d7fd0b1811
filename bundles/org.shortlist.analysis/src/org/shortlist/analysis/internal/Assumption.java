// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

/** What a shortlist rests on. */
public enum Assumption {
  REST("No discarded factor matters"),
  SIGNS("No sign is wrong enough to matter"),
  HEREDITY("No discarded factor acts through curvature or interaction"),
  SHORTLIST("The shortlisted factors matter"),
  SECOND_ORDER("A second-order model of the shortlist is adequate");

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
