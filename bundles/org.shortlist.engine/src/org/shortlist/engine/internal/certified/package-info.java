/**
 * The certified method. {@code Certificate}, {@code Wager}, {@code Bet} and {@code Coins} alone
 * carry its guarantee, and docs/certified.md proves it. Everything else is search policy: it
 * changes how many runs a study takes, and cannot change the error rates.
 */
@NonNullByDefault
package org.shortlist.engine.internal.certified;

import org.eclipse.jdt.annotation.NonNullByDefault;
