// SPDX-License-Identifier: EPL-2.0
/** Writes a first study for {@code init} and the wizard. */
@NonNullByDefault
package org.shortlist.study.internal.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
