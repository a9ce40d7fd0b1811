// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.BitSet;
import org.shortlist.engine.Run;

/**
 * Two runs of one replication. In the second, every factor that is not held is at its other level.
 *
 * @param signs the sign of each cell in the first run
 * @param on the places that are on in the first run
 */
record Pair(int[] signs, BitSet on, Run first, Run second) {}
