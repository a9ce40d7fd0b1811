// SPDX-License-Identifier: EPL-2.0
/** The screening methods. */
@NonNullByDefault
package org.shortlist.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
