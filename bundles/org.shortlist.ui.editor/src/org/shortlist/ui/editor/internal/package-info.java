/** What the study editor and the wizards share: their words, pictures and files. */
@NonNullByDefault
package org.shortlist.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
