// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), which is the same on every JVM. Seeds and coins come
 * from it, and journals rely on those, so it must never change.
 */
public final class SplitMix {
  private SplitMix() {}

  /** One step. */
  public static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
