// SPDX-License-Identifier: EPL-2.0
/** Drafts a study from a simulator's own input files: its factors, templates and settings. */
@NonNullByDefault
package org.shortlist.draft.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
