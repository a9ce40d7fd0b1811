// SPDX-License-Identifier: EPL-2.0
/** The study editor and its pages. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
