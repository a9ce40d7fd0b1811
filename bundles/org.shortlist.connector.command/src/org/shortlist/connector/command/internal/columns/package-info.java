// SPDX-License-Identifier: EPL-2.0
/** Finds a column in the tables that models print, among titles, units, totals and messages. */
@NonNullByDefault
package org.shortlist.connector.command.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
