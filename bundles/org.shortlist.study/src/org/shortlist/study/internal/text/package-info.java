// SPDX-License-Identifier: EPL-2.0
/** Results in plain words, shared by the terminal, the views and the reports. */
@NonNullByDefault
package org.shortlist.study.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
