package org.shortlist.engine.internal.certified;

import java.util.BitSet;
import org.shortlist.engine.Run;

/**
 * A scenario and its mirror, in which every factor is at its other level.
 *
 * @param signs the sign of each cell in the first run
 * @param on the places that are on in the first run
 * @param fair whether the signs were drawn by coin and the seed is fresh, so that bets count
 */
record Pair(int[] signs, BitSet on, Run first, Run mirror, boolean fair) {}
