// SPDX-License-Identifier: EPL-2.0
/** Encodings, separators and decimal marks. Nothing here loads Apache POI. */
@NonNullByDefault
package org.shortlist.table.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
