// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Keeps the beliefs of all responses up with the pairs and the partition. */
final class Estimator {
  /** After many pairs, the next fit and the next step can wait for this share of as many again. */
  private static final int STRIDE = 12;

  private static final int SWEEPS = 4;

  /** By how many times the noise may rise in one fit. */
  private static final double GROWTH = 2;

  private final Partition partition;
  private final List<ResponseTrack> tracks;
  private final PairHistory history = new PairHistory();
  private int fittedAt;

  Estimator(Partition partition, List<ResponseTrack> tracks) {
    this.partition = partition;
    this.tracks = tracks;
  }

  /** Adds a pair of the present cells, with a difference for each response in units of its Δ1. */
  void add(Pair pair, double[] differences) {
    history.add(pair.on(), Arrays.stream(differences).map(ResponseTrack::coarse).toArray());
    partition.cells().forEach(WorkingGroup::countPair);
  }

  /** How many pairs the beliefs rest on, besides their anchors. */
  int pairs() {
    return history.size();
  }

  /** How many more pairs would change the beliefs only a little. */
  int stride() {
    return history.size() / STRIDE;
  }

  void fit() {
    fit(SWEEPS, GROWTH);
  }

  /** Fits to pairs that repeat one scenario, and so show the noise plainly. */
  void fitRepeats() {
    fit(SWEEPS, Double.POSITIVE_INFINITY);
  }

  /** Fits if enough pairs have come since the last fit. */
  void refresh() {
    if (history.size() - fittedAt > stride()) {
      fit(SWEEPS / 2, GROWTH);
    }
  }

  /**
   * Begins a stage with other noise or other cells. The pairs so far live on in the anchors.
   *
   * @param noise the noise to expect
   * @param oneSeed whether those pairs shared a seed
   * @param change what changes in the partition
   */
  void restart(ToDoubleFunction<ResponseTrack> noise, boolean oneSeed, Runnable change) {
    tracks.forEach(track -> track.belief().anchor(noise.applyAsDouble(track), oneSeed));
    change.run();
    history.clear();
    fit(SWEEPS / 2, GROWTH);
  }

  private void fit(int sweeps, double growth) {
    List<WorkingGroup> cells = partition.cells();
    double[][] columns = history.columns(cells);
    for (ResponseTrack track : tracks) {
      track.belief().fit(cells, columns, history.differences(track.index()), sweeps, growth);
    }
    fittedAt = history.size();
  }
}
