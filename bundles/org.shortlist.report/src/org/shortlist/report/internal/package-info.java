// SPDX-License-Identifier: EPL-2.0
/** Reports on a study, and the comparison of several. They read journals and never run a model. */
@NonNullByDefault
package org.shortlist.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
