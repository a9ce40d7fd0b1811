// SPDX-License-Identifier: EPL-2.0
/** Figures and results as text, shared by the terminal, the views and the reports. */
@NonNullByDefault
package org.shortlist.text.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
