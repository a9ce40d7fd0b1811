package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Simulator;
import org.shortlist.lab.Spread;

/** What a session and the views rely on. */
class ScreeningContractTest {
  private static final Case NOISY = Case.of(Spread.normal(4), Polynomial.sparse(20, 5, 3, 17));

  @EveryMethod
  void neitherTheOrderOfAnswersNorLookingChangesTheResult(Method method) {
    Problem problem = Problems.problem(NOISY, method);
    Simulator model = NOISY.model(1);
    Screening search = Screening.of(problem);
    Set<Run> asked = new HashSet<>();
    Random random = new Random(1);
    while (!search.needed().isEmpty()) {
      List<Run> needed = new ArrayList<>(search.needed());
      assertTrue(needed.size() <= (method == Method.SB ? 2 : 23), "steps are small");
      assertTrue(Collections.disjoint(search.ahead(50), needed));
      assertTrue(Collections.disjoint(search.ahead(50), asked));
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
  }

  private static void assertWellFormed(Snapshot state) {
    assertFalse(state.finished());
    int inLeaves = 0;
    for (Group group : state.groups()) {
      assertEquals(group, state.groups().get(group.id()));
      inLeaves += group.state() == Group.State.SPLIT ? 0 : group.size();
      for (int parent : group.parents()) {
        assertEquals(Group.State.SPLIT, state.groups().get(parent).state());
        assertEquals(group.depth() - 1, state.groups().get(parent).depth());
      }
    }
    assertEquals(state.axis().size(), inLeaves);
    state.findings().stream()
        .map(finding -> finding.effects().get(0))
        .forEach(effect -> assertTrue(effect.lower() <= effect.upper(), effect.toString()));
  }

  @Test
  void aRefusedAnswerChangesNothing() {
    Screening search = Screening.of(Problems.problem(NOISY, Method.CSB_X));
    Run run = search.needed().get(0);
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, 1, 2));
    search.answer(run, 1);
    assertThrows(IllegalArgumentException.class, () -> search.answer(run, 1));
    assertEquals(1, search.runs());
  }

  @EveryMethod
  void aDeterministicModelRunsEachScenarioOnce(Method method) {
    Case exact = Case.of(Spread.NONE, Polynomial.sparse(8, 5, 3));
    Snapshot result = Problems.finish(exact, MethodOptions.of(method));
    assertEquals(List.of(3), Problems.found(result));
    assertEquals(method == Method.CSB || method == Method.CHENG ? 5 : 8, result.runs());
  }

  @Test
  void dummiesCostNoRun() {
    Problem problem = Problems.problem(List.of(Factor.of("x", 1, 1)), Response.of("y", 1));
    Screening search = Screening.of(problem);
    assertEquals(List.of(), search.needed());
    assertEquals(1, search.snapshot().count(Verdict.UNIMPORTANT));
  }
}
