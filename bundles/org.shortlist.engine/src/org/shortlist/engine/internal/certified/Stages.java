// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Randomness;

/**
 * Makes common random numbers pay. Under them, most of a pair's noise is the way in which the large
 * effects vary from seed to seed. So the search first scouts under a single seed, where the model
 * is nearly deterministic. Then it bets under fresh seeds, and once large factors are settled, it
 * holds them at one level within each pair, which takes their share out of the noise.
 */
final class Stages {
  /** The share of all effects that must be settled for holding to be worth a new stage. */
  private static final double SHARE_TO_HOLD = 0.3;

  /** Holding doubles the pairs of a round, so it does not begin when fewer than these are left. */
  private static final double PAIRS_TO_HOLD = 8;

  /** Held factors add noise where they interact with the others; this much is too much. */
  private static final double NOISE_TO_RELEASE = 2;

  /**
   * Holding is put to the test once, after this many pairs, if several times as many are still to
   * come. The noise before it may have been that of a poor fit.
   */
  private static final int PAIRS_TO_COMPARE = 32;

  /** The share of the noise of settled factors that holding them is expected to remove. */
  private static final double SAVED_BY_HOLDING = 0.85;

  private enum Stage {
    /** Pairs are steered under one seed. */
    SCOUTING,
    /** Seeds are fresh and every factor is mirrored, until enough are settled to hold them. */
    MIRRORING,
    /** Settled factors keep one level within a pair. */
    HOLDING,
    /** The held factors are mirrored again for a while, to see which is the quieter. */
    COMPARING,
    /** Seeds are not common, or holding did not pay. */
    PLAIN
  }

  private final Partition partition;
  private final List<ResponseTrack> tracks;
  private final Estimator estimator;
  private final double[] mirroredNoise;
  private double[] heldNoise = {};
  private Stage stage;

  Stages(
      Randomness randomness, Partition partition, List<ResponseTrack> tracks, Estimator estimator) {
    this.partition = partition;
    this.tracks = tracks;
    this.estimator = estimator;
    mirroredNoise = new double[tracks.size()];
    stage = randomness == Randomness.COMMON ? Stage.SCOUTING : Stage.PLAIN;
  }

  boolean isScouting() {
    return stage == Stage.SCOUTING;
  }

  /** How long a cell may wait for the slowest. One that can then be held should not wait. */
  double patience() {
    return stage == Stage.PLAIN ? 0.45 : 0.08;
  }

  /** Takes the differences of one scenario under two seeds as a first guess at the noise. */
  void compareSeeds(double[] first, double[] second) {
    for (int response = 0; response < first.length; response++) {
      double change = ResponseTrack.coarse(second[response] - first[response]);
      mirroredNoise[response] = change * change / 2;
    }
  }

  /** Whether so little is known that the next pairs should be chosen, not drawn by coin. */
  boolean steers() {
    boolean scouted = stage == Stage.MIRRORING || stage == Stage.HOLDING;
    if (scouted && partition.cells().stream().noneMatch(c -> c.isOpen() && c.pairs() < 2)) {
      return false;
    }
    for (ResponseTrack track : tracks) {
      double noise = track.belief().noise();
      double squaredGap = track.gap() * track.gap();
      double enough = isScouting() ? 2 * noise + 0.53 * squaredGap : noise + 0.74 * squaredGap;
      if (track.belief().uncertainty() > enough) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves on to the next stage if it is time.
   *
   * @param horizon about how many more pairs the search needs
   */
  void advance(double horizon) {
    if (stage == Stage.SCOUTING && !steers()) {
      stage = Stage.MIRRORING;
      estimator.restart(t -> 1.2 * noise(t) + 0.7 * mirroredNoise[t.index()], true, () -> {});
    } else if (stage == Stage.HOLDING && holdingHurts()) {
      stage = Stage.PLAIN;
      estimator.restart(track -> mirroredNoise[track.index()], false, partition::release);
    } else if (stage == Stage.HOLDING && isWorthComparing(horizon)) {
      stage = Stage.COMPARING;
      heldNoise = tracks.stream().mapToDouble(Stages::noise).toArray();
      estimator.restart(Stages::noise, false, partition::release);
    } else if (stage == Stage.COMPARING && estimator.pairs() >= PAIRS_TO_COMPARE) {
      boolean louder = tracks.stream().allMatch(track -> noise(track) > heldNoise[track.index()]);
      stage = louder ? Stage.MIRRORING : Stage.PLAIN;
    } else if (stage == Stage.MIRRORING && horizon > PAIRS_TO_HOLD) {
      tracks.forEach(track -> mirroredNoise[track.index()] = noise(track));
      hold();
    } else if (stage == Stage.HOLDING && horizon > PAIRS_TO_HOLD / 2) {
      hold();
    }
  }

  private boolean isWorthComparing(double horizon) {
    return heldNoise.length == 0
        && estimator.pairs() >= PAIRS_TO_COMPARE
        && horizon > 8 * PAIRS_TO_COMPARE;
  }

  private boolean holdingHurts() {
    return estimator.pairs() >= 4
        && tracks.stream().anyMatch(t -> noise(t) > NOISE_TO_RELEASE * mirroredNoise[t.index()]);
  }

  private void hold() {
    double share = tracks.stream().mapToDouble(this::settledShare).average().orElse(0);
    if (share > SHARE_TO_HOLD) {
      stage = Stage.HOLDING;
      estimator.restart(
          track -> (1 - SAVED_BY_HOLDING * share) * noise(track), false, partition::hold);
    }
  }

  /** The share of the mirrored cells' effects that lies in settled ones. */
  private double settledShare(ResponseTrack track) {
    double settled = 0;
    double all = Double.MIN_NORMAL;
    for (WorkingGroup cell : partition.cells()) {
      double size = Math.abs(cell.guess(track.index()).mean);
      all += size;
      settled += cell.state() == State.OPEN ? 0 : size;
    }
    return settled / all;
  }

  private static double noise(ResponseTrack track) {
    return track.belief().noise();
  }
}
