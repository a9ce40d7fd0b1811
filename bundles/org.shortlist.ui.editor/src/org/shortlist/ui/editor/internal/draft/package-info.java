// SPDX-License-Identifier: EPL-2.0
/** A study while it is edited: its text, its factor table, and what is wrong with them. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
