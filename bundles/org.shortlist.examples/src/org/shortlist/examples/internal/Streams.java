// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import java.util.SplittableRandom;
import umontreal.ssj.rng.MRG32k3a;

/**
 * The random streams of one run, a stream for each source of randomness. Asked for in the same
 * order, they are the same in every scenario, which is what common random numbers need.
 */
public final class Streams {
  /** The smaller of the generator's two moduli, which bounds a seed. */
  private static final long MODULUS = 4_294_944_443L;

  /** Copied for each stream, since SSJ's constructor advances a seed that all threads share. */
  private static final MRG32k3a PROTOTYPE = new MRG32k3a();

  private final SplittableRandom seeds;

  /** The streams of a seed. It is scrambled, so that neighbouring seeds give unrelated runs. */
  public Streams(int seed) {
    seeds = new SplittableRandom(seed);
  }

  /** A stream for the next source. */
  public MRG32k3a next() {
    MRG32k3a stream = PROTOTYPE.clone();
    stream.setSeed(seeds.longs(6, 1, MODULUS).toArray());
    return stream;
  }

  /** Splits off a substream for one entity, whose draws then never disturb another's. */
  public static MRG32k3a branch(MRG32k3a source) {
    source.resetNextSubstream();
    return source.clone();
  }
}
