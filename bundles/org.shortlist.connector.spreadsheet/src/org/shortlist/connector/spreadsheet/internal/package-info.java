// SPDX-License-Identifier: EPL-2.0
/** The connector for Excel workbooks: binding a study to cells, checking, running and proposing. */
@NonNullByDefault
package org.shortlist.connector.spreadsheet.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
