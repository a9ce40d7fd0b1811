// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Verdict;

/**
 * Decides which cells to split and merge. Neither needs a test, since neither can cause an error.
 */
final class Regrouping {
  /** Splitting costs little while the uncertainty that it adds is below this share of the noise. */
  private static final double CHEAP = 0.53;

  /** Fewer parts are left as they are: the gain is small, and the tree stays readable. */
  private static final int FEWEST_PARTS = 6;

  /** A cell still open after so many pairs, and as many for each unit of noise, is split anyway. */
  private static final double STALE_PAIRS = 30;

  private final Partition partition;
  private final List<ResponseTrack> tracks;
  private final boolean scouting;
  private final int runs;

  /**
   * The decisions of one step.
   *
   * @param scouting whether the noise is that of a single seed, and so less than it will be
   * @param runs how many runs have been made
   */
  Regrouping(Partition partition, List<ResponseTrack> tracks, boolean scouting, int runs) {
    this.partition = partition;
    this.tracks = tracks;
    this.scouting = scouting;
    this.runs = runs;
  }

  /** Whether more cells would cost little, because the noise is large. */
  boolean isCheap() {
    return tracks.stream().allMatch(Regrouping::isCheap);
  }

  private static boolean isCheap(ResponseTrack track) {
    return track.belief().uncertainty() < CHEAP * track.belief().noise();
  }

  /**
   * Splits the cells that seem too large to be cleared as a whole.
   *
   * @param eager whether to split also those that have not yet been measured, and may be too large
   * @return how many there were
   */
  int split(boolean eager) {
    int count = 0;
    for (WorkingGroup cell : partition.cells()) {
      if (cell.isOpen()
          && cell.size() > 1
          && (eager || cell.pairs() > 0)
          && !partition.isCrowded()
          && tracks.stream().anyMatch(track -> shouldSplit(cell, track, eager || isCheap(track)))) {
        partition.split(cell, runs);
        count++;
      }
    }
    return count;
  }

  private boolean shouldSplit(WorkingGroup cell, ResponseTrack track, boolean eager) {
    GroupBelief guess = cell.guess(track.index());
    double gap = track.gap();
    boolean large =
        Math.abs(guess.mean) + (eager ? 0.4 : -0.75) * guess.deviation() > largestQuietSum(track);
    boolean negative = guess.opposes(track.direction(cell), 0.2, 2);
    boolean stale = cell.pairs() > STALE_PAIRS + STALE_PAIRS * track.belief().noise() / (gap * gap);
    return (large || negative || stale) && awaits(cell, track);
  }

  /** The largest sum that is about as quickly cleared as a single factor is settled. */
  private double largestQuietSum(ResponseTrack track) {
    double margin = 2 * Math.sqrt(track.belief().noise()) / track.gap();
    double share = scouting ? 0.84 : Math.max(0.61, Math.min(0.93, margin));
    return Math.max(0.25, 1 - share * track.gap());
  }

  private static boolean awaits(WorkingGroup cell, ResponseTrack track) {
    for (int place : cell.places()) {
      if (track.certificate().verdict(place) == Verdict.UNDECIDED) {
        return true;
      }
    }
    return false;
  }

  /** Merges quiet cells while their sum stays quiet, and tells whether there were any. */
  boolean merge() {
    Map<Integer, List<WorkingGroup>> quiet = new LinkedHashMap<>();
    for (WorkingGroup cell : partition.cells()) {
      if (cell.isOpen() && cell.pairs() > 0 && load(List.of(cell)) < 1) {
        quiet.computeIfAbsent(partition.root(cell), root -> new ArrayList<>()).add(cell);
      }
    }
    quiet.values().removeIf(candidates -> candidates.size() < FEWEST_PARTS);
    boolean any = false;
    for (List<WorkingGroup> candidates : quiet.values()) {
      candidates.sort(Comparator.comparingDouble(cell -> load(List.of(cell))));
      int from = 0;
      for (int to = 1; to <= candidates.size(); to++) {
        if (to == candidates.size() || load(candidates.subList(from, to + 1)) >= 1) {
          if (to - from >= FEWEST_PARTS) {
            partition.merge(candidates.subList(from, to), runs);
            any = true;
          }
          from = to;
        }
      }
    }
    return any;
  }

  /**
   * How near some cells come to the most that a merged cell should hold. Each must also look quiet
   * without the help of its prior.
   */
  private double load(List<WorkingGroup> parts) {
    double load = 0;
    for (ResponseTrack track : tracks) {
      double sum = 0;
      double variance = 0;
      double largest = 0;
      for (WorkingGroup part : parts) {
        GroupBelief guess = part.guess(track.index());
        sum += Math.abs(guess.mean);
        variance += guess.variance;
        largest =
            Math.max(largest, Math.abs(guess.estimate) + 0.9 * Math.sqrt(guess.estimateVariance));
      }
      double bound = Math.max(2 * (sum + 1.5 * Math.sqrt(variance)), 0.84 * largest);
      load = Math.max(load, bound / largestQuietSum(track));
    }
    return load;
  }
}
