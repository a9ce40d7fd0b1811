// SPDX-License-Identifier: EPL-2.0
/** Runs a model once in a scratch folder, and writes the rule that reads one of its numbers. */
@NonNullByDefault
package org.shortlist.draft.internal.trial;

import org.eclipse.jdt.annotation.NonNullByDefault;
