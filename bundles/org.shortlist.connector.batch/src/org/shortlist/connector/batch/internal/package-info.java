// SPDX-License-Identifier: EPL-2.0
/** The batch connector: scenarios go out in a sheet, and come back with their results. */
@NonNullByDefault
package org.shortlist.connector.batch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
