// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.accounts.Bet;
import org.shortlist.engine.internal.accounts.Certificate;
import org.shortlist.engine.internal.accounts.Coins;
import org.shortlist.engine.internal.accounts.Wager;

/** The steps of the proof, checked by summing over every way in which the coins can fall. */
class CertificateTest {
  private static final double IGNORE_BELOW = 1;
  private static final double MUST_FIND = 2;
  private static final double OPENING = 0.05;
  private static final int GROUPS = 3;

  /** Any bets on three single factors, with forecasts that may be far off. */
  private static List<Wager> wagers(SplittableRandom random) {
    List<Wager> wagers = new ArrayList<>();
    for (int place = 0; place < GROUPS; place++) {
      wagers.add(
          new Wager(
              new int[] {place},
              random.nextDouble(-9, 9),
              random.nextBoolean() ? 1 : -1,
              bet(random),
              bet(random),
              bet(random)));
    }
    return wagers;
  }

  private static Bet bet(SplittableRandom random) {
    return new Bet(random.nextDouble(2), random.nextDouble());
  }

  /**
   * The first factor's mean wealth after one round. With two pairs, a fourth factor is held at
   * opposite levels in them, and interacts with all the others.
   */
  private static double meanWealth(
      double effect, int pairs, long seed, ToDoubleFunction<Certificate> account) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Wager> wagers = wagers(random);
    double[] effects = {effect, random.nextDouble(9), random.nextDouble(9)};
    double[] withHeld = random.doubles(GROUPS, -5, 5).map(x -> (pairs - 1) * x).toArray();
    double[] noise = random.doubles(pairs, 0, 4).toArray();
    int outcomes = 1 << ((GROUPS + 1) * pairs);
    double sum = 0;
    for (int outcome = 0; outcome < outcomes; outcome++) {
      List<int[]> signs = new ArrayList<>();
      double[] differences = new double[pairs];
      for (int pair = 0; pair < pairs; pair++) {
        int bits = outcome >> ((GROUPS + 1) * pair);
        signs.add(new int[GROUPS]);
        for (int g = 0; g < GROUPS; g++) {
          signs.get(pair)[g] = sign(bits, g);
          differences[pair] += sign(bits, g) * (effects[g] + sign(pair, 0) * withHeld[g]);
        }
        differences[pair] += sign(bits, GROUPS) * noise[pair];
      }
      Certificate certificate = certificate(new int[GROUPS]);
      certificate.settle(wagers, Certificate.observe(wagers, signs, differences));
      sum += account.applyAsDouble(certificate);
    }
    return sum / outcomes;
  }

  private static int sign(int bits, int bit) {
    return (bits >> bit & 1) == 0 ? 1 : -1;
  }

  private static Certificate certificate(int[] directions) {
    return new Certificate(IGNORE_BELOW, MUST_FIND, directions, OPENING, OPENING);
  }

  @Property(tries = 200, seed = "1")
  void noAccountGainsOnAverageWhileItsHypothesisHolds(@ForAll long seed, @ForAll boolean held) {
    int pairs = held ? 2 : 1;
    double most = OPENING + 1e-12;
    for (double effect : new double[] {-IGNORE_BELOW, 0.3, IGNORE_BELOW}) {
      assertTrue(meanWealth(effect, pairs, seed, c -> c.beyond(0)) <= most);
    }
    assertTrue(meanWealth(7, pairs, seed, c -> c.under(0)) <= most);
    assertEquals(OPENING, meanWealth(MUST_FIND, pairs, seed, c -> c.under(0)), 1e-12);
    assertEquals(OPENING, meanWealth(-MUST_FIND, pairs, seed, c -> c.over(0)), 1e-12);
  }

  private static Verdict after(int rounds, int[] directions, double observed) {
    Bet all = new Bet(100, 0.99);
    int[] places = directions.length == 1 ? new int[] {0} : new int[] {0, 1};
    Certificate certificate = certificate(directions);
    for (int round = 0; round < rounds; round++) {
      certificate.settle(List.of(new Wager(places, 0, 1, all, all, all)), new double[] {observed});
    }
    return certificate.verdict(0);
  }

  @Test
  void aVerdictTakesTwentyfoldWealth() {
    assertEquals(Verdict.UNDECIDED, after(4, new int[] {1}, 9));
    assertEquals(Verdict.IMPORTANT, after(5, new int[] {1}, 9));
    assertEquals(Verdict.UNIMPORTANT, after(5, new int[] {1, 1}, 0));
  }

  @Test
  void aFactorInAGroupIsNeverImportant() {
    assertEquals(Verdict.UNDECIDED, after(50, new int[] {1, 1}, 9));
  }

  @Test
  void anUnknownSignIsClearedOnlyOnBothSides() {
    assertEquals(Verdict.UNDECIDED, after(50, new int[] {0}, -9));
    assertEquals(Verdict.UNIMPORTANT, after(5, new int[] {0}, 0));
  }

  @Test
  void aBetThatCouldRuinOrFavourIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Bet(1, 1));
    assertThrows(IllegalArgumentException.class, () -> new Bet(-1, 0.5));
    assertThrows(IllegalArgumentException.class, () -> new Bet(Double.NaN, 0.5));
  }

  @Test
  void coinsOfDifferentPairsAndGroupsAreUncorrelated() {
    Coins coins = new Coins(1);
    int tosses = 40_000;
    int[] sums = new int[3];
    for (int pair = 0; pair < tosses; pair++) {
      sums[0] += coins.toss(pair, 0);
      sums[1] += coins.toss(pair, 0) * coins.toss(pair, 1);
      sums[2] += coins.toss(pair, 1) * coins.toss(pair + 1, 0);
    }
    for (int sum : sums) {
      assertEquals(0, sum, 3.5 * Math.sqrt(tosses));
    }
  }

  @Test
  void anIntervalHoldsForOneWhoStopsAsSoonAsItIsWrong() {
    SplittableRandom random = new SplittableRandom(1);
    int studies = 1000;
    int wrong = 0;
    for (int study = 0; study < studies; study++) {
      AnytimeInterval tally = new AnytimeInterval(OPENING);
      boolean everWrong = false;
      for (int round = 0; round < 30; round++) {
        tally.add(1, 10, random.nextGaussian() / random.nextDouble(0.3, 1));
        everWrong |= tally.around(0).lower() > 0;
      }
      Effect last = tally.around(0);
      assertTrue(last.upper() - last.lower() < 8, last.toString());
      wrong += everWrong ? 1 : 0;
    }
    assertTrue(wrong <= studies * OPENING + 3 * Math.sqrt(studies * OPENING), wrong + " wrong");
  }
}
