// SPDX-License-Identifier: EPL-2.0
/** Excel's operators and functions, on Commons Math where it has what they need. */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal.functions;

import org.eclipse.jdt.annotation.NonNullByDefault;
