// SPDX-License-Identifier: EPL-2.0
/**
 * The betting accounts from which {@code certified} and {@code robust} take their verdicts, and the
 * coins that make the bets fair. Journals are replayed, so no number here may change.
 */
@NonNullByDefault
package org.shortlist.engine.internal.accounts;

import org.eclipse.jdt.annotation.NonNullByDefault;
