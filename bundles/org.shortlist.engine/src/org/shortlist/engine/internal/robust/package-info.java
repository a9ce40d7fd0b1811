// SPDX-License-Identifier: EPL-2.0
/**
 * The robust method. Start at {@code RobustSearch}, which {@code RobustScreening} feeds with runs.
 *
 * <p>The <em>guarantee</em> is {@code Block}, which draws fair runs and says what they show of each
 * factor, and the package {@code accounts}, which bets on that. {@code ResponseInquiry} joins the
 * two, and fixes each bet before it looks at the block. docs/robust.md proves them right.
 *
 * <p>All else is <em>policy</em>: it changes how many runs a study takes, and its numbers stand in
 * {@code RobustPolicy}. Journals are replayed, so neither they nor the order of any floating-point
 * sum may change, and only exact arithmetic and {@link java.lang.StrictMath} may be used. {@code
 * FrozenRobustRunsTest} guards that. A better policy needs a new option or method name.
 *
 * <p>A <em>place</em> is a factor's position on the {@code Axis}. A factor is <em>open</em> until
 * it has a verdict for every response.
 */
@NonNullByDefault
package org.shortlist.engine.internal.robust;

import org.eclipse.jdt.annotation.NonNullByDefault;
