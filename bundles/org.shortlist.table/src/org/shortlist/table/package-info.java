// SPDX-License-Identifier: EPL-2.0
/**
 * The one reader of users' text, tables and numbers. Start at {@link org.shortlist.table.Tables}.
 */
@NonNullByDefault
package org.shortlist.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
