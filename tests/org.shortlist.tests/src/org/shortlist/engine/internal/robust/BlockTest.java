// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.robust.EffectForecast.Interaction;

/** The central step of the proof, checked exactly over all coins, on arbitrary functions. */
class BlockTest {
  private static final int FACTORS = 6;
  private static final int CORNERS = 1 << FACTORS;
  private static final double EXACT = 1e-9;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void anObservationIsSymmetricAboutTheFactorsOwnChangeAndAveragesToItsEffect(int size) {
    SplittableRandom random = new SplittableRandom(size);
    for (int trial = 0; trial < 20; trial++) {
      double[] model = random.doubles(CORNERS, -50, 50).toArray();
      byte[] columns = new byte[FACTORS];
      for (int place = 0; place < FACTORS; place++) {
        columns[place] = (byte) random.nextInt(size);
      }
      BlockLayout layout = new BlockLayout(size, columns);
      EffectForecast forecast = nonsense(random);
      for (int place = 0; place < FACTORS; place++) {
        int bit = 1 << place;
        double mean = 0;
        double effect = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
          double observed = observe(model, layout, corner, forecast)[place];
          double otherCoin = observe(model, layout, corner ^ bit, forecast)[place];
          double change = 0;
          for (int run = 0; run < size; run++) {
            int setting = setting(layout, corner, run);
            change += (model[setting | bit] - model[setting & ~bit]) / size;
          }
          assertEquals(change, (observed + otherCoin) / 2, EXACT);
          mean += observed / CORNERS;
          effect += (model[corner | bit] - model[corner & ~bit]) / CORNERS;
        }
        assertEquals(effect, mean, EXACT);
      }
    }
  }

  private static EffectForecast nonsense(SplittableRandom random) {
    List<Interaction> interactions = new ArrayList<>();
    for (int first = 0; first < FACTORS; first++) {
      for (int second = first + 1; second < FACTORS; second++) {
        interactions.add(new Interaction(first, second, random.nextDouble(-9, 9), 1));
      }
    }
    double[] means = random.doubles(FACTORS, -9, 9).toArray();
    return new EffectForecast(random.nextDouble(99), 1, means, means, interactions, null);
  }

  private static int setting(BlockLayout layout, int corner, int run) {
    int setting = corner;
    for (int place = 0; place < FACTORS; place++) {
      setting ^= BlockLayout.entry(run, layout.column(place)) < 0 ? 1 << place : 0;
    }
    return setting;
  }

  private static double[] observe(
      double[] model, BlockLayout layout, int corner, EffectForecast forecast) {
    byte[] coins = new byte[FACTORS];
    for (int place = 0; place < FACTORS; place++) {
      coins[place] = (byte) ((corner >> place & 1) == 1 ? 1 : -1);
    }
    double[] outputs = new double[layout.size()];
    for (int run = 0; run < outputs.length; run++) {
      outputs[run] = model[setting(layout, corner, run)];
    }
    Block block = new Block(0, layout, coins, List.of());
    return block.observe(block.contrasts(outputs), forecast);
  }

  @Test
  void runsFollowTheLayoutWithFairCoinsForHeldFactorsTooAndAFreshCommonSeed() {
    Problem problem = Unsigned.problem(FACTORS, Randomness.COMMON, 1);
    BlockLayout layout = new BlockLayout(4, new byte[] {0, 0, 1, 2, 3, 1});
    int blocks = 1600;
    int[] counts = new int[CORNERS];
    Set<Integer> seeds = new HashSet<>();
    for (int index = 0; index < blocks; index++) {
      List<Run> runs = Block.draw(problem, new Axis(problem), index, layout).runs();
      int corner = bits(runs.get(0));
      counts[corner]++;
      assertTrue(seeds.add(runs.get(0).seed()));
      for (int run = 0; run < runs.size(); run++) {
        assertEquals(setting(layout, corner, run), bits(runs.get(run)));
        assertEquals(runs.get(0).seed(), runs.get(run).seed());
      }
    }
    double expected = (double) blocks / CORNERS;
    double chiSquared = 0;
    for (int count : counts) {
      chiSquared += (count - expected) * (count - expected) / expected;
    }
    assertEquals(CORNERS - 1, chiSquared, 3 * Math.sqrt(2 * (CORNERS - 1)));
  }

  private static int bits(Run run) {
    return run.scenario().high().stream().map(row -> 1 << row).sum();
  }
}
