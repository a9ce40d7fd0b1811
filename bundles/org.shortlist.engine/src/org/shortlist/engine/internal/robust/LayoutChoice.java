// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.robust.Staking.Need;

/**
 * Chooses the layout that promises the fewest runs to the end. Single runs suit a nearly linear
 * model, and mirrors one with interactions. Once some factors are settled it pays to hold them, and
 * to divide the open ones among several columns so that none is loud: bifurcation by variance.
 */
final class LayoutChoice {
  private static final int HALVINGS = 12;

  private final RobustPolicy.Steps policy;
  private final List<ResponseInquiry> inquiries;
  private final List<List<Need>> needs = new ArrayList<>();
  private final int factors;
  private final boolean informed;

  /** By place: the most information that any response needs, and the variance that it brings. */
  private final double[] difficulty;

  private final double[] load;

  /** The open factors, the most difficult first. */
  private final int[] open;

  LayoutChoice(RobustPolicy.Steps policy, List<ResponseInquiry> inquiries, int factors) {
    this.policy = policy;
    this.inquiries = inquiries;
    this.factors = factors;
    difficulty = new double[factors];
    load = new double[factors];
    for (ResponseInquiry inquiry : inquiries) {
      needs.add(inquiry.needs());
      EffectForecast forecast = inquiry.forecast();
      double square = inquiry.mustFind() * inquiry.mustFind();
      for (Need need : needs.get(needs.size() - 1)) {
        int place = need.place();
        difficulty[place] =
            Math.max(difficulty[place], need.information() * square + policy.evenness());
        load[place] +=
            (forecast.variances()[place] + forecast.unexplained().broughtBy(place)) / square;
      }
    }
    List<Integer> ranked =
        IntStream.range(0, factors)
            .filter(place -> load[place] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -difficulty[place]))
            .toList();
    // Those that may be left as borderline are held for as long as any other factor is open.
    List<Integer> borderline =
        ranked.stream().filter(this::mayWait).limit(RobustSearch.MOST_BORDERLINE).toList();
    List<Integer> waiting = borderline.size() < ranked.size() ? borderline : List.of();
    informed = needs.stream().anyMatch(all -> !all.isEmpty());
    needs.replaceAll(all -> all.stream().filter(need -> !waiting.contains(need.place())).toList());
    open =
        ranked.stream()
            .filter(place -> !waiting.contains(place))
            .mapToInt(place -> place)
            .toArray();
  }

  /** Whether any response has a forecast and an open factor, so that layouts can be compared. */
  boolean isInformed() {
    return informed;
  }

  private boolean mayWait(int place) {
    return inquiries.stream()
        .allMatch(one -> one.verdict(place) != Verdict.UNDECIDED || one.mayWait(place));
  }

  /** The cheapest of these layouts and of those that hold factors, in blocks up to a size. */
  BlockLayout best(BlockLayout single, BlockLayout mirrored, int largest) {
    BlockLayout best = single;
    double least = runs(single) * policy.singleBias();
    List<BlockLayout> others = new ArrayList<>(List.of(mirrored));
    for (int size = 2; size <= Math.min(largest, open.length + 1); size *= 2) {
      if (size > 2 || open.length < factors) {
        others.add(divided(size));
      }
    }
    for (BlockLayout layout : others) {
      double bias = open.length < factors ? policy.holdingBias() : policy.dividingBias();
      double runs = runs(layout) * (layout == mirrored ? 1 : bias);
      if (runs < least) {
        best = layout;
        least = runs;
      }
    }
    return best;
  }

  /** About how many runs the open factors need in a layout; the slower count for more. */
  double runs(BlockLayout layout) {
    double squares = 0;
    double cubes = 0;
    for (int r = 0; r < inquiries.size(); r++) {
      double[] variances = needs.get(r).isEmpty() ? load : inquiries.get(r).variances(layout);
      for (Need need : needs.get(r)) {
        double rounds = need.rounds(variances[need.place()]);
        squares += rounds * rounds;
        cubes += rounds * rounds * rounds;
      }
    }
    return squares == 0 ? 0 : layout.size() * cubes / squares;
  }

  /** Holds the settled factors, and cuts the open ones so that the slowest column is quickest. */
  private BlockLayout divided(int size) {
    byte[] columns = new byte[factors];
    double enough = 0;
    for (int place : open) {
      enough += difficulty[open[0]] * load[place];
    }
    double tooLittle = 0;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (tooLittle + enough) / 2;
      if (cut(columns, size, middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    cut(columns, size, enough);
    return new BlockLayout(size, columns);
  }

  /** Fills the columns in turn up to a bound, leaves none empty, and tells whether all fitted. */
  private boolean cut(byte[] columns, int size, double bound) {
    int column = 0;
    double hardest = 0;
    double sum = 0;
    boolean fits = true;
    for (int i = 0; i < open.length; i++) {
      boolean full = hardest * (sum + load[open[i]]) > bound;
      if (i == 0 || column < size - 1 && (full || open.length - i < size - column)) {
        column++;
        hardest = difficulty[open[i]];
        sum = 0;
      } else if (full) {
        fits = false;
      }
      sum += load[open[i]];
      columns[open[i]] = (byte) column;
    }
    return fits;
  }
}
