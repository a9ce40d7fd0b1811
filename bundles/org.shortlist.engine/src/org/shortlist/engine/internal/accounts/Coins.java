// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.accounts;

import static org.shortlist.engine.internal.SplitMix.mix;

/**
 * Fair coins from a seed, the same on every JVM. A coin depends only on its pair and its group,
 * which lets later pairs be run ahead.
 *
 * @param seed the stream
 */
public record Coins(long seed) {
  /** The sign of a group in a pair: 1 or -1. */
  public int toss(int pair, int group) {
    return mix(mix(mix(seed) + pair) + group) < 0 ? -1 : 1;
  }
}
