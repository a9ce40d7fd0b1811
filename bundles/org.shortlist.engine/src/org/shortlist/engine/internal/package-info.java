/** The screening methods. */
@NonNullByDefault
package org.shortlist.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
