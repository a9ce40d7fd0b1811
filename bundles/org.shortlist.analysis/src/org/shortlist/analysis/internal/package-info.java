// SPDX-License-Identifier: EPL-2.0
/**
 * What comes before and after a screening: trying the model, planning the runs, and validating the
 * shortlist.
 */
@NonNullByDefault
package org.shortlist.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
