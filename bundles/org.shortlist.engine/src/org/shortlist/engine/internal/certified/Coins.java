package org.shortlist.engine.internal.certified;

/**
 * Fair coins from a seed, by SplitMix64 (Steele, Lea and Flood 2014), and so the same on every JVM.
 * A coin depends only on its pair and its group, which lets later pairs be run ahead.
 *
 * @param seed the stream
 */
record Coins(long seed) {
  /** The sign of a group in a pair: 1 or -1. */
  int toss(int pair, int group) {
    return mix(mix(mix(seed) + pair) + group) < 0 ? -1 : 1;
  }

  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
