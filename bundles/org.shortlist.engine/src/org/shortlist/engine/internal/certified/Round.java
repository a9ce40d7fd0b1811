// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;

/**
 * The pairs that make one observation.
 *
 * @param pairs one, or two with the held factors at opposite levels
 * @param fair whether the signs were drawn by coin and the seeds are fresh, so that bets count
 */
record Round(List<Pair> pairs, boolean fair) {}
