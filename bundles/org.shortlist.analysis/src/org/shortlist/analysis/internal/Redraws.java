// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A validation's random settings of all factors, as coded levels by row. Dummies stay low. */
final class Redraws {
  /** Spreads neighbouring seeds apart: 2^64 divided by the golden ratio. */
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private final Shortlist shortlist;
  private final List<Integer> rows;
  private final Random random;

  Redraws(Shortlist shortlist) {
    this.shortlist = shortlist;
    this.rows = shortlist.snapshot().axis().stream().sorted().toList();
    this.random = new Random(shortlist.problem().seed() * SCRAMBLE >>> Short.SIZE);
  }

  /** Every factor low or high, by a fair coin. */
  double[] corner() {
    double[] coded = shortlist.resting();
    rows.forEach(row -> coded[row] = coin());
    return coded;
  }

  /**
   * Corners that differ in some rows only, each of which is low in one and high in another. The
   * patterns are dealt from a deck, so that neighbours, which shared a group, seldom get the same
   * or opposite ones.
   */
  List<double[]> corners(int count, List<Integer> varied) {
    double[] shared = corner();
    List<double[]> corners = IntStream.range(0, count).mapToObj(i -> shared.clone()).toList();
    List<Integer> deck = new ArrayList<>();
    for (int row : varied) {
      if (deck.isEmpty()) {
        IntStream.range(1, 1 << (count - 1)).forEach(deck::add);
        Collections.shuffle(deck, random);
      }
      int pattern = deck.remove(deck.size() - 1);
      int code = random.nextBoolean() ? pattern : ~pattern;
      for (int i = 0; i < count; i++) {
        corners.get(i)[row] = (code >> i & 1) == 0 ? -1 : 1;
      }
    }
    return corners;
  }

  /**
   * Points that are each uniform over the coded ranges. The distances from the centre form a Latin
   * hypercube, so that every factor comes near an end of its range once.
   */
  List<double[]> inside(int count) {
    List<double[]> points = IntStream.range(0, count).mapToObj(i -> shortlist.resting()).toList();
    List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    for (int row : rows) {
      Collections.shuffle(strata, random);
      for (int i = 0; i < count; i++) {
        double distance = (strata.get(i) + random.nextDouble()) / count;
        points.get(i)[row] = coin() * (shortlist.hasInterior(row) ? distance : 1);
      }
    }
    return points;
  }

  /** A setting with every factor on the other side of its centre. */
  double[] mirror(double[] coded) {
    return mirror(coded, rows);
  }

  /** A setting with some rows on the other side of their centres. */
  static double[] mirror(double[] coded, List<Integer> some) {
    double[] mirrored = coded.clone();
    some.forEach(row -> mirrored[row] = -coded[row]);
    return mirrored;
  }

  private int coin() {
    return random.nextBoolean() ? 1 : -1;
  }
}
