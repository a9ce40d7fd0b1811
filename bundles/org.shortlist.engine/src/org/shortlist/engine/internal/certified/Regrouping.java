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
  private final Partition partition;
  private final List<Track> tracks;

  Regrouping(Partition partition, List<Track> tracks) {
    this.partition = partition;
    this.tracks = tracks;
  }

  /**
   * Splits the cells that seem too large to be cleared as a whole.
   *
   * @param eager whether to split those also that have not yet been measured
   * @return whether there were any
   */
  boolean split(int runs, boolean eager) {
    boolean any = false;
    for (Cell cell : partition.cells()) {
      if (cell.isOpen()
          && cell.size() > 1
          && (eager || cell.pairs() > 0)
          && !partition.isCrowded()) {
        if (tracks.stream().anyMatch(track -> isLoud(cell, track))) {
          partition.split(cell, runs);
          any = true;
        }
      }
    }
    return any;
  }

  private boolean isLoud(Cell cell, Track track) {
    Guess guess = cell.guess(track.index());
    if (!awaits(cell, track)) {
      return false;
    }
    double noise = track.belief().noise();
    boolean cheap = track.belief().uncertainty() < 0.5 * noise;
    double caution = cheap ? -0.5 : 0.5;
    int direction = track.direction(cell);
    if (direction * guess.mean + 2 * guess.deviation() < -0.2) {
      return true;
    }
    boolean stale = cell.pairs() > 30 + 30 * noise / Math.pow(1 - track.ignoreBelow(), 2);
    return stale || Math.abs(guess.mean) - caution * guess.deviation() > limit(track);
  }

  /** The largest sum that is about as quickly cleared as a single factor is settled. */
  private static double limit(Track track) {
    double gap = 1 - track.ignoreBelow();
    double margin = 2 * Math.sqrt(track.belief().noise());
    return 1 - Math.max(0.5 * gap, Math.min(1 * gap, margin));
  }

  private static boolean awaits(Cell cell, Track track) {
    for (int place : cell.places()) {
      if (track.certificate().verdict(place) == Verdict.UNDECIDED) {
        return true;
      }
    }
    return false;
  }

  /** Merges quiet cells while their sum stays quiet, and tells whether there were any. */
  boolean merge(int runs) {
    Map<Integer, List<Cell>> quiet = new LinkedHashMap<>();
    for (Cell cell : partition.cells()) {
      if (cell.isOpen() && cell.pairs() > 0 && load(List.of(cell)) < 1) {
        quiet.computeIfAbsent(partition.root(cell), root -> new ArrayList<>()).add(cell);
      }
    }
    boolean any = false;
    for (List<Cell> candidates : quiet.values()) {
      candidates.sort(Comparator.comparingDouble(cell -> load(List.of(cell))));
      List<Cell> parts = new ArrayList<>();
      for (Cell cell : candidates) {
        parts.add(cell);
        if (load(parts) >= 1) {
          any |= merge(parts.subList(0, parts.size() - 1), runs);
          parts = new ArrayList<>(List.of(cell));
        }
      }
      any |= merge(parts, runs);
    }
    return any;
  }

  private boolean merge(List<Cell> parts, int runs) {
    boolean worthwhile = parts.size() >= 4;
    if (worthwhile) {
      partition.merge(parts, runs);
    }
    return worthwhile;
  }

  /** How near the sum of some cells comes to the most that a merged cell should hold. */
  private double load(List<Cell> parts) {
    double load = 0;
    for (Track track : tracks) {
      double sum = 0;
      double variance = 0;
      double doubt = 0;
      for (Cell part : parts) {
        Guess guess = part.guess(track.index());
        sum += Math.abs(guess.mean);
        variance += guess.variance;
        doubt = Math.max(doubt, Math.abs(guess.estimate) + 1 * Math.sqrt(guess.estimateVariance));
      }
      double most = limit(track);
      load = Math.max(load, (sum + 1 * Math.sqrt(variance)) / (0.6 * most));
      load = Math.max(load, doubt / (1 * most));
    }
    return load;
  }
}
