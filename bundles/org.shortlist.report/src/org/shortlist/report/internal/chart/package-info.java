// SPDX-License-Identifier: EPL-2.0
/** Charts and the geometry of the tree, which the views and the report both draw. */
@NonNullByDefault
package org.shortlist.report.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
