// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.lab.Case;
import org.shortlist.lab.Polynomial;
import org.shortlist.lab.Simulator;
import org.shortlist.lab.Spread;

class AheadTest {
  private static final int BATCH = Integer.MAX_VALUE;
  private static final MethodOptions SB = MethodOptions.of(Method.SB);
  private static final Polynomial SPREAD =
      Polynomial.sparse(1024, 5, 1, 129, 257, 385, 513, 641, 769, 897);

  private record Cost(int rounds, int used, int wasted) {}

  /** Screens in rounds of so many runs, and checks that the result is that of a single worker. */
  private static Cost inRounds(Case subject, MethodOptions options, int workers) {
    Problem problem = subject.problem(options, 1);
    Simulator model = subject.model(1);
    Screening search = Screening.of(problem);
    Map<Run, double[]> made = new HashMap<>();
    int rounds = 0;
    while (!search.needed().isEmpty()) {
      Optional<Run> ready = search.needed().stream().filter(made::containsKey).findFirst();
      if (ready.isPresent()) {
        search.answer(ready.get(), made.get(ready.get()));
        continue;
      }
      List<Run> round = new ArrayList<>(search.needed().stream().limit(workers).toList());
      round.addAll(search.ahead(workers - round.size(), run -> Optional.ofNullable(made.get(run))));
      assertTrue(round.size() <= workers);
      round.forEach(run -> assertNull(made.put(run, model.apply(run)), "made twice"));
      rounds++;
    }
    assertEquals(Problems.finish(problem, model), search.snapshot());
    return new Cost(rounds, search.runs(), made.size() - search.runs());
  }

  private static Case uneven(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] main = random.doubles(256).map(u -> 10 * Math.pow(u, 30)).toArray();
    return Case.of(Spread.NONE, Polynomial.of(main));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sbNeedsARoundForEachLevelOfTheTreeAndWastesNothing(boolean mirror) {
    for (int seed = 0; seed < 10; seed++) {
      Cost cost = inRounds(uneven(seed), SB.withMirror(mirror), BATCH);
      assertEquals(9, cost.rounds());
      assertEquals(0, cost.wasted());
    }
  }

  @Test
  void sbWithAThresholdWastesNothingUnderTopEither() {
    for (int seed = 0; seed < 10; seed++) {
      assertEquals(0, inRounds(uneven(seed), SB.withTop(1 + seed), BATCH).wasted());
    }
  }

  @Test
  void sbWithTopAloneStaysNearTheRunsItNeeds() {
    Cost cost = inRounds(uneven(1).withThresholds(0, 0), SB.withTop(5), BATCH);
    assertTrue(cost.wasted() <= cost.used() / 4 && cost.rounds() < cost.used() / 4, cost::toString);
  }

  @Test
  void sixteenWorkersAreKeptBusy() {
    Cost cost = inRounds(Case.of(Spread.NONE, SPREAD), SB, 16);
    assertEquals(new Cost(11, 128, 0), cost);
  }

  @ParameterizedTest
  @EnumSource(names = {"REPLICATED_SB", "CHENG", "CSB", "CSB_X", "MSB"})
  void randomMethodsNeedFewRoundsAndWasteLittle(Method method) {
    for (double deviation : new double[] {1, 6}) {
      Cost cost =
          inRounds(Case.of(Spread.normal(deviation), SPREAD), MethodOptions.of(method), BATCH);
      assertTrue(cost.rounds() <= 50 && cost.wasted() <= cost.used() / 4, cost::toString);
    }
  }
}
