// SPDX-License-Identifier: EPL-2.0
/** The experiments behind the figures in docs/certified.md. */
@NonNullByDefault
package org.shortlist.lab.certified;

import org.eclipse.jdt.annotation.NonNullByDefault;
