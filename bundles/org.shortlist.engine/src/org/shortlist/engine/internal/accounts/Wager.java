// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.accounts;

/**
 * All that the policy stakes on one group and response in one round. It is made without a look at
 * the round's coins or outputs.
 *
 * @param places the group's factors
 * @param forecast a guess at the group's effect; a poor one costs runs, never validity
 * @param side 1 or -1: the direction in which {@code beyond} bets
 * @param beyond a bet that the effect lies beyond Δ0; it counts only for a single factor
 * @param under a bet that the effect is under Δ1
 * @param over a bet that the effect is over -Δ1
 */
public record Wager(int[] places, double forecast, int side, Bet beyond, Bet under, Bet over) {}
