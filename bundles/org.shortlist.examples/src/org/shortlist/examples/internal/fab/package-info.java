// SPDX-License-Identifier: EPL-2.0
/** A re-entrant wafer fab, after Wan, Ankenman and Nelson (2010), section 6. */
@NonNullByDefault
package org.shortlist.examples.internal.fab;

import org.eclipse.jdt.annotation.NonNullByDefault;
