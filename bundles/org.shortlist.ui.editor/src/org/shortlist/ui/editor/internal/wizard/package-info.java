// SPDX-License-Identifier: EPL-2.0
/** The wizards that start a study: from the user's own model, or from an example. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
