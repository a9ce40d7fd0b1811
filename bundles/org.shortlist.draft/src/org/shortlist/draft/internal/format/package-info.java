// SPDX-License-Identifier: EPL-2.0
/** Finds the numbers in an input file, and where each stands. A format is one class. */
@NonNullByDefault
package org.shortlist.draft.internal.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
