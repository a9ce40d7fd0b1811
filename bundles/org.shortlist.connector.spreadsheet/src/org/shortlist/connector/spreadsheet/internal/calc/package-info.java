// SPDX-License-Identifier: EPL-2.0
/**
 * Recalculates a book. POI's own evaluator takes no seed, overflows the stack on long chains and
 * can be extended only for the whole JVM, so this package walks the formulas itself.
 */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal.calc;

import org.eclipse.jdt.annotation.NonNullByDefault;
