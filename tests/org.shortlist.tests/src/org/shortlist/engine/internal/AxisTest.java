// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Response;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;

class AxisTest {
  private static final Factor PLAIN = Factor.of("x", 0, 1);

  private static Axis grouped(String... paths) {
    return new Axis(
        Problems.problem(Stream.of(paths).map(PLAIN::withGroup).toList(), Response.of("y", 1)));
  }

  @Test
  void bringsAGroupsRowsTogetherInOrderOfFirstAppearance() {
    Axis axis = grouped("env/yield", "", "plant", "env/demand", "", " env / yield/", "env");
    assertEquals(List.of(0, 5, 3, 6, 1, 4, 2), axis.rows());
  }

  @Test
  void splitsOnTheOutermostBorderFirst() {
    Axis axis = grouped("a", "b/c", "b/c", "b/c", "b/d", "b/d", "b/d", "b/d");
    assertEquals(1, SplitRule.POWER_OF_TWO.cut(axis, 0, 8));
    assertEquals(4, SplitRule.POWER_OF_TWO.cut(axis, 1, 8));
    assertEquals(6, SplitRule.POWER_OF_TWO.cut(axis, 4, 8));
  }

  @Test
  void takesTheBorderNearestToTheRule() {
    Axis axis = grouped("a", "b", "b", "c", "c", "c", "c", "c", "c", "d");
    assertEquals(9, SplitRule.POWER_OF_TWO.cut(axis, 0, 10));
    assertEquals(3, SplitRule.HALVING.cut(axis, 0, 10));
  }

  @Test
  void withoutGroupsFollowsTheRule() {
    Axis axis = grouped("", "", "", "", "");
    assertEquals(4, SplitRule.POWER_OF_TWO.cut(axis, 0, 5));
    assertEquals(3, SplitRule.HALVING.cut(axis, 0, 5));
  }

  @Test
  void formsARootForEachPatternOfSignsAndEachUnknownSign() {
    List<Factor> factors =
        List.of(
            PLAIN.withSign("b", Sign.UNKNOWN),
            PLAIN,
            PLAIN.withSign("a", Sign.MINUS),
            Factor.of("dummy", 1, 1).withSign(Sign.MINUS),
            PLAIN.withSign(Sign.MINUS),
            PLAIN.withSign("b", Sign.MINUS));
    Axis axis = new Axis(Problems.problem(factors, Response.of("a", 1), Response.of("b", 1)));
    assertEquals(List.of(1, 4, 2, 5, 0), axis.rows());
    assertEquals(List.of(new Span(0, 2), new Span(2, 4), new Span(4, 5)), axis.roots());
    assertEquals(Scenario.of(-1, -1, 1, -1, 1, -1), axis.scenario(new BitSet()));
    assertEquals(Scenario.of(1, 1, -1, -1, -1, 1), axis.scenario(axis.placedRows()));
  }
}
