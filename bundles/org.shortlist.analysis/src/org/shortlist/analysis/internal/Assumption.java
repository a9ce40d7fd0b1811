package org.shortlist.analysis.internal;

/** What a shortlist rests on. */
enum Assumption {
  REST("The discarded factors are unimportant"),
  SIGNS("The signs are right"),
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
  enum Standing {
    UNTESTED,
    HOLDS,
    DOUBTFUL,
    FAILS
  }
}
