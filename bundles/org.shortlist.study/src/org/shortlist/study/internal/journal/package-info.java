// SPDX-License-Identifier: EPL-2.0
/** The journal: every run that was ever paid for in an output folder. */
@NonNullByDefault
package org.shortlist.study.internal.journal;

import org.eclipse.jdt.annotation.NonNullByDefault;
