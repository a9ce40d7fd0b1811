/** Excel's operators and functions: POI's, and those that it lacks, on Commons Math. */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal.functions;

import org.eclipse.jdt.annotation.NonNullByDefault;
