// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.List;
import org.shortlist.engine.Method;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.SplitRule;
import org.shortlist.engine.internal.bifurcation.Procedure.Trial;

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
public record MethodRecipe(
    Method method,
    Design design,
    SplitRule splitRule,
    Order order,
    Procedure procedure,
    boolean followsWrongSigns) {
  /** The method exactly as published, for comparison with the papers' tables. */
  public MethodRecipe discardingNegativeGroups() {
    return new MethodRecipe(method, design, splitRule, order, procedure, false);
  }

  /** Begins the test of a group. */
  Trial test(Node node, Observations data) {
    return procedure.open(new TestedGroup(node, data, followsWrongSigns));
  }

  /** The two parts of a group, formed after so many runs. */
  List<Node> split(Node node, Axis axis, int runs) {
    return node.parts(splitRule.cut(axis, node.from(), node.to()), runs);
  }
}
