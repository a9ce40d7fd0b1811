// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;

/**
 * Looks for interactions in runs that were made anyway. The mean of a scenario and its mirror is
 * free of main effects, so without interactions it varies by noise alone, with a quarter of the
 * variance of their difference. Any more is the bias that an estimate without mirrors would have.
 * Under common random numbers a seed shifts both runs, so only pairs under one seed are compared.
 */
final class PairMeans {

  /** The level of the F test. */
  private static final double LEVEL = 0.001;

  private static final int LEAST_DEGREES = 4;

  private final CertifiedSearch search;
  private final List<Map<Integer, SecondMoment>> blocks = new ArrayList<>();
  private int pairs;

  PairMeans(CertifiedSearch search) {
    this.search = search;
    search.tracks().forEach(track -> blocks.add(new HashMap<>()));
  }

  /** Takes a pair's outputs. One with held factors is no mirror image, and is passed over. */
  void add(Pair pair, double[] first, double[] second) {
    pairs++;
    BitSet switched = pair.first().scenario().high();
    switched.xor(pair.second().scenario().high());
    if (switched.cardinality() == search.axis().size()) {
      int block = search.problem().randomness() == Randomness.COMMON ? pair.first().seed() : 0;
      for (ResponseTrack track : search.tracks()) {
        int r = track.index();
        blocks
            .get(r)
            .computeIfAbsent(block, unused -> new SecondMoment())
            .increment((first[r] / 2 + second[r] / 2) / track.response().mustFind());
      }
    }
  }

  /** A warning for each response on which that bias clearly exceeds Δ0. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (ResponseTrack track : search.tracks()) {
      Collection<SecondMoment> squares = blocks.get(track.index()).values();
      long degrees = squares.stream().mapToLong(block -> block.getN() - 1).sum();
      if (degrees < LEAST_DEGREES) {
        continue;
      }
      double variance = squares.stream().mapToDouble(SecondMoment::getResult).sum() / degrees;
      double noise = track.belief().noise() / 4;
      // About half of the pairs go into fitting the groups, and the rest measure the noise.
      double critical =
          new FDistribution(null, degrees, pairs / 2.0).inverseCumulativeProbability(1 - LEVEL);
      double scale = track.response().mustFind();
      if (Math.sqrt(2 * (variance / critical - noise)) * scale > track.response().ignoreBelow()) {
        warnings.add(
            EngineMessages.get(
                "pairMeans.interactions",
                track.response().name(),
                Numerals.number(Math.sqrt(2 * (variance - noise)) * scale)));
      }
    }
    return warnings;
  }
}
