// SPDX-License-Identifier: EPL-2.0
/** Opens Excel workbooks within limits, and reads and writes tables in them. */
@NonNullByDefault
package org.shortlist.table.internal.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
