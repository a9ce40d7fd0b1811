/**
 * The certified method. {@code Certificate}, {@code Wager} and {@code Bet} alone give verdicts,
 * from the fair rounds that {@code Designer} draws with {@code Coins}; {@code Tally} gives
 * intervals. docs/certified.md proves them right. All else is search policy, whose constants were
 * tuned by simulation: it changes how many runs a study takes, and cannot break the error rates.
 */
@NonNullByDefault
package org.shortlist.engine.internal.certified;

import org.eclipse.jdt.annotation.NonNullByDefault;
