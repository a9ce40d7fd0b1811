// SPDX-License-Identifier: EPL-2.0
/** A make-to-order supply chain for radio units, after Kleijnen, Bettonvil and Persson (2003). */
@NonNullByDefault
package org.shortlist.examples.internal.chain;

import org.eclipse.jdt.annotation.NonNullByDefault;
