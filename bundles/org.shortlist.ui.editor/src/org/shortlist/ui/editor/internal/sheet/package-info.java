// SPDX-License-Identifier: EPL-2.0
/** The factor table while it is edited: its cells, the changes to them, and no widgets. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
