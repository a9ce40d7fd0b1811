package org.shortlist.engine.internal.bifurcation;

import org.shortlist.engine.Method;
import org.shortlist.engine.internal.SplitRule;

/**
 * The parts that make the bifurcation core one particular method.
 *
 * @param method its name
 * @param design which scenarios measure a group
 * @param splitRule where a group is split
 * @param order which group comes next
 * @param procedure how a group is tested
 * @param followsWrongSigns whether a clearly negative group is searched; the papers discard it
 */
public record Recipe(
    Method method,
    Design design,
    SplitRule splitRule,
    Order order,
    Procedure procedure,
    boolean followsWrongSigns) {
  /** The method exactly as published, for comparison with the papers' tables. */
  public Recipe discardingNegativeGroups() {
    return new Recipe(method, design, splitRule, order, procedure, false);
  }
}
