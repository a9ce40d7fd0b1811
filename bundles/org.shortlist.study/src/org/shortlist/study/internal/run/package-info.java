// SPDX-License-Identifier: EPL-2.0
/** Runs a study: the method asks, the journal or the model answers, and progress is published. */
@NonNullByDefault
package org.shortlist.study.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
