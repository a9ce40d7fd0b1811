// SPDX-License-Identifier: EPL-2.0
/**
 * Reads a workbook as its owner does: what its cells are called, and which are inputs and results.
 */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
