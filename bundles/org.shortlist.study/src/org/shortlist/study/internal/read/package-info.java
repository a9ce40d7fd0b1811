// SPDX-License-Identifier: EPL-2.0
/** Reads a study file and its factor table, and finds all of their faults at once. */
@NonNullByDefault
package org.shortlist.study.internal.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
