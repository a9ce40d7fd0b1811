// SPDX-License-Identifier: EPL-2.0
/** Form fields made from the descriptions of settings, for the editor and the wizard alike. */
@NonNullByDefault
package org.shortlist.ui.editor.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
