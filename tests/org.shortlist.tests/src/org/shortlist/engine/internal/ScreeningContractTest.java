// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;
import org.shortlist.lab.Outcome;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Simulator;
import org.shortlist.lab.Spread;

/** What a session and the views rely on. */
class ScreeningContractTest {
  private static final Case NOISY = Case.of(Spread.normal(4), Polynomial.sparse(20, 5, 3, 17));

  @EveryMethod
  void neitherTheOrderOfAnswersNorLookingChangesTheResult(Method method) {
    assertKeepsContract(Problems.problem(NOISY, method), NOISY.model(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "COMMON"})
  void theSameHoldsThroughMerges(Randomness randomness) {
    Case sparse = Case.of(Spread.normal(1), Polynomial.spaced(200, 5, 50, 4));
    Snapshot result = assertKeepsContract(Problems.certified(sparse, randomness), sparse.model(1));
    assertTrue(result.groups().stream().anyMatch(group -> group.state() == State.MERGED));
  }

  private static Snapshot assertKeepsContract(Problem problem, Simulator model) {
    Method method = problem.options().method();
    Screening search = Screening.of(problem);
    Set<Run> asked = new HashSet<>();
    Random random = new Random(1);
    while (!search.needed().isEmpty()) {
      List<Run> needed = new ArrayList<>(search.needed());
      assertTrue(needed.size() <= (method == Method.SB ? 2 : 23), "steps are small");
      List<Run> ahead = search.ahead(Integer.MAX_VALUE);
      assertTrue(Collections.disjoint(ahead, needed) && Collections.disjoint(ahead, asked));
      assertWellFormed(search.snapshot());
      Collections.shuffle(needed, random);
      assertTrue(asked.add(needed.get(0)), "no run is asked for twice");
      search.answer(needed.get(0), model.apply(needed.get(0)));
    }
    assertEquals(Problems.finish(problem, model), search.snapshot());
    assertEquals(asked.size(), search.snapshot().runs());
    assertTrue(search.snapshot().finished());
    assertEquals(0, search.snapshot().count(Verdict.UNDECIDED));
    assertEquals(List.of(), search.ahead(50));
    return search.snapshot();
  }

  /** The leaves cover the axis once, and every other group has been split or merged. */
  private static void assertWellFormed(Snapshot state) {
    assertFalse(state.finished());
    BitSet covered = new BitSet();
    for (Group group : state.groups()) {
      assertEquals(group, state.groups().get(group.id()));
      assertFollowsItsParents(group, state.groups());
      if (group.state() != State.SPLIT && group.state() != State.MERGED) {
        assertTrue(
            Math.abs(group.evidence()) <= 1
                || (Double.isNaN(group.evidence()) && state.method() != Method.CERTIFIED));
        for (Span span : group.spans()) {
          assertTrue(covered.get(span.from(), span.to()).isEmpty());
          covered.set(span.from(), span.to());
        }
      }
    }
    assertEquals(state.axis().size(), covered.cardinality());
    state.findings().stream()
        .map(finding -> finding.effects().get(0))
        .forEach(effect -> assertTrue(effect.lower() <= effect.upper(), effect.toString()));
  }

  private static void assertFollowsItsParents(Group group, List<Group> groups) {
    int deepest = -1;
    for (int id : group.parents()) {
      assertEquals(group.parents().size() > 1 ? State.MERGED : State.SPLIT, groups.get(id).state());
      deepest = Math.max(deepest, groups.get(id).depth());
    }
    assertEquals(deepest + 1, group.depth());
  }

  @EveryMethod
  void aRefusedAnswerChangesNothing(Method method) {
    Screening search = Screening.of(Problems.problem(NOISY, method));
    Run run = search.needed().get(0);
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, 1, 2));
    search.answer(run, 1);
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, 1));
    assertEquals(1, search.runs());
  }

  @EveryPublishedMethod
  void aDeterministicModelRunsEachScenarioOnce(Method method) {
    Case exact = Case.of(Spread.NONE, Polynomial.sparse(8, 5, 3));
    Snapshot result = Problems.finish(exact, MethodOptions.of(method));
    assertEquals(List.of(3), Outcome.found(result));
    assertEquals(method == Method.CSB || method == Method.CHENG ? 5 : 8, result.runs());
  }

  @EveryMethod
  void dummiesCostNoRun(Method method) {
    Problem problem =
        Problems.withFactor(
            Problems.problem(Problems.quiet(method, Polynomial.of(0)), method),
            0,
            factor -> Factor.of("x", 1, 1));
    Screening search = Screening.of(problem);
    assertEquals(List.of(), search.needed());
    assertEquals(1, search.snapshot().count(Verdict.UNIMPORTANT));
  }
}
