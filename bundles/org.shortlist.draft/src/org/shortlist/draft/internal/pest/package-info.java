// SPDX-License-Identifier: EPL-2.0
/** Drafts a study from PEST's control file. */
@NonNullByDefault
package org.shortlist.draft.internal.pest;

import org.eclipse.jdt.annotation.NonNullByDefault;
