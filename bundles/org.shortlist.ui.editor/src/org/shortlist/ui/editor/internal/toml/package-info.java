// SPDX-License-Identifier: EPL-2.0
/**
 * Changes single values of a TOML text, and leaves every other character as its author wrote it.
 */
@NonNullByDefault
package org.shortlist.ui.editor.internal.toml;

import org.eclipse.jdt.annotation.NonNullByDefault;
