// SPDX-License-Identifier: EPL-2.0
/** The factors, steps and runs as tables, in a workbook and as CSV. */
@NonNullByDefault
package org.shortlist.report.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
