// SPDX-License-Identifier: EPL-2.0
/**
 * Excel workbooks for connectors that use Apache POI themselves. For a table in a workbook, {@link
 * org.shortlist.table.Tables} needs no POI of its caller.
 */
@NonNullByDefault
package org.shortlist.table.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
