// SPDX-License-Identifier: EPL-2.0
/** The factor table's widgets: a virtual table that is edited like a spreadsheet. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
