// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.accounts.Coins;

/**
 * A fair round: a corner drawn with a coin for every factor, settled or not, and the runs that a
 * layout makes of it. The coins do not depend on the layout, and no forecast or bet depends on
 * them. The error rates rest on that, and on {@link #observe}.
 *
 * @param index how many blocks came before
 * @param layout how the factors move within it
 * @param coins each factor's level in the first run, 1 or -1, by place
 * @param runs its runs; under common random numbers they share a seed that no other block has
 */
record Block(int index, BlockLayout layout, byte[] coins, List<Run> runs) {
  /** The most runs in a block. Each block owns so many replications. */
  static final int LARGEST = 16;

  /** Draws a block. */
  static Block draw(Problem problem, Axis axis, int index, BlockLayout layout) {
    Coins stream = new Coins(problem.seed());
    byte[] coins = new byte[axis.size()];
    for (int place = 0; place < coins.length; place++) {
      coins[place] = (byte) stream.toss(index, axis.row(place));
    }
    boolean common = problem.randomness() == Randomness.COMMON;
    List<Run> runs = new ArrayList<>();
    for (int run = 0; run < layout.size(); run++) {
      BitSet high = new BitSet();
      for (int place = 0; place < coins.length; place++) {
        high.set(axis.row(place), coins[place] == BlockLayout.entry(run, layout.column(place)));
      }
      Scenario scenario = Scenario.of(problem.factors().size(), high);
      runs.add(problem.run(scenario, common ? index : index * LARGEST + run));
    }
    return new Block(index, layout, coins, List.copyOf(runs));
  }

  /**
   * The contrast of each column. In a linear model it is the sum of coin times effect over the
   * column's factors, and column 0 also holds twice the mean output.
   */
  double[] contrasts(double[] outputs) {
    double[] contrasts = new double[outputs.length];
    for (int column = 0; column < outputs.length; column++) {
      for (int run = 0; run < outputs.length; run++) {
        contrasts[column] += 2 * BlockLayout.entry(run, column) * outputs[run] / outputs.length;
      }
    }
    return contrasts;
  }

  /** What a forecast leaves unexplained of each contrast. */
  double[] misses(double[] contrasts, EffectForecast forecast) {
    double[] misses = contrasts.clone();
    misses[0] -= forecast.level();
    for (int place = 0; place < coins.length; place++) {
      misses[layout.column(place)] -= coins[place] * forecast.means()[place];
    }
    for (EffectForecast.Interaction term : forecast.interactions()) {
      misses[layout.column(term.first(), term.second())] -=
          coins[term.first()] * coins[term.second()] * term.mean();
    }
    return misses;
  }

  /**
   * What the block shows of each factor: its coin times its contrast, less all of the forecast that
   * does not depend on that coin. Given the other coins, this is symmetric about the factor's own
   * mean change over the block's settings, whatever the model and the forecast are.
   */
  double[] observe(double[] contrasts, EffectForecast forecast) {
    double[] misses = misses(contrasts, forecast);
    double[] observed = new double[coins.length];
    for (int place = 0; place < coins.length; place++) {
      observed[place] = forecast.means()[place] + coins[place] * misses[layout.column(place)];
    }
    // An interaction shares a factor's column when its partner is held. It is put back there.
    for (EffectForecast.Interaction term : forecast.interactions()) {
      if (layout.column(term.second()) == 0) {
        observed[term.first()] += coins[term.second()] * term.mean();
      }
      if (layout.column(term.first()) == 0) {
        observed[term.second()] += coins[term.first()] * term.mean();
      }
    }
    return observed;
  }
}
