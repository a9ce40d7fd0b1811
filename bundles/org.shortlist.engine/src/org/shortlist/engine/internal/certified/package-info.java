// SPDX-License-Identifier: EPL-2.0
/**
 * The certified method. Start at {@code CertifiedSearch}, which {@code CertifiedScreening} feeds
 * with runs.
 *
 * <p>The package {@code accounts} alone gives verdicts, from the fair rounds that {@code Designer}
 * draws; {@code AnytimeInterval} gives intervals. docs/certified.md proves them right.
 *
 * <p>All else is search <em>policy</em>: it changes how many runs a study takes, and cannot break
 * the error rates. Its numbers, named or not, were tuned together by simulation and have no
 * derivation. Journals are replayed, so neither they nor the order of any floating-point sum may
 * change: {@code FrozenRunsTest} guards that. A better policy needs a new option or method name.
 */
@NonNullByDefault
package org.shortlist.engine.internal.certified;

import org.eclipse.jdt.annotation.NonNullByDefault;
