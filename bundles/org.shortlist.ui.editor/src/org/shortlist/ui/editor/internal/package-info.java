// SPDX-License-Identifier: EPL-2.0
/** What the study editor and the wizards share: their words, their files and their waiting. */
@NonNullByDefault
package org.shortlist.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
