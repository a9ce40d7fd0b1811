/** Writes a first study for {@code init} and the wizard. */
@NonNullByDefault
package org.shortlist.study.internal.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
