// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

/** Something that messages count. */
public enum Noun {
  BLANK_SIGN("noun.blankSign.one", "noun.blankSign.many"),
  COLUMN("noun.column.one", "noun.column.many"),
  DISCARDED_FACTOR("noun.discardedFactor.one", "noun.discardedFactor.many"),
  EARLIER_RUN("noun.earlierRun.one", "noun.earlierRun.many"),
  FACTOR("noun.factor.one", "noun.factor.many"),
  FURTHER_RUN("noun.furtherRun.one", "noun.furtherRun.many"),
  IMPORTANT_FACTOR("noun.importantFactor.one", "noun.importantFactor.many"),
  LEVEL("noun.level.one", "noun.level.many"),
  MORE_FAULT("noun.moreFault.one", "noun.moreFault.many"),
  MORE_RUN("noun.moreRun.one", "noun.moreRun.many"),
  OBSERVATION("noun.observation.one", "noun.observation.many"),
  REPLICATION("noun.replication.one", "noun.replication.many"),
  RESPONSE("noun.response.one", "noun.response.many"),
  RUN("noun.run.one", "noun.run.many"),
  SCENARIO("noun.scenario.one", "noun.scenario.many"),
  SELECTED_ROW("noun.selectedRow.one", "noun.selectedRow.many"),
  WARNING("noun.warning.one", "noun.warning.many"),
  WORKER("noun.worker.one", "noun.worker.many");

  private final String singular;
  private final String plural;

  Noun(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  /** So many of it, such as "1 run" or "1,200 runs". */
  public String count(long count) {
    return TextMessages.get(count == 1 ? singular : plural, Figures.whole(count));
  }
}
