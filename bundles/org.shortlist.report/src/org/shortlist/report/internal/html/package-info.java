// SPDX-License-Identifier: EPL-2.0
/** The report as one HTML page that needs no script, network or other file. */
@NonNullByDefault
package org.shortlist.report.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
