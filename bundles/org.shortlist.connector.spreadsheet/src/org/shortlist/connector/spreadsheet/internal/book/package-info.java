// SPDX-License-Identifier: EPL-2.0
/** An immutable copy of a workbook, with its formulas parsed by POI and held as trees. */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal.book;

import org.eclipse.jdt.annotation.NonNullByDefault;
